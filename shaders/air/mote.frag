#include "basics"

varying half2 vCorner;
varying half4 vColour;
varying half vLeaf;

void main() {
  half inside = 1.0 - vCorner.y * vCorner.y;
  half speck = square(clamp01(inside - vCorner.x * vCorner.x));
  // Pointed at both ends, and broadest near the stalk.
  half leaf = clamp01(5.0 * (inside * (0.95 - 0.3 * vCorner.y) - abs(vCorner.x)));
  gl_FragColor = vColour * mix(speck, leaf, vLeaf);
}
