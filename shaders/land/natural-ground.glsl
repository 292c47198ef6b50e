#include "crags"
#include "ground-colours"
#include "lighting"
#include "snow"

struct Ground {
  vec3 albedo;
  vec3 normal;
  // How much grass stands on it, and a fine grain about a half.
  float grassy;
  float grain;
  // How well it would mirror the sky if it were wet.
  float smoothness;
  // Two noises, some 6 m across.
  vec2 broad;
  // How much of the sun its own relief lets by.
  float sunlit;
};

// Turns a soft share into a ragged edge.
float ragged(float share, float noise, float softness) {
  return clamp01(0.5 + (share - 0.5 + (noise - 0.5) * 4.0 * share * (1.0 - share)) * (0.7 / softness));
}

// The noise at which that edge lies.
float raggedEdge(float share) {
  return 0.5 + (0.5 - share) / max(4.0 * share * (1.0 - share), 0.01);
}

// Grass, earth, sand, rock, snow or far woods, with the relief of each. It reads land.frag's varyings.
Ground naturalGround(vec2 world, float range) {
  vec4 broad = texture(uNoise, swardPlace(world), -1.0);
  // The broad noise bends the fine tile, so that its repeats never line up.
  // Water hides it, except from close by.
  float clear = clamp01(2.0 - 0.3 * range * (uWaterLevel - vPosition.y) * (1.0 - uSubmerged.w));
  vec4 detail = vec4(0.5);
  if (clear > 0.0) detail = mix(detail, texture(uGroundDetail, vPosition.xz * 0.5 + broad.r * 0.9), clear);
  float pixelMetres = length(fwidth(world));
  float blur = log2(pixelMetres * 16.0);
  vec3 normal = normalize(vNormal);
  float flatness = normal.y;
  float mottle = 0.5 * (broad.g + broad.a);
  float zone = vGrass.w + 5.0 * (mottle - 0.5);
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

  float rocky = max(smoothstep(0.84, 0.72, flatness) * (1.0 - beach), smoothstep(-1.2, 3.0, zone - uZones.z));
  // Trees keep the soil round their roots.
  rocky *= 1.0 - 0.8 * vCover.y;
  float snowy = max(smoothstep(-2.5, 2.5, zone - uZones.w), uSnowCover * smoothstep(0.02, 0.16, aboveWater) * (vCover.x * 0.35 + 0.65));
  // Outcrops break through the lasting snow, and give a far summit its scale.
  snowy *= smoothstep(0.6, 0.85, flatness - 0.75 * max(broad.g - 0.5, 0.0) * (1.0 - uSnowCover));
  float relief = mottle;
  float sunlit = 1.0;
  vec3 tilt = vec3(0.0);
  if (rocky > 0.01 && snowy < 0.99) {
    float buried = raggedEdge(min(rocky, 1.0 - snowy));
    Crags crags = cragsAt(vPosition, normalize(vNormal), (buried - 0.3 * mottle) / 0.75, blur);
    sunlit = crags.sunlit;
    relief = 0.3 * mottle + 0.75 * crags.height;
    // Slabs come up through the turf by their tops first, in a rim of stony earth.
    vec3 scree = mix(earth * 0.8, ROCK * (1.7 * detail.g), clamp01(0.3 + 7.0 * (detail.b - 0.5)));
    albedo = mix(albedo, scree, 0.85 * ragged(min(1.0, 1.5 * rocky), 0.6 * relief + 0.4 * detail.g, 0.2));
    rocky = ragged(rocky, relief, 0.04);
    vec3 stone = ROCK * mix(vec3(1.08, 1.0, 0.88), vec3(0.88, 0.98, 1.1), broad.r) * (crags.tone * (0.35 + 2.1 * crags.grit));
    // Moss keeps to the crevices, and to the lower slopes.
    float mossy = clamp01(22.0 * (0.55 * broad.g + 0.4 * crags.grit - relief - 0.25 + 0.16 * clamp01(0.2 * (uZones.y - zone))));
    albedo = mix(albedo, mix(stone, vGrass.rgb * vec3(0.85, 0.85, 0.75) * (2.6 * crags.grit - 0.55), 0.95 * mossy), rocky);
    tilt = crags.tilt * rocky;
  }
  float snowNoise = 1.0 - relief + 0.1 * (detail.b - 0.5);
  // Snow rounds off, and is thin and grey, where it meets the rock. It lights that rock, and leaves its foot wet.
  float rim = clamp01(1.0 - 9.0 * abs(snowNoise - raggedEdge(snowy)));
  albedo *= (1.0 + 1.6 * snowy * rocky * min(uCloudVeil, 1.0)) * (1.0 - 0.35 * rim);
  snowy = ragged(snowy, snowNoise, min(0.02 + pixelMetres, 0.1));
  normal += tilt * (1.0 - snowy + 0.4 * rim * snowy);
  // Waves keep a strip of the shore wet.
  float lapping = smoothstep(0.22, 0.08, aboveWater + 0.1 * (mottle - 0.5));
  albedo = wetted(albedo, max(uWetness * (1.0 - 0.5 * vCover.z), lapping));
  if (snowy > 0.0) {
    Snow snow = snowAt(world, broad, detail, blur);
    // The tone curve would all but erase the shade of what stands in it.
    float shade = snow.hollow + 0.45 * rim * rim + clamp01(1.25 - 1.5 * vCover.x);
    albedo = mix(albedo, underCloud(SNOW) * mix(vec3(1.0), vec3(0.5, 0.62, 0.8), min(shade, 1.3)) * snow.tone, snowy);
    normal.xz += snowy * snow.tilt;
  }

  // Beyond the last tree the ground wears the woods' colour, dappled like crowns.
  float woods = smoothstep(0.08, 0.4, vCover.w + 0.3 * vCover.w * (broad.g - 0.5));
  // Some stands turn with the season, and some are evergreen.
  vec3 turned = mix(vec3(1.0), uWoodsTint, 2.0 * smoothstep(0.35, 0.65, broad.r));
  albedo = mix(albedo, FOREST * max(turned, 0.3) * (1.45 - 1.3 * broad.b), woods * (1.0 - 0.5 * uSnowCover));

  return Ground(albedo, normalize(normal), vCover.z * (1.0 - snowy), 0.5 * (detail.a + mottle), (1.0 - snowy) * mix(0.3 * detail.g, 1.5 * relief, rocky), broad.rg, sunlit);
}
