#include "clipmap"

// A place in DEBUG_VIEWS.
uniform float uDebugView;

vec3 rainbowRamp(float share) {
  return 0.3 + 0.28 * cos(TAU * (0.75 * share + vec3(0.25, 0.6, 0.95)));
}

// What a debug view shows for a vertex of the land.
vec3 debugColour(vec3 position, vec3 normal, vec4 cover, vec4 biome, float level) {
  int view = int(uDebugView);
  if (view == DEBUG_ELEVATION) return rainbowRamp(clamp01((position.y - uWaterLevel) / 50.0));
  if (view == DEBUG_BIOME) {
    // Green for grass, grey for bare ground, dark for woods, blue for wetland and yellow above the trees.
    vec3 colour = mix(vec3(0.3), vec3(0.1, 0.6, 0.05), biome.r);
    colour = mix(colour, vec3(0.7, 0.55, 0.1), biome.r * step(uZones.y, position.y * uZoneScale + (biome.b - 0.5) * ZONE_SHIFT_SCALE));
    return mix(mix(colour, vec3(0.0, 0.08, 0.03), cover.r), vec3(0.0, 0.25, 0.9), biome.a);
  }
  if (view == DEBUG_FLOW) return mix(vec3(0.6, 0.45, 0.25), vec3(0.0, 0.1, 0.8), biome.g);
  if (view == DEBUG_DETAIL) return rainbowRamp(level / (uCoarsestLevel + 1.0));
  if (view == DEBUG_NORMALS) return pow(normal * 0.5 + 0.5, vec3(2.2));
  return vec3(0.35);
}
