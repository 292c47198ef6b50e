#include "basics"

varying vec2 vCorner;
// As the screen shows it: a firefly is its own light, and keeps its colour when the dark drains the rest.
varying vec4 vGlow;

void main() {
  float fromMiddle = length(vCorner);
  float halo = max(1.0 - fromMiddle, 0.0);
  float core = smoothRamp(0.3, 0.06, fromMiddle);
  gl_FragColor = vec4((vGlow.rgb * (0.55 * halo * halo + 0.7 * core) + 0.25 * core) * vGlow.a, 1.0);
}
