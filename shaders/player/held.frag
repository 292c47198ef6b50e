#include "display"
#include "lamps"
#include "lighting"
#include "shadow"

varying half3 vNormal;
varying half3 vToEye;
varying half4 vColour;
varying half3 vKeyLight;
varying vec4 vShadow;

void main() {
  half3 normal = normalize(vNormal);
  half3 toEye = normalize(vToEye);
  half3 key = vKeyLight * softShadow(vShadow);
  // Players must be able to find their own hands on the darkest night.
  half3 ambient = max(ambientLight(normal), vec3(0.05 + 0.025 * normal.y) / uExposure);
  half rim = square(square(1.0 - clamp01(dot(normal, toEye))));
  half sheen = pow(clamp01(dot(normal, normalize(toEye + uKeyDirection))), 24.0);
  half3 light = ambient + key * clamp01(dot(normal, uKeyDirection) * 0.8 + 0.2) * 0.75;
  half3 colour = vColour.rgb * light * (1.0 - vColour.a) + ambient * (rim * 0.25) + key * (sheen * 0.04);
  gl_FragColor = vec4(toDisplay(colour, vColour.rgb * (vColour.a + lampLight(uEye - vToEye, normal, 0.2))), 1.0);
}
