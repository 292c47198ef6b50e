#include "clipmap"

// An instance is four quarters of patches. This is a corner of a quarter's grid, and which of the four it is in.
attribute vec3 aPosition;
attribute vec4 aQuarterX;
attribute vec4 aQuarterZ;
attribute vec4 aQuarterLevel;

// The reach of the finest level and of the coarsest, and the share of its reach at which each level starts to morph into the next.
// Last, what stands for the finest's reach in the levels that draw a mountain's skyline.
uniform vec4 uPatchReach;

struct PatchVertex {
  vec2 position;
  vec3 fine;
  vec3 coarse;
  float level;
  float morph;
};

// Towards the end of its level's reach, every other vertex slides onto its neighbour. By then the patch is the next
// level's grid exactly, so there is neither a crack nor a pop.
PatchVertex patchVertex() {
  vec4 which = vec4(equal(aPosition.zzzz, vec4(0.0, 1.0, 2.0, 3.0)));
  float level = dot(aQuarterLevel, which);
  // The rest of a single square's grid folds onto its edges.
  vec2 corner = level == ONE_SQUARE ? min(aPosition.xy, 1.0) : aPosition.xy;
  level = max(level, 0.0);
  float step = exp2(level);
  vec2 position = vec2(dot(aQuarterX, which), dot(aQuarterZ, which)) + corner * step;
  float finest = level < FIRST_SKYLINE_LEVEL ? uPatchReach.x : uPatchReach.w;
  float share = distance(position, uEye.xz) / (level < uCoarsestLevel ? finest * step : uPatchReach.y);
  float morph = level <= uCoarsestLevel ? clamp01((share - uPatchReach.z) / (0.99 - uPatchReach.z)) : 0.0;
  position -= mod(aPosition.xy, 2.0) * step * morph;
  return PatchVertex(position, groundPlace(position, min(level, uCoarsestLevel)), groundPlace(position, min(level + 1.0, uCoarsestLevel)), level, morph);
}

vec4 readGround(highp sampler2DArray map, PatchVertex at) {
  return mix(textureLod(map, at.fine, 0.0), textureLod(map, at.coarse, 0.0), at.morph);
}

// Where a vertex is drawn. At the end of their reach mountains sink behind the horizon, so that none is seen to come or go.
vec3 sunkAtReach(vec3 position) {
  #ifdef FAR_LAND
    position.y -= max(position.y - uWaterLevel, 0.0) * smoothRamp(0.8 * uLandReach, uLandReach, distance(position.xz, uEye.xz));
  #endif
  return position;
}

// A level view from a whole metre puts a row of vertices exactly beside the eye, which some rasterisers cannot clip.
vec4 clippable(vec4 projected) {
  return vec4(projected.xyz, abs(projected.w) < 1e-3 ? -1e-3 : projected.w);
}
