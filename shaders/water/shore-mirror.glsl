#include "basics"

// The mirror is a panorama: bearings run across it, and the slope of the reflected ray up it, crowded near the horizon.
const float MIRROR_SLOPE = 1.4;

vec2 mirrorPlace(vec3 ray) {
  return vec2(atan(ray.z, ray.x) / TAU, sqrt(ray.y / (length(ray.xz) * MIRROR_SLOPE + 1e-4)));
}
