#include "basics"

varying vec4 vPatch;

void main() {
  float shade = smoothRamp(1.0, 0.2, length(vPatch.xy)) * smoothstep(0.0, 0.3, vPatch.z);
  gl_FragColor = vec4(0.0, 0.0, 0.0, 0.42 * shade * vPatch.w);
}
