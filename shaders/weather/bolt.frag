#include "basics"

varying vec2 vPlace;
varying vec4 vShape;

// The segment's share of a blurred line. Neighbours' shares sum to one, so the joints do not show.
float share(float blur) {
  return smoothRamp(-blur, blur, vPlace.x + vShape.x) - smoothRamp(-blur, blur, vPlace.x - vShape.x);
}

void main() {
  float across = abs(vPlace.y);
  float core = exp(-across * across / (vShape.y * vShape.y)) * share(vShape.y);
  float glow = pow(max(1.0 - across, 0.0), 2.5) * share(0.7);
  gl_FragColor = vec4(vec3(0.95, 0.95, 1.0) * (core * vShape.z) + vec3(0.62, 0.6, 1.0) * (glow * vShape.w), 1.0);
}
