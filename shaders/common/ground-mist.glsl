#include "basics"
#include "noise"

// The metres above the water level in which mist thins to a third, close by. Far banks stand taller by up to the
// second figure, so that they fill the valleys and part ridge from ridge.
const vec2 MIST_HEIGHT = vec2(1.7, 14.0);

// Adds the mist on lakes and low ground to the `air` before a point. It goes behind that air, so the farthest land
// still meets the sky exactly.
vec4 misted(vec4 air, vec3 position) {
  if (uGroundMist.a == 0.0) return air;
  float range = distance(position, uEye);
  vec2 banks = textureLod(uNoise, worldOf(position.xz) / 256.0 + 0.05 * sin(uTime * vec2(0.02, 0.03)), 0.0).rg;
  float tall = MIST_HEIGHT.x + MIST_HEIGHT.y * banks.r * square(range) / (square(range) + square(200.0));
  // The mean of an exponential layer's density along the line of sight, which may be level.
  vec2 heights = max(vec2(position.y, uEye.y) - uWaterLevel, 0.0) / tall;
  vec2 densities = exp(-heights);
  float climb = heights.x - heights.y;
  float mean = abs(climb) > 0.01 ? (densities.y - densities.x) / climb : densities.x;
  // The first strides are left clear, or standing in it would only look murky.
  float depth = uGroundMist.a * mean * square(range) / (range + 25.0) * (0.3 + 2.8 * banks.r * banks.g);
  float share = 0.85 * (1.0 - exp(-depth)) * (1.0 - air.a) * (1.0 - uSubmerged.w);
  float amount = air.a + share;
  return vec4(mix(air.rgb, uGroundMist.rgb, share / (amount + 1e-6)), amount);
}
