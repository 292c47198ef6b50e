#include "noise"

// Ripples gather the sun into a net of light on a shallow bed. Returns what multiplies it. `swell` is a broad
// noise, which bends the net out of its rows and leaves it bright in patches.
half causticsAt(vec2 world, half depth, half range, half2 swell) {
  half strength = clamp01(min(4.3 * depth - 0.1, 2.15 - 0.83 * depth)) * clamp01(1.67 - range / 18.0);
  // By night the water hides its bed.
  strength *= clamp01(1.0 - 2.0 * uNightVision);
  if (strength <= 0.0) return 1.0;
  float drift = uTime / TAU / 100.0;
  half blur = log2(range) - 1.5;
  half4 first = textureLod(uNoise, world / 4.0 + drift * vec2(14.0, 9.0) + 0.22 * swell, blur);
  #if SHADING == 0
    half second = 0.4 * first.b + 0.6 * first.g;
  #else
    half second = textureLod(uNoise, skewed(world) / 32.0 + drift * vec2(-12.0, 15.0) + 0.11 * first.rg, blur).b;
  #endif
  // Cells are high along their borders.
  half net = square(clamp01(1.5 * (first.b + second) - 1.15));
  return 1.0 + strength * clamp(2.0 * swell.x - 0.3, 0.3, 1.0) * (2.2 * net - 0.4);
}
