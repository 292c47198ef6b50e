#include "display"
#include "lighting"
#include "shadow"

varying vec3 vNormal;
varying vec3 vToEye;
varying vec4 vColour;
varying vec3 vKeyLight;
varying vec4 vShadow;

void main() {
  vec3 normal = normalize(vNormal);
  vec3 toEye = normalize(vToEye);
  vec3 key = vKeyLight * softShadow(vShadow);
  // Players must be able to find their own hands on the darkest night.
  vec3 ambient = max(ambientLight(normal), vec3(0.05 + 0.025 * normal.y) / uExposure);
  float rim = square(square(1.0 - clamp01(dot(normal, toEye))));
  float sheen = pow(clamp01(dot(normal, normalize(toEye + uKeyDirection))), 24.0);
  vec3 light = ambient + key * clamp01(dot(normal, uKeyDirection) * 0.8 + 0.2) * 0.75;
  vec3 colour = vColour.rgb * mix(light, vec3(1.0 / uExposure), vColour.a) + ambient * rim * 0.25 + key * sheen * 0.04;
  gl_FragColor = vec4(toDisplay(colour), 1.0);
}
