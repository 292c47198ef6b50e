#include "display"

varying half3 vColour;

void main() {
  gl_FragColor = vec4(toDisplay(vColour), 1.0);
}
