#include "basics"

// The eye's part: exposure, and the blue-grey of night vision. Both scale with the light, so a shader whose pixels
// are many and cheap can do this for each vertex.
vec3 perceived(vec3 light) {
  light *= uExposure;
  return mix(light, luminance(light) * vec3(0.62, 0.96, 1.7), uNightVision * clamp01(1.2 - 1.5 * light.g));
}
