#include "basics"

uniform highp sampler2D uRoofMap;

// A place in the map of the roofs round the player, in texels.
vec2 roofPlace(vec2 xz) {
  return (xz - uRoofs.xy) / ROOF_TEXEL_METRES;
}

// Whether the roof over a texel is higher than `y`.
half roofedAt(vec2 texel, float y) {
  if (texel != clamp(texel, 0.0, ROOF_TEXELS - 0.01)) return 0.0;
  return step(y, texelFetch(uRoofMap, ivec2(texel), 0).r);
}

bool isUnderRoof(vec3 position) {
  return uRoofs.z > 0.5 && roofedAt(roofPlace(position.xz), position.y) > 0.5;
}

// How much of the weather reaches a surface. One that faces up has a margin, or a sloping roof would shelter itself.
half exposureAt(vec3 position, half3 normal) {
  if (uRoofs.z < 0.5) return 1.0;
  vec2 place = roofPlace(position.xz) - 0.5;
  float y = position.y + 0.9 * clamp01(2.0 * normal.y);
  half2 share = fract(place);
  half2 near = vec2(roofedAt(place, y), roofedAt(place + vec2(0.0, 1.0), y));
  half2 far = vec2(roofedAt(place + vec2(1.0, 0.0), y), roofedAt(place + 1.0, y));
  half2 roofed = mix(near, far, share.x);
  return 1.0 - mix(roofed.x, roofed.y, share.y);
}
