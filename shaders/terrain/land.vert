#include "land-patch"
#include "land-varyings"
#include "ground"
#include "ground-colours"
#include "debug-colour"
#include "ground-types"
#include "haze"
#include "inland-water"
#include "land-lamps"
#include "land-regions"
#include "lighting"
#include "litter"
#include "river-thread"

uniform mat4 matrix_viewProjection;
// Each eye's own, which gives rock its depth in a headset.
uniform vec3 view_position;

void main() {
  PatchVertex at = patchVertex();
  vec4 shape = readGround(uGroundShape, at);
  vec4 cover = readGround(uGroundCover, at);
  vec4 biome = readGround(uGroundBiome, at);
  vec3 position = vec3(at.position.x, heightOf(shape), at.position.y);
  float range = distance(position, uEye);
  float zone = zoneHeight(position.y, biome);
  vec4 patches = patchesAt(at.position, range);
  float aboveWater = position.y - uWaterLevel;
  #ifdef INLAND_WATER
    // The water of terraces has no shores.
    if (uTerraceStep == 0.0) aboveWater = min(aboveWater, readGround(uGroundWater, at).r);
  #endif
  #ifdef RIVER_THREAD
    threadRiver(readGround(uGroundWater, at), range);
  #endif
  float farForest = cover.r * smoothRamp(FAR_WOODS_START * uTreeReach, uTreeReach, range);
  // Water hides the fine tile, except from close by.
  float detailed = min(2.0 + 0.3 * range * aboveWater * (1.0 - uSubmerged.w), 0.08 * (GROUND_DETAIL_METRES - range));

  vWorld = vec3(worldOf(position.xz), position.y).xzy;
  vNormal = normalOf(shape);
  lightLandByLamps(position, vNormal);
  #ifdef REGIONS
    enterRegions(regionLayers(at.fine) * (1.0 - at.morph) + regionLayers(at.coarse) * at.morph);
    vRockTint = rockTint;
    #ifndef NEAR
      vWoodsTint = woodsTint;
    #endif
  #endif
  vGrass = grassColour(zone, biome, patches);
  vZones = zone - uZones;
  // Snow throws the light about, and so fills the shade of a wood.
  vCover = vec4(groundOpenness(vec4(cover.r * (1.0 - 0.45 * uSnowCover), cover.gba)), cover.a, biome.r, farForest);
  vLevels = vec3(aboveWater, zoneShift(biome), 0.5 + (shoreLine(biome) + 0.18 - aboveWater) / 0.7);
  float unsnowed = clamp01(1.0 - uSnowCover / UNSEEN_SNOW) * clamp01(0.3 * (uZones.w - SNOW_BELOW_ZONE - ZONE_MOTTLE - zone));
  float tufted = SHADING == 0 ? 0.0 : unsnowed * smoothRamp(0.2 * uGrassReach, 0.6 * uGrassReach + 8.0, range);
  // Between the blades the ground is in their shade. Where they give out, it must look as they do from afar.
  float underBlades = biome.r * smoothRamp(0.8 * uGrassReach + 0.1, 0.15 * uGrassReach, range);
  vRange = vec3(range, biome.r - underBlades, clamp01(detailed));
  vTufts = vec3((1.0 - 0.6 * underBlades) * (1.0 - 0.6 * tufted), tufted * max(1.05 - 0.004 * range, 0.6), 0.92 - 0.34 * underBlades);
  vTufts.xy *= 1.0 - 0.42 * underBlades;

  vec4 litter = litterAt(at.position, range);
  // Moss likes the damp, and the feet of trees and stones.
  float damp = 1.6 * patches.g + 1.2 * biome.g + 1.6 * cover.g + 0.4 * litter.a + 2.4 * regionMoss;
  float fine = SHADING == 0 ? 0.0 : unsnowed * clamp01(min(detailed, 0.05 * (GROUND_DETAIL_METRES - range)));
  #ifdef REGIONS
    // Nothing has fallen on bare earth under the open sky.
    fine *= smoothstep(0.05, 0.4, cover.r);
  #endif
  // From afar it is only a tint, which also stands in for the ferns and the low cover.
  float green = clamp(0.5 * damp + 2.0 * patches.a - 1.15 + min(0.005 * range, 0.35), 0.15 + min(0.15 * regionMoss, 0.0), 0.85) * (1.0 - fine);
  vLitter = mix(litter.rgb, 0.45 * vGrass * MOSS, green);
  #ifdef REGIONS
    // Flowers give out a few tens of metres off, and the ground takes their colour instead.
    vec4 carpet = mix(carpetAt(at.fine), carpetAt(at.coarse), at.morph);
    carpet.a *= (0.45 + 0.6 * patches.a) * smoothstep(2.0, 26.0, range);
    vGrass = mix(vGrass, 0.8 * carpet.rgb, carpet.a);
    vLitter = mix(vLitter, 0.8 * carpet.rgb, carpet.a);
  #endif
  #if defined(FINE_TURF) && defined(NEAR)
    vFloor = vec4(1.0 - fine, fine * (1.0 - litter.a), fine * litter.a, damp - 6.65 + 0.025 * range - 8.0 * square(1.0 - fine));
  #endif
  vToEye = normalize(view_position - position);
  vShadow = shadowPlace(position + uKeyDirection * 0.06);
  vKeyLight = keyLightAt(position, 0.0, vShadow.w);
  // From afar, woods and tall grass are gilded as their leaves and blades are.
  vKeyLight *= mix(vec3(1.0), uGilding, max(smoothstep(0.0, 0.2, farForest), 0.5 * (biome.r - underBlades)) * unsnowed);
  // Far woods are only a tint, but their crowns would stand out of the mist.
  vHaze = misted(airAt(position), position + vec3(0.0, 9.0 * farForest, 0.0));
  #ifdef FAR_LAND
    vHaze = amongClouds(vHaze, position);
  #endif
  #ifdef LAND_FEATURES
    Paint paint = paintAt(at);
    vPaint = paint.colour;
    vGlow = paint.glow;
    vPattern = paint.pattern;
  #endif
  #ifdef DEBUG_VIEW
    vGrass = debugColour(position, vNormal, cover, biome, at.level + at.morph);
  #endif
  gl_Position = clippable(matrix_viewProjection * vec4(sunkAtReach(position), 1.0));
}
