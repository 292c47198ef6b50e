#include "noise"

varying half3 vCorner;
varying vec2 vPlace;
varying half4 vColour;

void main() {
  half4 noise = texture(uNoise, vPlace);
  half core = clamp01(1.0 - dot(vCorner.xy, vCorner.xy));
  half drops = core * clamp01(core + vCorner.z * (noise.g + 0.7 * noise.a - 0.92));
  gl_FragColor = vec4(vColour.rgb, 1.0) * (drops * vColour.a);
}
