#include "transformCoreVS"
#include "haze"
#include "lighting"
#ifdef PEEKING
  #include "behind-trunk"
#endif
#ifdef BONE_ROWS
  #include "bones"
#else
  vec3 posed(vec4 rest) {
    return rest.xyz;
  }
#endif

attribute vec3 vertex_normal;
attribute vec4 aColour;

uniform vec3 view_position;

varying vec3 vNormal;
varying vec4 vColour;
varying vec3 vKeyLight;
varying vec4 vShadow;
varying vec4 vHaze;
varying vec3 vToEye;
// Where it is on the coat (xy), and how far it has come out from behind its trunk (z).
varying vec3 vPlace;

void main() {
  mat4 model = getModelMatrix();
  vec3 position = (model * vec4(posed(vertex_position), 1.0)).xyz;
  gl_Position = matrix_viewProjection * vec4(position, 1.0);

  #ifndef SHADOW_PASS
    vNormal = normalize(mat3(model) * posed(vec4(vertex_normal, 0.0)));
    vColour = vec4(fromSrgb(aColour.rgb), aColour.a);
    // Looked up well towards the light: the map is too coarse for an animal to shade itself cleanly.
    vShadow = shadowPlace(position + vNormal * 0.08 + uKeyDirection * 0.35);
    vKeyLight = keyLightAt(position, 1.0, vShadow.w);
    vHaze = hazeAt(position);
    vToEye = view_position - position;
    // Stretched, so that the grain lies back and down as hair does.
    vec3 rest = vertex_position.xyz;
    vPlace.xy = vec2(rest.x * 0.8 - rest.y * 0.6 + abs(rest.z) * 0.9, (rest.y + rest.x * 0.6) * 0.3);
    #ifdef PEEKING
      vPlace.z = pastTrunk(position, view_position);
    #endif
  #endif
}
