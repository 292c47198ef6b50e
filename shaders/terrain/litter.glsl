#include "ground-colours"
#include "land-varyings"
#include "region-ground"

// For each species in the clipmap: 1 if it drops needles, and the colour of its crown.
uniform vec4 uConifers[CANOPY_FOURS];
uniform vec4 uCrowns[CANOPY_SPECIES];

// These multiply the colour of earth.
const vec3 OLD_LEAVES = vec3(1.4, 1.25, 0.95);
const vec3 NEEDLES = vec3(1.15, 1.08, 0.92);

// The colour of what has fallen on a texel of the clipmap, and the share of needles in it.
vec4 fallenOn(vec2 position) {
  int canopy = canopyByteAt(position, 0.0);
  int species = canopy % CANOPY_SPECIES;
  float needles = uConifers[species >> 2][species & 3];
  vec3 crown = uCrowns[species].rgb;
  // A crown that is much redder than it is green has turned, and is dropping its leaves.
  vec3 leaves = mix(DIRT * OLD_LEAVES, 0.7 * crown, 0.7 * clamp01(3.0 * (crown.r - crown.g)));
  return canopy == 0 ? vec4(0.0) : vec4(mix(leaves, DIRT * NEEDLES, needles), 1.0 + needles);
}

// The same at any place. Between the crowns, and from afar, it is a mixture.
vec4 litterAt(vec2 position, float range) {
  float autumn = clamp01(0.4 * (uWoodsTint.r - uWoodsTint.g));
  vec4 mixture = vec4(DIRT * mix(OLD_LEAVES, NEEDLES, regionNeedles) * (1.0 + autumn * vec3(0.6, 0.25, -0.1)), 1.0 + regionNeedles);
  #ifdef CLOSE_UP
    vec2 corner = floor(position);
    vec2 along = position - corner;
    vec4 sum = vec4(0.0);
    for (int i = 0; i < 4; i++) {
      vec2 side = vec2(i & 1, i >> 1);
      vec2 weights = mix(1.0 - along, along, side);
      vec4 fallen = fallenOn(corner + side);
      sum += (fallen.a > 0.0 ? fallen : mixture) * (weights.x * weights.y);
    }
    mixture = mix(mixture, sum, clamp01(0.06 * (GROUND_DETAIL_METRES - range)));
  #endif
  return mixture - vec4(0.0, 0.0, 0.0, 1.0);
}
