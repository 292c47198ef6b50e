#include "basics"

// The angle round the bow, and the angle from the point opposite the sun, in radians.
attribute vec2 aPosition;
uniform mat4 matrix_viewProjection;

varying float vDegrees;
varying vec3 vDirection;

// Far enough to stand before distant hills and behind near trees, as the rain that makes it does.
const float RANGE = 320.0;

void main() {
  vec3 side = normalize(vec3(uSunDirection.z, 0.0, -uSunDirection.x) + 1e-5);
  vec3 outward = side * cos(aPosition.x) + cross(uSunDirection, side) * sin(aPosition.x);
  vDirection = outward * sin(aPosition.y) - uSunDirection * cos(aPosition.y);
  vDegrees = degrees(aPosition.y);
  gl_Position = matrix_viewProjection * vec4(uEye + vDirection * RANGE, 1.0);
}
