#include "clipmap"
#include "noise"

uniform mediump vec4 uGroundColours[GROUND_COUNT];
// What the regions at a place make of those: see region-ground.glsl.
half3 turfTint = vec3(1.0);
half3 earthTint = vec3(1.0);
half3 rockTint = vec3(1.0);
half3 woodsTint = vec3(1.0);
#define MEADOW (uGroundColours[GROUND_MEADOW].rgb * turfTint)
#define LUSH (uGroundColours[GROUND_LUSH].rgb * turfTint)
#define DRY (uGroundColours[GROUND_DRY].rgb * turfTint)
#define SUBALPINE uGroundColours[GROUND_SUBALPINE].rgb
#define TUSSOCK uGroundColours[GROUND_TUSSOCK].rgb
#define DIRT (uGroundColours[GROUND_DIRT].rgb * earthTint)
#define ROCK (uGroundColours[GROUND_ROCK].rgb * rockTint)
#define SAND uGroundColours[GROUND_SAND].rgb
#define SNOW uGroundColours[GROUND_SNOW].rgb
#define FOREST (uGroundColours[GROUND_FOREST].rgb * woodsTint)

// Broad patches, some 16 m across (r and g) and 4 m across (a).
vec4 patchesAt(vec2 position, float range) {
  return textureLod(uNoise, worldOf(position) / 128.0, log2(max(range, 14.0) / 14.0));
}

float zoneShift(vec4 biome) {
  return (biome.b - 0.5) * ZONE_SHIFT_SCALE;
}

// To be compared with `uZones`.
float zoneHeight(float height, vec4 biome) {
  return height * uZoneScale + zoneShift(biome);
}

// The height above the water at which sand gives way to turf.
float shoreLine(vec4 biome) {
  return clamp(uShoreRamp.x + uShoreRamp.y * zoneShift(biome), uShoreRamp.z, uShoreRamp.w) - uWaterLevel;
}

// The colour of whatever grass grows here. The blades and the ground under them both take it, so they melt together.
vec3 grassColour(float zone, vec4 biome, vec4 patches) {
  float damp = biome.g + 0.5 * biome.a + 0.9 * (patches.g - 0.5);
  vec3 colour = mix(DRY, MEADOW, smoothstep(-0.15, 0.42, damp));
  colour = mix(colour, LUSH, smoothstep(0.42, 0.95, damp));
  // A season that withers the grass withers the damp hollows too.
  colour = mix(colour, MEADOW, 0.65 * clamp01(2.0 * (uSeasonTint.r - uSeasonTint.g)));
  #ifdef REGIONS
    // Each keeps close to its own turf, whatever the damp and the height.
    colour = mix(colour, MEADOW, 0.55) * uSeasonTint;
  #else
    colour = mix(colour, SUBALPINE, 0.8 * smoothstep(-2.0, 2.0, zone - uZones.x)) * uSeasonTint;
    // Above the trees, green turf holds on in patches among the straw.
    float straw = 0.55 + 0.4 * smoothstep(0.35, 0.6, 0.5 * (patches.r + patches.a));
    colour = mix(colour, TUSSOCK * 0.85, straw * smoothstep(-2.0, 2.0, zone - uZones.y + 4.0 * (patches.a - 0.5)));
  #endif
  return colour * (0.82 + 0.36 * patches.a);
}

// Where `swardTint` reads the noise.
vec2 swardPlace(vec2 world) {
  return skewed(world) / 256.0;
}

// Drifts of dark sedge, or of heather above the trees, and of pale straw. They are finer than the far land's grid.
// The zone's shift is not in the tile, and hides its repeats.
half3 swardTint(half4 noise, half aboveTreeline, half zoneShift) {
  half lushness = 0.46 * noise.g + 0.42 * noise.a - 0.12 * noise.b + 0.035 * zoneShift;
  half heather = clamp01(0.25 * aboveTreeline + 0.5);
  half3 thicket = vec3(-0.38, -0.24, -0.26) + vec3(0.04, -0.2, 0.06) * heather;
  return 1.0 + thicket * clamp01(9.0 * lushness - 3.69) + vec3(0.3, 0.14, 0.15) * clamp01(2.64 - 8.0 * lushness);
}

// The share of the sky's light that reaches the ground.
float groundOpenness(vec4 cover) {
  return (1.0 - 0.3 * cover.r * cover.r) * (1.0 - 0.68 * cover.g);
}
