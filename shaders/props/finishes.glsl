#include "noise"

// What a finish multiplies a colour by. `surface` is metres along the grain and twice across it, and then the
// finish. The noise is read along slants, so that every face of a box gets some.
half3 finishAt(vec4 surface) {
  half isWood = 1.0 - min(abs(surface.w - float(FINISH_WOOD)), 1.0);
  vec2 across = vec2(surface.y + 0.62 * surface.z, surface.z - 0.45 * surface.y);
  half4 broad = texture(uNoise, vec2(surface.x * (isWood > 0.5 ? 0.11 : 0.3) + 0.2 * across.y, across.x * 0.45));
  half4 fine = texture(uNoise, vec2(surface.x * (isWood > 0.5 ? 0.07 : 1.3) + across.y * (isWood > 0.5 ? 0.1 : 1.0), across.x * 1.7 + 0.09 * broad.r));

  half cracks = smoothRamp(0.34, 0.2, fine.g);
  half3 wood = vec3(0.62 + 0.55 * fine.g + 0.25 * fine.a) * (1.0 - 0.45 * cracks);
  // Weather bleaches wood to a silvery grey in patches.
  wood *= mix(vec3(0.92, 0.86, 0.8), vec3(1.1, 1.2, 1.36), smoothstep(0.3, 0.75, broad.g));
  half3 stone = vec3(0.45 + 0.45 * broad.g + 0.4 * fine.g + 0.25 * fine.a);
  return mix(vec3(1.0), mix(stone, wood, isWood), min(surface.w, 1.0));
}
