#include "frame"

// The plants that one draw shows, in rows, with two texels each.
uniform highp usampler2D uListedPlants;

// vegetation/sim/plant-tile.ts describes the parts.
struct ListedPlant {
  vec4 place;
  vec4 colourRank;
  vec4 pose;
  vec4 kind;
  int firstVertex;
};

vec4 unpackBytes(uint word) {
  return vec4((uvec4(word) >> uvec4(0, 8, 16, 24)) & 255u) / 255.0;
}

ListedPlant listedPlant(int number) {
  ivec2 texel = ivec2(2 * (number & (ROW_PLANTS - 1)), number >> ROW_BITS);
  uvec4 words = texelFetch(uListedPlants, texel + ivec2(1, 0), 0);
  vec4 place = uintBitsToFloat(texelFetch(uListedPlants, texel, 0));
  uvec4 kind = (uvec4(words.z) >> uvec4(0, PLANT_BITS, 16, 24)) & uvec4((1 << PLANT_BITS) - 1, 15, 255, 255);
  return ListedPlant(place, unpackBytes(words.x), unpackBytes(words.y), vec4(kind), int(words.w));
}
