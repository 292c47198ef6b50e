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
  half4 flakes = texture(uCrags, vStone * vec2(4.3, 3.7) + 0.05 * slabs.a, -0.5) - 0.5;
  half4 both = slabs + 0.55 * flakes;
  return Relief(1.0 + vRelief.z * both.r, clamp(1.0 - dot(both.gb, vRelief.xy), 0.0, 1.5), vRelief.z * both.a);
}
