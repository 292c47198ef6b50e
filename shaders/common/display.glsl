#include "perception"
#include "tone-curve"

// There is no full-screen pass in VR, so every shader ends by turning its own light into what the screen shows.

vec3 toDisplay(vec3 light) {
  return encoded(perceived(light));
}

// From 0 to 1, and as unlike its neighbours as it can be.
float pixelNoise(vec2 pixel) {
  return fract(52.9829189 * fract(dot(pixel, vec2(0.06711056, 0.00583715))));
}

// For broad gradients, which would band in eight bits.
vec3 dithered(vec3 shown) {
  return shown + (pixelNoise(gl_FragCoord.xy) - 0.5) / 255.0;
}

vec3 toDisplayDithered(vec3 light) {
  return dithered(toDisplay(light));
}
