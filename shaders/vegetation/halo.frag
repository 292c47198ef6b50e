#include "basics"

varying half2 vCorner;
varying half3 vLight;

void main() {
  half falloff = max(0.0, 1.0 - dot(vCorner, vCorner));
  gl_FragColor = vec4(vLight * (falloff * falloff * falloff), 1.0);
}
