#include "basics"
#include "noise"

// The upper sky in stereographic projection, which spends its texels near the horizon.
// r: light from the sun or moon; g: light from the sky; a: opacity. The first two are premultiplied.
uniform mediump sampler2D uCloudMap;

// Above 0 there is cumulus over this point, and the larger the taller.
float cumulusOver(vec2 position) {
  return noiseAt(position / CUMULUS_TILE + uCumulusDrift).r - 1.0 + uCumulusCover;
}

vec2 cloudPlace(vec3 direction) {
  return direction.xz * (0.495 / (1.0 + max(direction.y, 0.0))) + 0.5;
}

// How much of a cloud shows through the air, at this sine of its altitude.
half cloudsSeen(half up) {
  return smoothRamp(0.0, 0.06 + uCloudVeil, up) * (1.0 - uSubmerged.w);
}

// Premultiplied colour, and opacity.
half4 cloudsAt(vec2 place, half seen) {
  half4 cloud = textureLod(uCloudMap, place, 0.0);
  return vec4(uCloudDirect * (cloud.r * cloud.r * 4.0 * seen) + uCloudAmbient * (cloud.g * seen), cloud.a * seen);
}

half4 cloudsAt(vec3 direction) {
  return cloudsAt(cloudPlace(direction), cloudsSeen(direction.y));
}

half unclouded(vec3 direction) {
  half clear = 1.0 - cloudsAt(direction).a;
  return clear * clear;
}

half unfogged(vec3 direction) {
  float depth = uFogDensity * 260.0 / (max(direction.y, 0.0) + 0.25);
  #ifdef VALLEY_CLOUD
    depth += uValleyCloud.y * max(uValleyCloud.x - uEye.y, 0.0) / max(direction.y, 0.02);
  #endif
  return exp(-depth) * (1.0 - uSubmerged.w);
}

// How much of a star or the moon shows through cloud, fog and water.
half clearSkyAt(vec3 direction) {
  return unclouded(direction) * unfogged(direction);
}

// How much of the key light comes through the clouds to a point on the land.
float cloudShadeAt(vec3 position) {
  vec2 underCloud = position.xz + uKeyDirection.xz * (CUMULUS_BASE - position.y) / max(uKeyDirection.y, 0.2);
  return 1.0 - uCloudShade * smoothstep(0.0, 0.05, cumulusOver(underCloud));
}
