#include "ground"
#include "ground-colours"
#include "land-varyings"

// terrain/sim/gravel-tile.ts lists its channels.
uniform mediump sampler2D uGravel;

// 1 where the nearest water is a river or a tarn, and 0 where it is the sea, which keeps its sand.
half inlandShare() {
  return clamp01(4.0 * (vWorld.y - uWaterLevel - vLevels.x));
}

// Turns the strand to stones. Returns how high they stand here, from 0 to 1.
half addGravel(inout Ground ground, half4 broad, half4 detail, half inland) {
  half4 stones = vec4(0.4, 0.5, 0.5, 0.5);
  #ifdef NEAR
    stones = texture(uGravel, vWorld.xz / GRAVEL_TILE_METRES + 0.25 * broad.r);
  #endif
  // What is always under water has a golden film on it.
  half3 hue = mix(vec3(0.82, 0.98, 1.05), vec3(1.2, 1.08, 0.74), stones.g + clamp(-3.0 * vLevels.x, 0.0, 0.45));
  // They are splashed, and so dark, for some way up the bank.
  half tone = stones.r * (0.4 + 1.2 * detail.a) * (0.95 + 1.1 * broad.a) * (1.0 - 0.25 * clamp01(1.0 - 4.0 * abs(vLevels.x - 0.12)));
  ground.albedo = mix(ground.albedo, ROCK * hue * tone, inland);
  ground.normal.xz += (stones.ba - 0.5) * (1.3 * inland * clamp01(min(vLevels.z, 4.0 * vNormal.y - 2.0)));
  return stones.r;
}

// Spray keeps the walls round a fall wet, far above the height to which a bank is.
half sprayedShare(half mottle) {
  return clamp01(3.2 - 0.9 * vLevels.x - 2.0 * mottle) * clamp01(3.0 - 4.0 * vNormal.y);
}
