#include "transformCoreVS"
#include "haze"
#include "lighting"

attribute vec3 vertex_normal;
attribute vec4 aColour;

varying vec3 vNormal;
varying vec4 vColour;
varying vec3 vKeyLight;
varying vec4 vShadow;
varying vec4 vHaze;

void main() {
  mat4 model = getModelMatrix();
  vec3 position = (model * vertex_position).xyz;
  gl_Position = matrix_viewProjection * vec4(position, 1.0);

  #ifndef SHADOW_PASS
    vNormal = normalize(transpose(inverse(mat3(model))) * vertex_normal);
    vColour = vec4(fromSrgb(aColour.rgb), 1.0 - aColour.a);
    vShadow = shadowPlace(position + vNormal * 0.1 + uKeyDirection * 0.08);
    vKeyLight = keyLightAt(position, 1.0, vShadow.w);
    vHaze = hazeAt(position);
  #endif
}
