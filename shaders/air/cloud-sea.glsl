#include "noise"

varying vec3 vPosition;
varying half4 vAir;
// How much of it shows (x), and how nearly the viewer looks into the light (y).
varying half2 vView;

// The place in the noise of the swells. Each finer size of billow is a whole multiple of it, so that all wrap together.
vec2 swellPlace(vec2 position) {
  return (worldOf(position) / WORLD_WRAP + uCloudSeaDrift.xy) * uCloudSeaDrift.z;
}

// Rounded heaps with creases between them, from 0 to 1.
half heaped(half4 noise) {
  return 0.62 * (1.0 - noise.b * noise.b) + 0.38 * noise.g;
}
