#include "finishes"
#include "placed-light"

varying vec3 vPosition;
varying vec4 vSurface;
varying vec4 vCoals;
varying half3 vNormal;
varying half4 vColour;
varying half3 vBounce;

// The fire keeps its hearth dry and clear of snow.
void main() {
  half4 coals = texture(uNoise, vCoals.xy);
  half draught = texture(uNoise, vCoals.zw).r;
  // Charred wood splits into blocks. The cracks between them glow first, and the blocks' faces turn to ash.
  half cracks = smoothstep(0.45, 0.95, coals.b);
  half heat = max(vColour.a * (0.25 + 1.5 * draught) * (0.22 + cracks + 0.5 * (coals.a - 0.5)) - 0.12, 0.0);
  half3 glow = vec3(1.5, 0.07, 0.0) * heat + vec3(0.6, 0.42, 0.04) * (heat * heat);
  half ashen = min(3.0 * vColour.a, 1.0) * (1.0 - cracks) * smoothstep(0.5, 0.8, coals.g);
  half3 albedo = vColour.rgb * finishAt(vSurface) * (0.7 + 0.6 * coals.a) + 0.05 * ashen;
  gl_FragColor = vec4(shownAsPlaced(albedo, glow + albedo * vBounce, vPosition, normalize(vNormal), 1.0), 1.0);
}
