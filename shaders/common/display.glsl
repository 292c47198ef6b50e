#include "perception"

// There is no full-screen pass in VR, so every shader ends by turning its own light into what the screen shows.

vec3 encoded(vec3 light) {
  // A shoulder that leaves the middle tones alone, so that picked colours come out as picked.
  vec3 squared = light * light;
  light *= inversesqrt(sqrt(1.0 + squared * squared));
  // The two pieces of the sRGB curve, since a plain power would lift the night. The upper is a fit that needs no pow().
  vec3 curved = 1.16099 * sqrt(max(light - 0.0022, 0.0)) - 0.16513 * light + 0.00088;
  return mix(light * 12.92, curved, step(0.0031308, light));
}

vec3 toDisplay(vec3 light) {
  return encoded(perceived(light));
}

// For broad gradients, which would band in eight bits.
vec3 toDisplayDithered(vec3 light) {
  float noise = fract(52.9829189 * fract(dot(gl_FragCoord.xy, vec2(0.06711056, 0.00583715))));
  return toDisplay(light) + (noise - 0.5) / 255.0;
}
