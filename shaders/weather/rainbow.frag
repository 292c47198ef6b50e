#include "basics"
#include "noise"

uniform float uRainbow;

varying float vDegrees;
varying vec3 vDirection;

half3 band(vec3 middles, half width) {
  half3 off = (vDegrees - middles) / width;
  return exp(-off * off);
}

// Red lies outside the first bow and inside the second. The sky within the first is brighter than between them.
void main() {
  half3 first = band(vec3(42.1, 41.4, 40.7), 0.55) + vec3(0.3, 0.0, 0.25) * band(vec3(40.2), 0.4);
  half3 second = band(vec3(50.7, 51.8, 52.9), 0.95);
  half inside = smoothstep(30.0, 40.0, vDegrees) * smoothRamp(41.2, 39.8, vDegrees);
  half rain = 0.45 + 0.9 * noiseAt(vDirection.xz * 0.07 + vDirection.y * 0.03).r;
  half3 light = (first * vec3(0.36, 0.24, 0.24) + second * 0.07 + inside * 0.05) * rain;
  gl_FragColor = vec4(light * uRainbow * smoothstep(-0.06, 0.03, vDirection.y), 1.0);
}
