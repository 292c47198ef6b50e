#include "bearings"
#include "ground"
#include "ground-colours"
#include "land-varyings"
#include "mountainside"
#include "noise"

struct Woods {
  // The share of the ground that they hide, and of them that is broadleaf.
  half cover;
  half broadleaf;
  half tone;
};

// `tile` is the metres across and up in which the crowns repeat.
half crownsSeenAlong(vec2 bearing, vec2 tile) {
  float across = dot(vWorld.xz, vec2(-bearing.y, bearing.x)) / tile.x;
  float up = vWorld.y / tile.y - dot(vWorld.xz, round(0.5 * bearing)) / WORLD_WRAP;
  half4 noise = texture(uNoise, vec2(across, up), -0.5);
  return clamp01(0.5 + 1.7 * (noise.b - 0.5) + 2.2 * (noise.a - 0.5));
}

// Crowns that stand one behind another, from 0 in the middle of each to 1 between them.
half standingCrowns(Bearings bearings, vec2 tile) {
  return mix(crownsSeenAlong(bearings.even, tile), crownsSeenAlong(bearings.odd, tile), bearings.oddness);
}

#ifdef MOUNTAINS
  // Where a slope faces the viewer, each crown is a cell some 7 m across. At a glancing look those would lie flat, as
  // scales do, so there they stand.
  Woods woodsOn(inout Ground ground, Mountainside side, vec2 sward, half4 broad, Bearings bearings) {
    // The country bends the rows in which the tile would repeat.
    vec2 place = 0.4375 * sward + 0.06 * side.country.r;
    half4 crowns = texture(uNoise, place, -1.0);
    // On a slope that falls away below the viewer, standing crowns would be drawn out into streaks.
    half glancing = clamp01(min(2.3 - 3.6 * dot(vNormal, vToEye), 2.0 - 8.0 * vToEye.y));
    half standing = 0.2 + 0.6 * standingCrowns(bearings, vec2(1024.0, 330.0));
    half gaps = mix(0.8 * crowns.b + 0.6 * crowns.a - 0.2, standing, glancing);
    // Thin woods break up into single trees. They climb the ribs, and avalanches keep the gullies clear.
    half room = 0.9 * gaps + 0.6 * side.country.a + 0.5 * side.country.g - 0.7 * side.rib - 0.76;
    half cover = clamp01(7.0 * (min(1.6 * vCover.w, 0.9) - room)) * clamp01(25.0 * vCover.w);
    half lit = 1.7 - 1.8 * gaps;
    #if SHADING != 0
      // Each crown is bright towards the sun, and shades the next.
      half sunward = texture(uNoise, place + 0.4375 * swardPlace(1.6 * uKeyDirection.xz), -1.0).b;
      lit = mix(0.8 + 3.0 * (sunward - crowns.b), lit, glancing);
    #endif
    ground.sunlit = mix(ground.sunlit, clamp(lit, 0.15, 1.3), cover);
    ground.normal.y += 0.3 * cover;
    ground.grassy = mix(ground.grassy, 0.45, cover);
    half broadleaf = clamp01(2.5 * (crowns.g + side.country.r) - 2.1);
    return Woods(cover, broadleaf, clamp(2.0 - 2.3 * gaps, 0.4, 1.1) * (1.35 - 0.8 * side.country.a));
  }
#else
  // Lower land is seen at so low an angle that even thin woods hide it, and only the tops of their crowns show.
  Woods woodsOn(inout Ground ground, Mountainside side, vec2 sward, half4 broad, Bearings bearings) {
    half cover = smoothstep(0.0, 0.2, vCover.w);
    half gaps = standingCrowns(bearings, vec2(512.0, 96.0));
    // Stands still show where single crowns have blurred into the mean.
    half4 stands = texture(uNoise, 0.25 * sward, -1.0);
    // Crowns stand upright and catch a low sun, however the land beneath them leans.
    ground.normal.y += cover;
    ground.grassy = max(ground.grassy, cover);
    // Evergreens take over uphill.
    half broadleaf = clamp01(1.75 * (stands.g + broad.r) - 1.05 - 0.06 * max(vZones.x + 2.0, 0.0));
    return Woods(cover, broadleaf, (1.35 - 1.15 * gaps) * (1.3 - 0.9 * stands.b));
  }
#endif

// Beyond the last tree the ground wears the woods' colour.
void addFarWoods(inout Ground ground, Mountainside side, vec2 sward, half4 broad, Bearings bearings) {
  Woods woods = woodsOn(ground, side, sward, broad, bearings);
  #ifdef REGIONS
    // Each region's colour has already turned with the season.
    half3 leaves = FOREST * (0.6 + vec3(0.45, 0.35, 0.2) * woods.broadleaf);
  #else
    // Evergreens are darker, and do not turn with the season.
    half3 leaves = FOREST * mix(vec3(0.5, 0.6, 0.6), uWoodsTint * vec3(1.9, 1.6, 0.7), woods.broadleaf);
  #endif
  ground.albedo = mix(ground.albedo, leaves * woods.tone, woods.cover * (1.0 - 0.5 * uSnowCover));
}
