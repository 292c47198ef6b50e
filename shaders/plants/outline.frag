#include "display"
#include "plant-varyings"

void main() {
  gl_FragColor = vec4(encoded(uOutline.rgb + vHaze), 1.0);
}
