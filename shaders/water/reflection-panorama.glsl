#include "basics"

// The mirror is a panorama: bearings run across it, and the slope of the reflected ray up it, crowded near the horizon.
// Both are measured on a square round the eye, not a circle, which spares each pixel of water an arctangent.
const half PANORAMA_SLOPE = 1.2;

vec2 panoramaPlace(half3 ray) {
  half3 onSquare = ray / (abs(ray.x) + abs(ray.z) + 1e-3);
  half quarterTurns = 1.0 - onSquare.x;
  return vec2(0.25 * (ray.z < 0.0 ? -quarterTurns : quarterTurns), sqrt(onSquare.y / PANORAMA_SLOPE));
}

// The inverse: a level unit vector (xy), and the slope (z).
vec3 panoramaRay(vec2 place) {
  float x = abs(4.0 * place.x - 2.0) - 1.0;
  vec2 onSquare = vec2(x, (1.0 - abs(x)) * (place.x < 0.5 ? 1.0 : -1.0));
  return vec3(onSquare, place.y * place.y * PANORAMA_SLOPE + 1e-3) / length(onSquare);
}
