#include "bearings"
#include "ground"
#include "ground-colours"
#include "land-varyings"
#include "mountainside"
#include "noise"

// On a mountainside, whole crowns show one above another. On lower land only their tops do.
#ifdef MOUNTAINS
  const vec2 CROWN_TILE = vec2(1024.0, 170.0);
#else
  const vec2 CROWN_TILE = vec2(512.0, 96.0);
#endif

half crownsSeenAlong(vec2 bearing) {
  float across = dot(vWorld.xz, vec2(-bearing.y, bearing.x)) / CROWN_TILE.x;
  float up = vWorld.y / CROWN_TILE.y - dot(vWorld.xz, round(0.5 * bearing)) / WORLD_WRAP;
  half4 noise = texture(uNoise, vec2(across, up), -0.5);
  return clamp01(0.5 + 1.7 * (noise.b - 0.5) + 2.2 * (noise.a - 0.5));
}

// Beyond the last tree the ground wears the woods' colour. At so low an angle, even thin woods hide it.
void addFarWoods(inout Ground ground, Mountainside side, vec2 sward, half4 broad, Bearings bearings) {
  // From 0 in the middle of a crown to 1 between them.
  half gaps = mix(crownsSeenAlong(bearings.even), crownsSeenAlong(bearings.odd), bearings.oddness);
  // Stands still show where single crowns have blurred into the mean.
  half4 stands = texture(uNoise, 0.25 * sward, -1.0);
  half tone = (1.35 - 1.15 * gaps) * (1.3 - 0.9 * stands.b);
  #ifdef MOUNTAINS
    // Thin woods break up into single trees. They climb the ribs, and avalanches keep the gullies clear.
    half room = 0.45 * gaps + 0.5 * stands.b + 0.6 * side.country.a + 0.5 * side.country.g - 1.0;
    half woods = clamp01(5.0 * (min(1.6 * vCover.w, 0.9) - 0.22 - 1.1 * room + 0.6 * side.rib)) * clamp01(25.0 * vCover.w);
    half broadleaf = clamp01(1.5 * stands.g + 2.5 * side.country.r - 1.75 - 0.04 * max(vZones.x + 14.0, 0.0));
    #if SHADING != 0
      // Each group of crowns is bright towards the sun, and shades the next.
      half sunward = texture(uNoise, 0.25 * (sward + swardPlace(4.0 * uKeyDirection.xz)), -1.0).b;
      ground.sunlit = mix(ground.sunlit, clamp(0.85 + 3.2 * (sunward - stands.b), 0.15, 1.25), woods);
    #endif
    tone *= 1.3 - 0.8 * side.country.a;
    ground.normal.y += 0.3 * woods;
    ground.grassy = mix(ground.grassy, 0.45, woods);
  #else
    half woods = smoothstep(0.0, 0.2, vCover.w);
    half broadleaf = clamp01(1.75 * (stands.g + broad.r) - 1.05 - 0.06 * max(vZones.x + 2.0, 0.0));
    // Crowns stand upright and catch a low sun, however the land beneath them leans.
    ground.normal.y += woods;
    ground.grassy = max(ground.grassy, woods);
  #endif
  #ifdef REGIONS
    // Each region's colour has already turned with the season.
    half3 leaves = FOREST * (0.6 + vec3(0.45, 0.35, 0.2) * broadleaf);
  #else
    // Evergreens are darker, do not turn with the season, and take over uphill.
    half3 leaves = FOREST * mix(vec3(0.5, 0.6, 0.6), uWoodsTint * vec3(1.9, 1.6, 0.7), broadleaf);
  #endif
  ground.albedo = mix(ground.albedo, leaves * tone, woods * (1.0 - 0.5 * uSnowCover));
}
