uniform mat4 matrix_viewProjection;
uniform mat4 matrix_projection;
uniform vec4 viewport_size;

// Just inside the far plane: in front of the sky, behind all land.
const float FARTHEST = 0.999998;

// A direction has no position, so both eyes see it the same way.
vec4 atInfinity(vec3 direction) {
  vec4 clip = matrix_viewProjection * vec4(direction, 0.0);
  return vec4(clip.xy, clip.w * FARTHEST, clip.w);
}

// The angle across one pixel in the middle of the view.
float pixelRadians() {
  return 2.0 * viewport_size.w / abs(matrix_projection[1][1]);
}
