#include "crags"

struct Snow {
  // About 0.75.
  half tone;
  // How deep in a blue hollow it lies, from 0 to nearly 2 under a crest.
  half hollow;
  // What it adds to the land's normal.
  half2 tilt;
};

// Crests to the metre, along the wind that cut them. Whole numbers of them must fit the world's wrap.
#define ACROSS_CRESTS vec2(0.53125, 0.3125)

// A drift rises gently to a sharp crest, and falls in a scoop. This is 1 just under the crest, and 0 on the rise.
// `footprint` is how many crests a pixel spans. Once they are too fine to draw, it gives their mean.
half scoopAt(half past, half footprint) {
  // A fresh fall rounds the crest, which under its grey sky would look like a seam.
  half scoop = clamp01(past / (0.015 + 0.25 * uSnowCover + footprint)) * square(clamp01(1.0 - 1.7 * past));
  return mix(scoop, 0.17, clamp01(3.0 * footprint - 0.3));
}

// Wind heaps drifts, cuts small steps into their backs, and ripples all of it. The ripples come from the slabs' tile.
// All that fades to a gentle swell by the share `gone`.
Snow snowAt(half4 broad, half4 detail, half blur, half pixelMetres, half gone) {
  Snow far = Snow(0.5 + 0.3 * broad.g, 0.08, 0.45 * broad.ra - 0.225);
  #ifdef DISTANT
    return far;
  #endif
  half4 drift = textureLod(uNoise, vWorld.xz * vec2(0.125, 0.078125) + 0.2 * broad.r, blur + 0.5);
  half weathered = 1.0 - 0.6 * uSnowCover;
  float crests = dot(vWorld.xz, ACROSS_CRESTS) + 2.0 * broad.r + (0.45 * drift.r + 0.08 * drift.g + 0.012 * detail.b);
  half footprint = 0.56 * pixelMetres;
  half scoop = scoopAt(fract(crests), footprint) * smoothstep(0.5, 1.3, drift.r + broad.g);
  #ifdef CLOSE_UP
    scoop += 0.45 * scoopAt(fract(4.0 * crests + drift.g), 4.0 * footprint) * smoothstep(0.3, 0.7, drift.b);
  #else
    scoop += 0.04;
  #endif
  scoop *= weathered;
  Snow snow = Snow(
    0.33 + 0.45 * detail.a + 0.2 * detail.b + 0.16 * drift.g,
    scoop + 0.15 * smoothRamp(0.55, 0.2, drift.r),
    0.3 * broad.ga + 0.55 * drift.gr + 0.35 * detail.ab - 0.6 + ACROSS_CRESTS * (1.5 * scoop)
  );
  #ifdef NEAR
    half4 ripples = textureLod(uCrags, vWorld.xz * vec2(0.4375, 0.1875) + 0.16 * drift.gr, blur + 3.0);
    half rippled = (0.35 + 0.65 * smoothstep(0.35, 0.6, drift.r)) * weathered;
    snow.hollow += 0.35 * rippled * clamp01(1.1 - 2.4 * ripples.r);
    snow.tilt -= (ripples.gb - 0.5) * vec2(1.0, 0.5) * rippled;
  #endif
  #if defined(MOUNTAINS) && !defined(NEAR)
    snow = Snow(mix(snow.tone, far.tone, gone), mix(snow.hollow, far.hollow, gone), mix(snow.tilt, far.tilt, gone));
  #endif
  return snow;
}
