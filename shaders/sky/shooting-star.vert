#include "far-away"

attribute vec3 aPosition;

// Where it starts; the way it sets off; and the radians that its tail and head have come, with its brightness.
uniform vec3 uPath[3];

// From the tail's end at 0 to the head at 1 (x), and across from -1 to 1 (y).
varying vec2 vStreak;
varying vec3 vDirection;
varying float vBrightness;

void main() {
  vStreak = vec2(aPosition.x * 0.5 + 0.5, aPosition.y);
  float angle = mix(uPath[2].x, uPath[2].y, vStreak.x);
  float halfWidth = max(0.002, 2.6 * pixelRadians());
  vDirection = uPath[0] * cos(angle) + uPath[1] * sin(angle) + cross(uPath[0], uPath[1]) * (aPosition.y * halfWidth);
  vBrightness = uPath[2].z;
  gl_Position = atInfinity(vDirection);
}
