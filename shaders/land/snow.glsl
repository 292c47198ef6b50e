#include "crags"

struct Snow {
  // About 0.75.
  float tone;
  // How deep in a blue hollow it lies. The deepest are about 1.
  float hollow;
  // What it adds to the land's normal.
  vec2 tilt;
};

// Wind heaps drifts, carves their old crust into sharp steps, and ripples all of it. The slabs' tile serves for both.
Snow snowAt(vec2 world, vec4 broad, vec4 detail, float blur) {
  vec4 drift = textureLod(uNoise, world * vec2(0.125, 0.078125) + 0.2 * broad.r, max(blur + 0.5, 0.0));
  vec4 crust = textureLod(uCrags, world * vec2(0.0625, 0.125) + 0.035 * drift.rg + 0.006 * detail.b, blur + 1.2);
  vec4 ripples = textureLod(uCrags, world * vec2(0.5, 0.1875) + 0.16 * drift.gr + 0.1 * crust.a, blur + 3.0);
  float carved = (0.3 + 0.7 * smoothstep(0.3, 0.6, broad.r)) * (1.0 - 0.6 * uSnowCover);
  float rippled = (0.35 + 0.65 * smoothstep(0.35, 0.6, drift.r)) * (1.0 - 0.6 * uSnowCover);
  return Snow(
    0.33 + 0.45 * detail.a + 0.2 * detail.b + 0.16 * drift.g,
    carved * (0.3 * clamp01(1.15 - 2.3 * crust.r) + 0.4 * smoothstep(0.55, 0.1, crust.a)) + 0.3 * smoothstep(0.55, 0.2, drift.r) +
      0.55 * rippled * clamp01(1.1 - 2.4 * ripples.r),
    (broad.ga - 0.5) * 0.3 + (drift.gr - 0.5) * 0.55 + (detail.ab - 0.5) * 0.35 - (crust.gb - 0.5) * (0.9 * carved) -
      (ripples.gb - 0.5) * vec2(1.3, 0.6) * rippled
  );
}
