#include "noise"

// A line along which `value` is 0, that keeps its brightness as it gets thinner than a pixel.
half glowLine(half value, half halfWidth) {
  half sharpness = 1.0 / (fwidth(value) + 2e-4);
  return clamp01((halfWidth - abs(value)) * sharpness + 0.5) * min(1.0, 2.0 * halfWidth * sharpness);
}

// How a ground type's glow lies on it, for shares of moss, veins, cracks and spots. Far off it evens out, and
// brightens to stand in for the plants that are no longer drawn.
half glowPattern(vec2 world, float height, half4 shares, half range) {
  half4 broad = texture(uNoise, world / 32.0);
  half4 fine = texture(uNoise, skewed(world) / 64.0);
  half moss = 2.2 * glowLine(fine.b - 0.1, 0.17) * smoothstep(0.4, 0.6, broad.r) + 0.35 * smoothstep(0.52, 0.56, broad.g);
  half veins = 5.0 * glowLine(fract(height * 1.1 + 0.7 * broad.r) - 0.5, 0.035);
  half seam = broad.r - 0.5 + 0.1 * (fine.g - 0.5);
  half cracks = 3.5 * (glowLine(seam, 0.008) + 0.6 * glowLine(fine.r - 0.35, 0.007)) + 0.3 * exp(-abs(seam) * 22.0);
  half swell = fract(fract(uTime * 1.2 / TAU) + broad.r * 5.0);
  half spots = 1.6 * glowLine(broad.b - 0.1 - 0.3 * swell, 0.02) * (1.0 - swell) + 1.5 * glowLine(fine.b, 0.24) * step(0.5, broad.g);
  half near = dot(shares, vec4(moss, veins, cracks, spots)) + 0.04;
  half far = 0.04 + 1.1 * smoothstep(0.5, 0.8, texture(uNoise, world / 256.0, -2.5).a);
  return mix(near, far, smoothstep(45.0, 160.0, range));
}
