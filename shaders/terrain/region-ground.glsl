#include "clipmap"
#include "ground-colours"

// Five layers for each level of the clipmap. terrain/sim/ground-tile.ts lists the channels.
uniform sampler2DArray uGroundRegions;

// What a region says of the ground, besides its colours. These are for a land that has none.
float regionGrassHeight = 1.0;
float regionNeedles = 0.3;
float regionMoss = 0.0;

vec4 regionLayer(vec3 place, int layer) {
  vec4 texel = textureLod(uGroundRegions, vec3(place.xy, place.z * float(REGION_LAYERS) + float(layer)), 0.0);
  return vec4(texel.rgb * texel.rgb, texel.a);
}

mat4 regionLayers(vec3 place) {
  return mat4(regionLayer(place, 0), regionLayer(place, 1), regionLayer(place, 2), regionLayer(place, 3));
}

// The colour of the flowers that carpet a place, and how much of it they cover in this season.
vec4 carpetAt(vec3 place) {
  return regionLayer(place, 4) * vec4(1.0, 1.0, 1.0, uBlooming * (1.0 - uSnowCover));
}

// From here on, the ground's colours are those of the regions whose layers these are.
void enterRegions(mat4 layers) {
  turfTint = layers[0].rgb / (uGroundColours[GROUND_MEADOW].rgb + 1e-3);
  earthTint = layers[1].rgb / (uGroundColours[GROUND_DIRT].rgb + 1e-3);
  rockTint = layers[2].rgb / (uGroundColours[GROUND_ROCK].rgb + 1e-3);
  woodsTint = layers[3].rgb * mix(vec3(1.0), uWoodsTint, layers[3].a) / (uGroundColours[GROUND_FOREST].rgb + 1e-3);
  regionGrassHeight = layers[0].a * TALLEST_GRASS;
  regionNeedles = layers[1].a;
  regionMoss = 2.0 * layers[2].a - 1.0;
}

// The same for a place in the clipmap. It does nothing in a land with no regions.
void enterRegionsAt(vec3 place) {
  #ifdef REGIONS
    enterRegions(regionLayers(place));
  #endif
}
