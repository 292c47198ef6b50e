#include "dither"
#include "inverse-tone-map"

// The engine applies the exact sRGB curve after this, so that is taken off here.
vec3 applyDisplay(vec3 light, vec2 uv) {
  vec3 shown = max(dithered(toneMapped(light)), 0.0);
  return mix(shown / 12.92, pow((shown + 0.055) / 1.055, vec3(2.4)), step(0.04045, shown));
}
