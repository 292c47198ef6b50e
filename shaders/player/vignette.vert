#include "basics"

// How far round (x), the inner or outer edge (y), and the band (z): 0 the soft one, 1 the dark beyond it.
attribute vec3 aPosition;

uniform mat4 matrix_viewProjection;
// The head's forward and up. Their w's: the angles from forward at which the soft band starts and ends.
uniform vec4 uVignette[2];

varying float vDepth;

// Past the corner of any headset's view.
const float RIM = 1.55;

void main() {
  vec3 forward = uVignette[0].xyz;
  vec3 up = uVignette[1].xyz;
  vDepth = aPosition.z + aPosition.y * 0.5 + 0.5;
  float angle = vDepth < 0.5 ? uVignette[0].w : vDepth < 1.5 ? uVignette[1].w : RIM;
  vec2 around = turn(vec2(sin(angle), 0.0), fract(aPosition.x) * TAU);
  // A direction, not a place: the opening is at infinity, so both eyes agree on it.
  vec4 clip = matrix_viewProjection * vec4(forward * cos(angle) + up * around.x + cross(forward, up) * around.y, 0.0);
  gl_Position = vec4(clip.xy, 0.0, clip.w);
}
