// What is in the night sky is laid over the finished picture of the sky, so its colours are the screen's own and
// take no exposure.
#include "clouds"

uniform mat3 uStarsToWorld;
// The direction of the moon (xyz), and the radius of its drawn disc in radians (w).
uniform vec4 uMoonDisc;
// x: how much the weather lets through; y: the faintest magnitude that shows; z: the stars' brightness; w: twinkle.
uniform vec4 uNight;

// How many times more air there is this way than straight up.
float airMass(vec3 direction) {
  return 1.04 / (max(direction.y, 0.0) + 0.04);
}

float pastMoon(vec3 direction) {
  return smoothstep(0.95, 1.05, distance(direction, uMoonDisc.xyz) / uMoonDisc.w);
}
