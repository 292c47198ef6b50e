#include "frame"

attribute vec3 aPosition;
uniform mat4 matrix_projection;
uniform mat4 matrix_view;

varying vec3 vDirection;

// Only the view's turn applies, which puts the sky at infinity for both eyes.
void main() {
  vDirection = aPosition;
  vec4 clip = matrix_projection * vec4(mat3(matrix_view) * aPosition, 0.0);
  gl_Position = vec4(clip.xy, clip.w * 0.999999, clip.w);
}
