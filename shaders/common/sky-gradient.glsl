#include "basics"

// The sky without its clouds or lights. Haze takes this colour too, so the land meets the sky exactly.
vec3 skyGradient(vec3 direction) {
  float up = max(direction.y, 0.0);
  float sunward = dot(direction, uSunDirection) * 0.5 + 0.5;
  float side = sunward * sunward;
  float low = exp2(-4.6 * up);
  float horizon = square(low * low);

  vec3 colour = mix(uSkyTop, mix(uSkyLowAway, uSkyLow, side), low);
  colour = mix(colour, mix(uHazeAway, uHaze, side), horizon);
  colour += uHorizonGlow * (square(side * side) * low * (low + horizon));
  colour += uSunGlow * (0.012 / (1.012 - sunward) * side);
  return mix(colour, uSubmerged.rgb, uSubmerged.w);
}
