#include "crags"
#include "ground-colours"
#include "lighting"
#include "snow"

// Lays bedrock and snow over the soft ground, and wets what the snow leaves. It reads land.frag's varyings.
// world/build-ground-tile.ts must know the gentlest slope and the lowest height at which either shows.
void addRockAndSnow(inout Ground ground, vec2 world, vec4 broad, vec4 detail, vec3 earth, float beach, float wetness) {
  vec3 albedo = ground.albedo;
  vec3 normal = normalize(vNormal);
  float pixelMetres = length(fwidth(world));
  float blur = log2(pixelMetres * 16.0);
  float mottle = 0.5 * (broad.g + broad.a);
  float zone = vGrass.w + 5.0 * (mottle - 0.5);

  float rocky = max(smoothstep(0.84, 0.72, normal.y) * (1.0 - beach), smoothstep(-1.2, 3.0, zone - uZones.z));
  // Trees keep the soil round their roots.
  rocky *= 1.0 - 0.8 * vCover.y;
  float fallen = uSnowCover * smoothstep(0.02, 0.16, vPosition.y - uWaterLevel) * (vCover.x * 0.35 + 0.65);
  float snowy = max(smoothstep(-2.5, 2.5, zone - uZones.w), fallen);
  // Outcrops break through the lasting snow, and give a far summit its scale.
  float held = snowHeld(normal.y - 0.75 * max(broad.g - 0.5, 0.0) * (1.0 - uSnowCover));
  // However steep, a fresh fall clings to soil and fills the rock's crevices.
  snowy *= max(held, uSnowCover * mix(0.75, 0.46, rocky));
  float relief = mottle;
  vec3 tilt = vec3(0.0);
  if (rocky > 0.01 && snowy < 0.99) {
    float buried = raggedEdge(min(rocky, 1.0 - snowy));
    Crags crags = cragsAt(vPosition, normal, (buried - 0.3 * mottle) / 0.75, blur);
    ground.sunlit = crags.sunlit;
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
  ground.normal += tilt * (1.0 - snowy + 0.4 * rim * snowy);
  ground.albedo = wetted(albedo, wetness);
  if (snowy > 0.0) {
    Snow snow = snowAt(world, broad, detail, blur);
    // The tone curve would all but erase the shade of what stands in it.
    float shade = snow.hollow + 0.45 * rim * rim + clamp01(1.25 - 1.5 * vCover.x);
    ground.albedo = mix(ground.albedo, underCloud(SNOW) * mix(vec3(1.0), vec3(0.5, 0.62, 0.8), min(shade, 1.3)) * snow.tone, snowy);
    ground.normal.xz += snowy * snow.tilt;
    // A high sun would push all of it onto the tone curve's shoulder, and reach into every hollow.
    ground.sunlit *= 1.0 - snowy * clamp01(vKeyLight.g * uKeyDirection.y - 0.5) * (0.34 + 0.28 * snow.hollow);
  }
  ground.grassy *= 1.0 - snowy;
  ground.smoothness = (1.0 - snowy) * mix(ground.smoothness, 1.5 * relief, rocky);
}
