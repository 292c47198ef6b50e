#include "plant-varyings"

void main() {
  gl_FragColor = vec4(vHaze.rgb, 1.0);
}
