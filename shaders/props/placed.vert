#include "transformCoreVS"
#include "basics"

attribute vec3 vertex_normal;
// sRGB. An alpha below 1 makes it glow.
attribute vec4 aColour;
// Metres along the grain and twice across it; then the finish.
attribute vec4 aSurface;

#ifndef SHADOW_PASS
  varying vec4 vSurface;
  varying vec3 vPosition;
  varying vec3 vNormal;
  varying vec4 vColour;
#endif

void main() {
  mat4 model = getModelMatrix();
  vec3 position = (model * vertex_position).xyz;
  gl_Position = matrix_viewProjection * vec4(position, 1.0);

  #ifndef SHADOW_PASS
    vSurface = aSurface;
    vPosition = position;
    vNormal = normalize(transpose(inverse(mat3(model))) * vertex_normal);
    vColour = vec4(fromSrgb(aColour.rgb), 1.0 - aColour.a);
  #endif
}
