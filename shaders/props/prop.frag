#include "display"
#include "lighting"
#include "shadow"

varying vec3 vNormal;
varying vec4 vColour;
varying vec3 vKeyLight;
varying vec4 vShadow;
varying vec4 vHaze;

void main() {
  #ifdef SHADOW_PASS
    gl_FragColor = vec4(1.0);
  #else
    vec3 normal = normalize(vNormal);
    vec3 light = ambientLight(normal) + vKeyLight * (max(dot(normal, uKeyDirection), 0.0) * softShadow(vShadow));
    vec3 colour = vColour.rgb * (light + vColour.a);
    gl_FragColor = vec4(toDisplay(mix(colour, vHaze.rgb, vHaze.a)), 1.0);
  #endif
}
