#include "basics"

// One repeating tile with eight broad features across. r: smooth; g: rough; b: cells; a: fine grain.
uniform mediump sampler2D uNoise;
// The same with no mip levels, so that a read need not blend two.
uniform mediump sampler2D uSharpNoise;

half4 noiseAt(vec2 place) {
  return textureLod(uSharpNoise, place, 0.0);
}

// Four independent numbers in [0, 1). Integer mixing, because hashes made from sin() band on mobile GPUs.
vec4 hash4(uvec3 key) {
  uint seed = key.x * 0x27d4eb2du ^ key.y * 0x165667b1u ^ key.z * 0x9e3779b1u;
  seed ^= seed >> 15;
  uvec4 bits = seed * uvec4(0x85ebca6bu, 0xc2b2ae35u, 0x7feb352du, 0x846ca68bu);
  bits ^= bits >> 16;
  bits *= 0x2c1b3c6du;
  return vec4(bits >> 8) / 16777216.0;
}

vec4 hashCell(vec2 cell, uint salt) {
  return hash4(uvec3(uvec2(ivec2(cell) + 65536), salt));
}

// Turned by a whole-number matrix, so that it hides the tile's rows and still repeats where the world wraps.
// It also magnifies by 5.
vec2 skewed(vec2 uv) {
  return vec2(3.0 * uv.x + 4.0 * uv.y, 3.0 * uv.y - 4.0 * uv.x);
}
