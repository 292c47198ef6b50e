#include "far-away"
#include "firmament"

attribute vec3 aPosition;

// In radii of the disc, with the moon's north up.
varying vec2 vDisc;
varying vec3 vDirection;
// Towards the sun, on the disc's axes. These are fixed to the sky, so the phase holds still when the head turns.
varying vec3 vSun;

// The moon's axis stays within two degrees of the ecliptic's.
const vec3 ECLIPTIC_POLE = vec3(0.0, -0.397777, 0.917482);
// Room for the glow round the disc.
const float REACH = 4.0;

void main() {
  vec3 ahead = uMoonDisc.xyz;
  vec3 right = normalize(cross(ahead, uStarsToWorld * ECLIPTIC_POLE));
  vec3 up = cross(right, ahead);
  vDisc = aPosition.xy * REACH;
  vDirection = ahead + (right * vDisc.x + up * vDisc.y) * uMoonDisc.w;
  vSun = uSunDirection * mat3(right, up, -ahead);
  gl_Position = atInfinity(vDirection);
}
