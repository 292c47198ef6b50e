#include "ground-colours"
#include "haze"
#include "inland-water"
#include "plant-light"
#include "reflection-panorama"
#include "region-ground"

// For each species that the clipmap tells apart, the colour of its crown, and 1 if that is bare.
uniform vec4 uCrowns[CANOPY_SPECIES];

varying vec2 vUv;

vec3 hazed(vec3 colour, vec3 position) {
  vec4 haze = hazeAt(position);
  return mix(colour, haze.rgb, haze.a);
}

vec3 groundAt(vec3 position, vec3 place, float range) {
  enterRegionsAt(place);
  vec4 biome = textureLod(uGroundBiome, place, 0.0);
  vec3 normal = normalOf(textureLod(uGroundShape, place, 0.0));
  float zone = zoneHeight(position.y, biome);
  vec3 strand = SAND * 0.6;
  #ifdef RIVERS
    if (waterLevelAt(position.xz, place.z) > uWaterLevel) strand = ROCK * 0.5;
  #endif
  vec3 albedo = mix(strand, grassColour(zone, biome, patchesAt(position.xz, range)), smoothstep(-0.1, 0.3, aboveWaterAt(position, place.z) - shoreLine(biome)));
  float rocky = smoothstep(-2.0, 2.0, zone - uZones.z);
  float snowy = max(uSnowCover, smoothstep(-2.0, 2.0, zone - uZones.w));
  #ifdef FAR_LAND
    // So far off, a step passes over the crowns. A mountain is known by its woods and its cliffs.
    albedo = mix(albedo, 0.7 * FOREST, textureLod(uGroundCover, place, 0.0).r * smoothstep(100.0, 300.0, range));
    rocky = max(rocky, smoothRamp(0.06, -0.06, normal.y - ROCK_FLATNESS.y));
    snowy *= snowHeld(normal.y);
  #endif
  albedo = mix(mix(albedo, ROCK * 0.8, rocky), SNOW * 0.8, snowy);
  #ifdef RIVERS
    vec4 inland = textureLod(uGroundWater, place, 0.0);
    albedo = mix(albedo, vec3(0.8), step(inland.r, 0.1) * smoothRamp(WHITE_WATER_SPEEDS.x, WHITE_WATER_SPEEDS.y, length(inland.gb)));
  #endif
  vec3 light = uSkyLight * groundOpenness(textureLod(uGroundCover, place, 0.0)) + keyLightAt(position, 0.0, 0.0) * max(dot(normal, uKeyDirection), 0.0);
  return hazed(wetted(albedo, uWetness) * light, position);
}

// At a crown's rim the nearest texel may be empty. The tree is then just ahead, or just behind.
vec4 crownAt(vec2 position, vec2 bearing, float level) {
  vec2 stride = bearing * (0.7 * exp2(level));
  int canopy = canopyByteAt(position + stride, level);
  if (canopy == 0) canopy = canopyByteAt(position - stride, level);
  return uCrowns[canopy % CANOPY_SPECIES];
}

// `crown` is how far along the ray it is, how far up its tree, and how high above the ground.
vec3 leavesAt(vec3 position, vec3 crown, vec2 bearing, vec3 albedo) {
  vec4 leaves = noiseAt((worldOf(position.xz) + position.y) / 32.0);
  float openness = clamp01((0.45 + 0.6 * crown.y) * (0.3 + 1.4 * leaves.g));
  vec3 normal = normalize(vec3(-bearing.x, crown.y - 0.4, -bearing.y));
  vec3 key = keyLightAt(position + uKeyDirection * 3.0, crown.z + 2.0, 0.0);
  vec3 light = plantAmbient(normal.y, openness, 1.0) + key * plantDirect(dot(normal, uKeyDirection), openness, 1.0, backlight(position));
  return hazed(mix(wetted(albedo, 0.4 * uWetness), underCloud(SNOW_ON_PLANTS), 0.35 * uSnowCover) * light, position);
}

// The level of the water that the eye sees when it looks down this slope. Each tarn and pool has its own.
float levelSeenAlong(vec2 bearing, float slope) {
  #ifdef RIVERS
    // The stride grows until the ray is under the water, and then the gap is halved.
    vec2 gap = vec2(0.0);
    float range = 1.0;
    float level = uWaterLevel;
    for (int i = 0; i < 24 && (gap.y == 0.0 || gap.x < 0.96 * gap.y); i++) {
      level = waterLevelAt(uEye.xz + bearing * range, groundLevelAt(range));
      if (uEye.y - range * slope > level) gap.x = range;
      else gap.y = range;
      range = gap.y > 0.0 ? 0.5 * (gap.x + gap.y) : 1.6 * range;
    }
    return level;
  #else
    return uWaterLevel;
  #endif
}

// Flat water shows what an eye as far below it would see. This follows that eye's rays over the clipmap, whose
// canopy heights stand in for the trees. The walk only finds what is in the way; that is lit once, afterwards.
void main() {
  vec3 ray = panoramaRay(vUv);
  vec2 bearing = ray.xy;
  float slope = ray.z;
  float mirror = levelSeenAlong(bearing, slope);
  float start = max(uEye.y - mirror, 0.1) / slope;
  // The crowns that are passed, summed by how much of each shows, and that share in all.
  vec4 crowns = vec4(0.0);
  vec3 leafColour = vec3(0.0);
  float groundHeight = 0.0;
  bool landed = false;
  float range = start;
  // The range of the last step that was in the air, and its height above the ground.
  vec2 passed = vec2(start, 0.1);
  #ifdef FAR_LAND
    float ceiling = 2.0 * uZones.w / uZoneScale;
  #else
    float ceiling = uEye.y + 80.0;
  #endif
  for (int i = 0; i < 64 && crowns.a < 0.97 && !landed; i++) {
    range += 0.35 + 0.012 * range + 0.075 * (range - start);
    #ifdef FAR_LAND
      range += 0.09 * max(range - start - 100.0, 0.0);
    #endif
    float height = mirror + (range - start) * slope;
    if (height > ceiling || range > uLandReach) break;
    float level = groundLevelAt(range);
    vec2 tops = groundAndCanopy(uEye.xz + bearing * range, level);
    float aboveGround = height - tops.x;
    float upTree = aboveGround / (tops.y - tops.x + 1e-3);
    groundHeight = tops.x;
    landed = aboveGround <= 0.0;
    if (!landed) passed = vec2(range, aboveGround);
    // There are trunks and daylight under the crowns.
    if (landed || upTree > 1.0 || upTree < 0.3 * step(range - start, 45.0)) continue;
    // Crowns thin out towards their tops, in streaks as upright as the trees, and let the sky through when bare.
    float gaps = noiseAt(vec2(vUv.x * 6.0, 0.02 * height)).a;
    vec4 species = crownAt(uEye.xz + bearing * range, bearing, level);
    float share = clamp01((1.0 - upTree) * 3.2 + 2.4 * (gaps - 0.6)) * mix(0.85, 0.3, species.a) * (1.0 - crowns.a);
    crowns += vec4(range, upTree, aboveGround, 1.0) * share;
    leafColour += species.rgb * share;
  }

  // The root keeps the night's dark steps in eight bits.
  vec4 seen = vec4(0.0);
  if (crowns.a > 0.0) {
    vec3 crown = crowns.xyz / crowns.a;
    vec2 at = uEye.xz + bearing * crown.x;
    seen = vec4(sqrt(leavesAt(vec3(at.x, mirror + (crown.x - start) * slope, at.y), crown, bearing, leafColour / crowns.a)), 1.0) * crowns.a;
  }
  if (landed) {
    #ifdef FAR_LAND
      // The last step may have gone far into a mountain. It was met where the gap closed.
      range = mix(passed.x, range, passed.y / (passed.y + groundHeight - mirror - (range - start) * slope + 1e-3));
      groundHeight = mirror + (range - start) * slope;
    #endif
    vec2 at = uEye.xz + bearing * range;
    vec3 ground = groundAt(vec3(at.x, groundHeight, at.y), groundPlace(at, groundLevelAt(range)), range);
    seen += vec4(sqrt(ground), 1.0) * (1.0 - seen.a);
  }
  gl_FragColor = seen;
}
