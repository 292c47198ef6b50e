#include "noise"
#include "veil-varyings"

void main() {
  half4 strands = texture(uNoise, vStrands.xy) - 0.5;
  half4 clumps = texture(uNoise, vStrands.zw + vec2(0.02 * strands.g, 0.1 * strands.a)) - 0.5;
  half water = 1.1 * strands.g + 0.6 * strands.a + 0.9 * clumps.g + 0.7 * clumps.a - 0.4 * clumps.b;
  half edge = square(vVeil.x);
  half opacity = clamp01(1.7 * (water + vVeil.y - 0.9 * edge * edge)) * clamp01(6.0 - 6.0 * edge) * vVeil.z;
  gl_FragColor = vec4(mix(vThin, vThick, clamp01(0.5 + 1.5 * water)), 1.0) * opacity;
}
