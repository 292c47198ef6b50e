#include "basics"

// Linear light to what the screen shows. There is no full-screen pass in VR, so every shader ends with this.
vec3 toDisplay(vec3 light) {
  light = max(light, 0.0) * uExposure;
  light = mix(light, luminance(light) * vec3(0.72, 0.95, 1.5), uNightVision * clamp01(1.0 - 4.0 * light.g));
  // A shoulder that leaves the middle tones alone, so that picked colours come out as picked.
  vec3 squared = light * light;
  light *= inversesqrt(sqrt(1.0 + squared * squared));
  // The true sRGB curve: a plain power would lift the night.
  return mix(light * 12.92, 1.055 * pow(light, vec3(1.0 / 2.4)) - 0.055, step(0.0031308, light));
}

// For broad gradients, which would band in eight bits.
vec3 toDisplayDithered(vec3 light) {
  float noise = fract(52.9829189 * fract(dot(gl_FragCoord.xy, vec2(0.06711056, 0.00583715))));
  return toDisplay(light) + (noise - 0.5) / 255.0;
}
