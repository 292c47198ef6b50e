#include "cloud-sea"
#include "haze"

// The level direction from the eye, and the share of the way out through the rings.
attribute vec3 aPosition;
uniform mat4 matrix_viewProjection;

// A flatter look than this sine would cross more billows than a pixel has steps for.
const float FLATTEST = 0.26;
// A pixel's angle, over the width of a texel of the noise.
const float TEXELS_A_METRE = 0.0013 / 16.0;

void main() {
  float billows = uValleyCloud.z;
  float nearest = 0.1 * billows;
  vec2 spot = uEye.xz + aPosition.xy * (nearest * pow(uLandReach / nearest, aPosition.z));
  vPosition = vec3(spot.x, uValleyCloud.x + billows, spot.y);
  float range = distance(vPosition, uEye);
  vec3 sight = (vPosition - uEye) / range;

  // The noise fits the world's wrap a whole number of times.
  vPlace.xy = (worldOf(spot) / WORLD_WRAP + uCloudSeaDrift.xy) * uCloudSeaDrift.z;
  vPlace.zw = sight.xz * (billows / length(vec2(sight.y, FLATTEST)) * uCloudSeaDrift.z / WORLD_WRAP);
  vAir = airAt(vPosition);
  // It is a sheet, so it goes before the eye is near enough to see that. The slab under it stays.
  float apart = smoothRamp(0.0, 0.5 * billows, uEye.y - vPosition.y) * smoothRamp(0.2, 1.5, range / billows);
  vView.x = apart * step(aPosition.z, 0.999);
  vView.y = square(square(0.5 + 0.5 * dot(sight, uKeyDirection)));
  vView.z = log2(range * TEXELS_A_METRE * uCloudSeaDrift.z / max(-sight.y, 0.02));
  gl_Position = matrix_viewProjection * vec4(vPosition, 1.0);
}
