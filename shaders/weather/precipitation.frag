#include "basics"

varying half2 vCorner;
varying half4 vColour;
varying half vSnow;

void main() {
  half2 edge = vCorner * vCorner;
  half streak = (1.0 - edge.x) * (1.0 - edge.y);
  half flake = square(clamp01(1.0 - edge.x - edge.y));
  gl_FragColor = vec4(vColour.rgb, 1.0) * (vColour.a * clamp01(mix(streak, flake, vSnow)));
}
