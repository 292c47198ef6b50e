#include "basics"

// The sky without its clouds or lights. Haze takes this colour too, so the land meets the sky exactly.
half3 skyGradient(half3 direction) {
  // The square of half the distance keeps its precision close to the sun, where a dot product would band.
  half3 toSun = uSunDirection - direction;
  half fromSun = 0.25 * dot(toSun, toSun);
  half side = square(1.0 - fromSun);
  half low = exp2(-4.6 * max(direction.y, 0.0));
  half horizon = square(low * low);

  half3 colour = mix(uSkyTop, mix(uSkyLowAway, uSkyLow, side), low);
  colour = mix(colour, mix(uHazeAway, uHaze, side), horizon);
  colour += uHorizonGlow * (square(side * side) * low * (low + horizon));
  colour += uSunGlow * (0.012 / (0.012 + fromSun) * side);
  return mix(colour, uSubmerged.rgb, uSubmerged.w);
}
