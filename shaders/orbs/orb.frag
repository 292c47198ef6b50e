#include "tone-curve"

varying half2 vOffset;
varying half3 vColour;
varying half2 vShape;

void main() {
  half radii = length(vOffset);
  half core = 1.0 - smoothstep(0.65, 1.15, radii / vShape.y);
  half heart = 1.0 - smoothstep(0.0, 0.8, radii / vShape.y);
  half glow = 0.62 * exp(-1.7 * radii * radii) + 0.2 * square(clamp01(1.0 - radii / 2.6));
  // It shines by its own light, so it looks the same whatever the eye has adapted to.
  half3 colour = encoded(mix(vColour * vColour * 0.7 + vColour * 0.7, vec3(1.3), heart));
  // The glow hides a little of what is behind it. Light that only added would be lost against snow.
  gl_FragColor = vec4(colour * mix(glow, 1.0, core), mix(0.7 * glow, 1.0, core)) * vShape.x;
}
