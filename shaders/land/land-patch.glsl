#include "ground-map"

// A corner of the patch's grid, and the patch: its corner's x and z, and its level.
attribute vec2 aPosition;
attribute vec4 aPatch;

// The reach of level 0, and the share of its reach at which each level starts to melt into the next.
uniform vec2 uPatchReach;

struct PatchVertex {
  vec2 position;
  vec3 fine;
  vec3 coarse;
  float melt;
};

// Towards the end of its level's reach, every other vertex slides onto its neighbour. By then the patch is the next
// level's grid exactly, so there is neither a crack nor a pop.
PatchVertex patchVertex() {
  float level = aPatch.z;
  float step = exp2(level);
  vec2 position = aPatch.xy + aPosition * step;
  float share = distance(position, uEye.xz) / (uPatchReach.x * step);
  float melt = level < 3.5 ? clamp01((share - uPatchReach.y) / (0.99 - uPatchReach.y)) : 0.0;
  position -= mod(aPosition, 2.0) * step * melt;
  return PatchVertex(position, groundPlace(position, level), groundPlace(position, min(level + 1.0, 4.0)), melt);
}

vec4 readGround(highp sampler2DArray map, PatchVertex at) {
  return mix(textureLod(map, at.fine, 0.0), textureLod(map, at.coarse, 0.0), at.melt);
}

// A level view from a whole metre puts a row of vertices exactly beside the eye, which some rasterisers cannot clip.
vec4 clippable(vec4 projected) {
  return vec4(projected.xyz, abs(projected.w) < 1e-3 ? -1e-3 : projected.w);
}
