#include "basics"

// One layer for each level of detail, wrapping round as the player moves. terrain/sim/ground-tile.ts lists the channels.
uniform highp sampler2DArray uGroundShape;
uniform sampler2DArray uGroundCover;
uniform sampler2DArray uGroundBiome;
uniform sampler2DArray uGroundSpecies;

vec3 groundPlace(vec2 position, float level) {
  #ifdef FAR_LAND
    // The coarsest windows are wider than the world's wrap.
    float scale = exp2(-level) / GROUND_TEXELS;
    return vec3(position * scale + fract(uWideOrigin * scale) + 0.5 / GROUND_TEXELS, level);
  #else
    return vec3((worldOf(position) * exp2(-level) + 0.5) / GROUND_TEXELS, level);
  #endif
}

// The finest level that is sure to have streamed in at this distance from the eye.
float groundLevelAt(float range) {
  return clamp(ceil(log2(range / FINEST_REACH)), 0.0, uCoarsestLevel);
}

float heightOf(vec4 shape) {
  return shape.x + shape.y;
}

vec3 normalOf(vec4 shape) {
  return vec3(shape.z, sqrt(max(0.0, 1.0 - dot(shape.zw, shape.zw))), shape.w);
}

// How much snow stays on ground whose normal is this far up.
half snowHeld(half flatness) {
  return smoothRamp(SNOW_FLATNESS.x, SNOW_FLATNESS.y, flatness);
}

// The height of the ground, and of the treetops over it.
vec2 groundAndCanopy(vec2 position, float level) {
  vec3 place = groundPlace(position, level);
  float ground = heightOf(textureLod(uGroundShape, place, 0.0));
  return vec2(ground, ground + textureLod(uGroundCover, place, 0.0).b * CANOPY_SCALE);
}

// The canopy's byte, unfiltered. Its remainder by CANOPY_SPECIES is the uppermost tree's species, and 0 is no tree.
int canopyByteAt(vec2 position, float level) {
  vec2 texel = min(fract(groundPlace(position, level).xy) * GROUND_TEXELS, GROUND_TEXELS - 1.0);
  return int(texelFetch(uGroundSpecies, ivec3(texel, level), 0).r * 255.0 + 0.5);
}
