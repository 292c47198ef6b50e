#include "plant-varyings"

// terrain/sim/crags.ts paints it.
uniform mediump sampler2D uCrags;

struct Relief {
  // Each multiplies what a flat face would have.
  half tone;
  half sun;
  // About 0.
  half height;
};

// Stone is cut into the bedrock's slabs, and those into flakes, at the same size however large the rock is.
Relief stoneRelief() {
  half4 slabs = texture(uCrags, vStone, -0.5) - 0.5;
  half4 flakes = texture(uCrags, vStone * vec2(5.3, 5.9) + 0.1 * slabs.a, -0.5) - 0.5;
  half4 both = slabs + 0.5 * flakes;
  // A crevice's shade would look out of focus from close by, so the flakes give it a sharp, ragged lip.
  half lip = clamp01(40.0 * slabs.r + 9.0 * flakes.a + 6.0);
  half tone = 0.55 * slabs.r + 0.6 * flakes.r + 0.17 * lip - 0.1;
  return Relief(1.0 + vRelief.z * tone, clamp(1.0 - 0.7 * dot(both.gb, vRelief.xy), 0.25, 1.25), vRelief.z * (both.a + 0.1));
}
