#include "range-shade"

// The metres above its own level in which mist thins to an eighth, close by. Far banks stand taller by up to the
// second figure, so that they fill the valleys and part ridge from ridge.
const vec2 MIST_HEIGHT = vec2(4.5, 22.0);
// The first strides are left clear, or standing in it would only look murky.
const float CLEAR_METRES = 9.0;
const float SHEET_METRES = 7.0;

// The height at which mist is thickest, on the way to a point.
float mistLevelAt(vec3 position) {
  #ifdef FAR_LAND
    return min(uMistLevel, rangeShadeAt(position.xz).floor + 3.0);
  #else
    return uMistLevel;
  #endif
}

// The mean density along the line of sight, of what thins as the cube of its height above `level`.
float meanDensity(vec3 position, float level, float tall) {
  vec2 ends = 1.0 + max(vec2(position.y, uEye.y) - level, 0.0) / tall;
  return 0.5 * (ends.x + ends.y) / square(ends.x * ends.y);
}

// Adds the mist on lakes and low ground to the `air` before a point. It goes behind that air, so the farthest land
// still meets the sky exactly. Every vertex of every plant comes here, so it makes do with no texture and no exp().
vec4 groundMisted(vec4 air, vec3 position) {
  float beyond = distance(position, uEye) - CLEAR_METRES;
  if (uGroundMist.a * beyond <= 0.0) return air;
  // Two slanting rows of banks pass each other. Whole numbers of them fit the world's wrap, and time's of 100 TAU.
  vec2 rows = worldOf(position.xz) * mat2(71.0, 29.0, -37.0, 101.0) / WORLD_WRAP + vec2(2.0, -3.0) * (0.01 * uTime / TAU);
  vec2 waves = abs(2.0 * fract(rows) - 1.0);
  // The far land's vertices are too few to draw them, so there they even out.
  float bank = 0.5 + 0.5 * (waves.x + waves.y - 1.0) * clamp01(1.5 - beyond / 160.0);
  float tall = MIST_HEIGHT.x + MIST_HEIGHT.y * bank * square(beyond) / (square(beyond) + square(200.0));
  float mean = meanDensity(position, mistLevelAt(position), tall);
  #ifdef FAR_LAND
    // A long valley is never full of it from end to end.
    mean /= 1.0 + beyond / 500.0;
  #endif
  // It settles in level sheets, which show against the trunks and crowns behind them.
  float sheet = smoothstep(0.25, 0.85, abs(2.0 * fract((position.y - uWaterLevel) / SHEET_METRES + 0.25 * waves.x) - 1.0));
  mean *= mix(1.0, 0.55 + 1.3 * sheet, clamp01(1.5 - beyond / 160.0));
  float depth = uGroundMist.a * mean * square(beyond) / (beyond + 12.0) * (0.4 + 2.0 * bank);
  float share = depth / (1.0 + depth) * (1.0 - air.a) * (1.0 - uSubmerged.w);
  float amount = air.a + share;
  return vec4(mix(air.rgb, uGroundMist.rgb, share / (amount + 1e-6)), amount);
}
