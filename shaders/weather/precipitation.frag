#include "display"

varying vec2 vCorner;
varying vec4 vColour;
varying float vSnow;

void main() {
  vec2 edge = vCorner * vCorner;
  float streak = (1.0 - edge.x) * (1.0 - edge.y);
  float flake = square(clamp01(1.0 - edge.x - edge.y));
  gl_FragColor = vec4(toDisplay(vColour.rgb), 1.0) * (vColour.a * clamp01(mix(streak, flake, vSnow)));
}
