#include "plant-varyings"

void main() {
  gl_FragColor = vec4(vHaze, 1.0);
}
