#include "basics"
#include "noise"

// The upper sky in stereographic projection, which spends its texels near the horizon.
// r: light from the sun or moon; g: light from the sky; a: opacity. The first two are premultiplied.
uniform sampler2D uCloudMap;

const float CUMULUS_BASE = 620.0;
const float CUMULUS_TILE = 12000.0;

// Above 0 there is cumulus over this point, and the larger the taller.
float cumulusOver(vec2 position) {
  return noiseAt(position / CUMULUS_TILE + uCumulusDrift).r - 1.0 + uCumulusCover;
}

// The clouds in one direction: premultiplied colour, and opacity.
vec4 cloudsAt(vec3 direction) {
  float up = max(direction.y, 0.0);
  vec4 cloud = textureLod(uCloudMap, direction.xz / (1.0 + up) * 0.495 + 0.5, 0.0);
  float seen = smoothstep(0.0, 0.06 + uCloudVeil, up) * (1.0 - uSubmerged.w);
  return seen * vec4(uCloudDirect * (cloud.r * cloud.r * 4.0) + uCloudAmbient * cloud.g, cloud.a);
}

// How much of a star or the moon shows through cloud, fog and water.
float clearSkyAt(vec3 direction) {
  float fog = exp(-uMurk * 260.0 / (max(direction.y, 0.0) + 0.25));
  return square(1.0 - cloudsAt(direction).a) * fog * (1.0 - uSubmerged.w);
}

// How much of the key light comes through the clouds to a point on the land.
float cloudShadeAt(vec3 position) {
  vec2 underCloud = position.xz + uKeyDirection.xz * (CUMULUS_BASE - position.y) / max(uKeyDirection.y, 0.2);
  return 1.0 - uCloudShade * smoothstep(0.0, 0.05, cumulusOver(underCloud));
}
