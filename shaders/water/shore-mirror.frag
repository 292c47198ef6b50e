#include "ground-colours"
#include "haze"
#include "lighting"
#include "shore-mirror"

varying vec2 vUv;

vec3 litAt(vec3 position, float aboveGround, vec3 albedo, float sun, float openness) {
  vec4 haze = hazeAt(position);
  return mix(wetted(albedo, uWetness) * (uSkyLight * openness + keyLightAt(position, aboveGround, 0.0) * sun), haze.rgb, haze.a);
}

vec3 groundAt(vec3 position, vec3 place, float range) {
  vec4 biome = textureLod(uGroundBiome, place, 0.0);
  vec3 normal = normalOf(textureLod(uGroundShape, place, 0.0));
  float zone = zoneHeight(position.y, biome);
  vec3 albedo = mix(SAND * 0.6, grassColour(zone, biome, patchesAt(position.xz, range)), smoothstep(-0.1, 0.3, position.y - shoreLine(zone, position.y)));
  albedo = mix(albedo, ROCK * 0.8, smoothstep(-2.0, 2.0, zone - uZones.z));
  albedo = mix(albedo, SNOW * 0.8, max(uSnowCover, smoothstep(-2.0, 2.0, zone - uZones.w)));
  return litAt(position, 0.0, albedo, max(dot(normal, uKeyDirection), 0.0), groundOpenness(textureLod(uGroundCover, place, 0.0)));
}

// Flat water shows what an eye as far below it would see. This follows that eye's rays over the ground map, whose
// canopy heights stand in for the trees.
void main() {
  vec2 bearing = turn(vec2(1.0, 0.0), vUv.x * TAU);
  float slope = vUv.y * vUv.y * MIRROR_SLOPE + 1e-3;
  float start = max(uEye.y - uWaterLevel, 0.1) / slope;
  vec4 seen = vec4(0.0);
  float range = start;
  for (int i = 0; i < 64 && seen.a < 0.97; i++) {
    range += 0.35 + 0.012 * range + 0.075 * (range - start);
    vec2 at = uEye.xz + bearing * range;
    vec3 position = vec3(at.x, uWaterLevel + (range - start) * slope, at.y);
    if (position.y > uEye.y + 80.0 || range > uLandReach) break;
    float level = groundLevelAt(range);
    vec2 tops = groundAndCanopy(at, level);
    float aboveGround = position.y - tops.x;
    float upTree = aboveGround / (tops.y - tops.x + 1e-3);
    // There are trunks and daylight under the crowns.
    if (aboveGround > 0.0 && (upTree > 1.0 || upTree < 0.3 * step(range - start, 45.0))) continue;

    vec3 colour;
    float opacity = 1.0;
    if (aboveGround <= 0.0) {
      colour = groundAt(vec3(at.x, tops.x, at.y), groundPlace(at, level), range);
    } else {
      vec4 leaves = textureLod(uNoise, (worldOf(at) + position.y) / 32.0, 0.0);
      float sun = clamp01(0.4 - 0.4 * dot(bearing, uKeyDirection.xz)) * upTree;
      colour = litAt(position, aboveGround + 2.0, FOREST * uWoodsTint * (0.4 + 1.2 * leaves.g), sun, 0.3 + 0.5 * upTree);
      // Crowns thin out towards their tops, in streaks as upright as the trees, and let the sky through when bare.
      float gaps = textureLod(uNoise, vec2(vUv.x * 6.0, 0.02 * position.y), 0.0).a;
      opacity = clamp01((1.0 - upTree) * 3.2 + 2.4 * (gaps - 0.6)) * mix(0.85, 0.4, uWoodsBare);
    }
    // The root keeps the night's dark steps in eight bits.
    seen += vec4(sqrt(colour), 1.0) * (opacity * (1.0 - seen.a));
  }
  gl_FragColor = seen;
}
