#include "lighting"
#include "shadow"

// Air throws most of the light onwards, so it is brightest between the eye and the sun. From 0 to 1.
float thrownOnwards(vec3 sight) {
  float away = 1.0 - dot(sight, uKeyDirection);
  return 1.0 / (1.0 + away * (1.2 + 1.4 * away));
}

// Keeps the first `share` of things by their `luck`, and fades those at the edge, so that none pops as it changes.
float kept(float luck, float share) {
  return clamp01((share * 1.05 - luck) * 20.0);
}
