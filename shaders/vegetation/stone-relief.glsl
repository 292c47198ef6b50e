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

// Stone is cut into the bedrock's slabs, and those into flakes. Both are read along the axis that it most nearly faces.
// The slabs' own height bends the line where two readings meet, so that it passes for one more broken edge.
Relief stoneRelief() {
  half3 facing = abs(vRelief.xyz);
  half wander = texture(uCrags, vStone.xz + 0.7 * vStone.yy).a - 0.45;
  bool fromAbove = facing.y + 0.5 * wander > max(facing.x, facing.z);
  bool alongZ = !fromAbove && facing.x + 0.7 * wander > facing.z;
  vec2 place = vec2(alongZ ? vStone.z : vStone.x, fromAbove ? vStone.z : vStone.y);
  half2 sunward = vec2(alongZ ? vSunward.z : vSunward.x, fromAbove ? vSunward.z : vSunward.y);

  half4 flakes = texture(uCrags, place * 4.7 + 0.1 * wander, -0.5) - 0.5;
  // From close by, the slabs would look out of focus. The flakes break up their edges, and take over from them.
  half4 slabs = texture(uCrags, place + 0.012 * flakes.ar, -0.5) - 0.5;
  half closeUp = clamp01(1.2 - 0.2 * vDepth);
  half4 both = slabs * (1.0 - 0.45 * closeUp) + flakes * (0.5 + 0.35 * closeUp);
  half lip = clamp01(45.0 * slabs.r + 7.0);
  half tone = 0.7 * both.r + 0.2 * lip - 0.16;
  return Relief(1.0 + vRelief.w * tone, clamp(1.0 - dot(both.gb, sunward), 0.1, 1.2), vRelief.w * (0.5 * wander + 0.3 * flakes.a + 0.05));
}
