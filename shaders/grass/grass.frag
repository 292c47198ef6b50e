#include "display"
#include "shadow"

#ifndef SHADOW_PASS
  varying half3 vShaded;
  varying half3 vSunlit;
  varying vec4 vShadow;
#endif

void main() {
  #ifdef SHADOW_PASS
    gl_FragColor = vec4(1.0);
  #else
    gl_FragColor = vec4(encoded(vShaded + vSunlit * quickShadow(vShadow)), 1.0);
  #endif
}
