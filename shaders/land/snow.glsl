#include "crags"

struct Snow {
  // About 0.75.
  float tone;
  // How deep in a blue hollow it lies, from 0 to nearly 2 under a crest.
  float hollow;
  // What it adds to the land's normal.
  vec2 tilt;
};

// Crests to the metre, along the wind that cut them. Whole numbers of them must fit the world's wrap.
const vec2 ACROSS_CRESTS = vec2(0.53125, 0.3125);

// A drift rises gently to a sharp crest, and falls in a scoop. This is 1 just under the crest, and 0 on the rise.
// `footprint` is how many crests a pixel spans. Once they are too fine to draw, it gives their mean.
float scoopAt(float crests, float footprint) {
  float past = fract(crests);
  // A fresh fall rounds the crest, which under its grey sky would look like a seam.
  float scoop = clamp01(past / (0.015 + 0.25 * uSnowCover + footprint)) * square(clamp01(1.0 - 1.7 * past));
  return mix(scoop, 0.17, clamp01(3.0 * footprint - 0.3));
}

// Wind heaps drifts, cuts small steps into their backs, and ripples all of it. The ripples come from the slabs' tile.
Snow snowAt(vec2 world, vec4 broad, vec4 detail, float blur) {
  vec4 drift = textureLod(uNoise, world * vec2(0.125, 0.078125) + 0.2 * broad.r, max(blur + 0.5, 0.0));
  vec4 ripples = textureLod(uCrags, world * vec2(0.5, 0.1875) + 0.16 * drift.gr, blur + 3.0);
  float weathered = 1.0 - 0.6 * uSnowCover;
  float rippled = (0.35 + 0.65 * smoothstep(0.35, 0.6, drift.r)) * weathered;
  float crests = dot(world, ACROSS_CRESTS) + 2.0 * broad.r + 0.45 * drift.r + 0.08 * drift.g + 0.012 * detail.b;
  float footprint = 0.035 * exp2(blur);
  float heaped = smoothstep(0.25, 0.65, 0.5 * (drift.r + broad.g));
  float steps = scoopAt(4.0 * crests + drift.g, 4.0 * footprint) * smoothstep(0.3, 0.7, drift.b);
  float scoop = weathered * (scoopAt(crests, footprint) * heaped + 0.45 * steps);
  return Snow(
    0.33 + 0.45 * detail.a + 0.2 * detail.b + 0.16 * drift.g,
    scoop + 0.15 * smoothstep(0.55, 0.2, drift.r) + 0.35 * rippled * clamp01(1.1 - 2.4 * ripples.r),
    (broad.ga - 0.5) * 0.3 + (drift.gr - 0.5) * 0.55 + (detail.ab - 0.5) * 0.35 + ACROSS_CRESTS * (1.5 * scoop) -
      (ripples.gb - 0.5) * vec2(1.0, 0.5) * rippled
  );
}
