#include "far-crowns"
#include "ground"
#include "ground-colours"
#include "lighting"
#ifndef SOFT_GROUND
  #include "rock-and-snow"
#endif

// Grass, earth, sand, rock, snow or far woods, with the relief of each. It reads land.frag's varyings.
Ground naturalGround(vec2 world, float range) {
  vec2 sward = swardPlace(world);
  vec4 broad = texture(uNoise, sward, -1.0);
  vec4 detail = PLAIN_DETAIL;
  #ifndef FAR_GROUND
    // Water hides the fine tile, except from close by.
    float clear = clamp01(2.0 - 0.3 * range * (uWaterLevel - vPosition.y) * (1.0 - uSubmerged.w));
    clear = min(clear, 0.08 * (GROUND_DETAIL_METRES - range));
    // The broad noise bends it, so that its repeats never line up.
    if (clear > 0.0) detail = mix(detail, texture(uGroundDetail, vPosition.xz * 0.5 + broad.r * 0.9), clear);
  #endif
  vec3 normal = normalize(vNormal);
  float mottle = 0.5 * (broad.g + broad.a);
  float aboveWater = vPosition.y - uWaterLevel;

  // Between the blades the ground is in their shade. Where they give out, it must look as they do from afar.
  float underBlades = vCover.z * (1.0 - smoothstep(0.15 * uGrassReach, 0.8 * uGrassReach + 0.1, range));
  vec3 albedo = vGrass.rgb * swardTint(broad, vGrass.w, vPosition.y) * (0.35 + 1.3 * detail.r) * (1.0 - 0.42 * underBlades);
  // Beyond them it is rough with tussocks, or it would look mown.
  float tussocks = (broad.a - 0.5) * (1.0 - 0.6 * underBlades);
  albedo *= 1.0 + 0.9 * tussocks;
  // Their tops are pale with seed and the sky's sheen, as near blades are, and there is shade between them.
  float standing = vCover.z - underBlades;
  albedo = mix(albedo, vec3(1.05, 1.0, 0.5) * albedo.g, standing * clamp01(0.22 + 0.9 * tussocks));
  albedo *= 1.0 - 0.2 * standing * clamp01(0.2 - 6.0 * tussocks);
  normal.xz += vec2(tussocks, 0.6 * (detail.r - 0.5) + broad.b - 0.5) * (0.45 * standing);
  vec3 earth = DIRT * (0.15 + 2.3 * detail.g) * mix(vec3(0.85, 0.95, 0.9), vec3(1.2, 1.0, 0.85), detail.g);
  albedo = mix(albedo, earth, ragged(vCover.y, 0.6 * mottle + 0.4 * detail.g, 0.3));

  float beach = clamp01(0.5 + (shoreLine(vGrass.w, vPosition.y) + 0.18 - vPosition.y) / 0.7);
  // Banks of grey gravel lie on the sand, and waves leave a broken line of leaves along it.
  vec3 strand = SAND * (1.44 * detail.a) * (0.8 + 0.4 * broad.g);
  strand = mix(strand, ROCK * (0.25 + 1.7 * detail.g), clamp01(7.0 * (broad.r + 0.3 * (broad.a + detail.b) - 0.9)));
  float wrack = 3.4 * detail.g + 0.9 * broad.b - 1.78 - 5.0 * abs(aboveWater - 0.4 * mottle - 0.1);
  albedo = mix(albedo, mix(strand, earth * 0.6, 0.85 * clamp01(4.0 * wrack)), ragged(beach, 1.2 - 0.8 * mottle - 0.6 * detail.r, 0.22));

  Ground ground = Ground(albedo, normal, vCover.z, 0.5 * (detail.a + mottle), 0.3 * detail.g, broad.rg, 1.0);
  // Waves keep a strip of the shore wet.
  float lapping = smoothstep(0.22, 0.08, aboveWater + 0.1 * (mottle - 0.5));
  float wetness = max(uWetness * (1.0 - 0.5 * vCover.z), lapping);
  #ifdef SOFT_GROUND
    ground.albedo = wetted(ground.albedo, wetness);
  #else
    addRockAndSnow(ground, world, broad, detail, earth, beach, wetness);
  #endif

  // Beyond the last tree the ground wears the woods' colour. At so low an angle, even thin woods hide it.
  float woods = smoothstep(0.0, 0.2, vCover.w);
  if (woods > 0.0) {
    // Stands still show where single crowns have blurred into the mean.
    vec4 stands = texture(uNoise, 0.25 * sward, -1.0);
    // Evergreens are darker, do not turn with the season, and take over uphill.
    float broadleaf = clamp01(0.7 + 3.5 * (0.5 * (stands.g + broad.r) - 0.5) - 0.06 * max(vGrass.w - uZones.x + 2.0, 0.0));
    vec3 leaves = FOREST * mix(vec3(0.5, 0.6, 0.6), uWoodsTint * vec3(1.9, 1.6, 0.7), broadleaf);
    ground.albedo = mix(ground.albedo, leaves * (1.35 - 1.15 * farCrowns(world, vPosition)) * (1.3 - 0.9 * stands.b), woods * (1.0 - 0.5 * uSnowCover));
    // Crowns stand upright and catch a low sun, however the land beneath them leans.
    ground.normal.y += woods;
    ground.grassy = max(ground.grassy, woods);
  }
  ground.normal = normalize(ground.normal);
  return ground;
}
