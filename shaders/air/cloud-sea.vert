#include "cloud-sea"
#include "haze"

// The level direction from the eye, and the share of the way out through the rings.
attribute vec3 aPosition;
uniform mat4 matrix_viewProjection;

void main() {
  float nearest = 0.2 * uValleyCloud.z;
  float run = nearest * pow(uLandReach / nearest, aPosition.z);
  vec2 spot = uEye.xz + aPosition.xy * run;
  // Only what the rings are close enough to carry, or the swells would crawl as the eye moves.
  float blur = log2(run * uCloudSeaDrift.z / 220.0);
  vPosition = vec3(spot.x, uValleyCloud.x + uValleyCloud.z * heaped(textureLod(uNoise, swellPlace(spot), blur)), spot.y);

  vec3 sight = vPosition - uEye;
  float range = length(sight);
  vAir = airAt(vPosition);
  // It is a sheet, so it goes before the eye is near enough to see that. The slab under it stays.
  float apart = smoothRamp(0.5, 1.5, (uEye.y - uValleyCloud.x) / uValleyCloud.z) * smoothRamp(0.5, 2.5, range / uValleyCloud.z);
  vView = vec2(apart * (1.0 - aPosition.z * step(0.999, aPosition.z)), square(square(0.5 + 0.5 * dot(sight, uKeyDirection) / range)));
  gl_Position = matrix_viewProjection * vec4(vPosition, 1.0);
}
