#include "basics"
#include "noise"

// Ripples gather the sun into a net of light on a shallow bed. Returns what multiplies it. `swell` is a broad
// noise, which bends the net out of its rows and leaves it bright in patches.
float causticsAt(vec2 world, float depth, float range, vec2 swell) {
  float strength = smoothstep(0.02, 0.25, depth) * smoothstep(2.6, 1.4, depth) * smoothstep(30.0, 12.0, range);
  // By night the water hides its bed.
  strength *= clamp01(1.0 - 2.0 * uNightVision);
  if (strength <= 0.0) return 1.0;
  float drift = uTime / TAU / 100.0;
  float blur = log2(range) - 1.5;
  vec4 first = textureLod(uNoise, world / 4.0 + drift * vec2(14.0, 9.0) + 0.22 * swell, blur);
  float second = textureLod(uNoise, skewed(world / 32.0) + drift * vec2(-12.0, 15.0) + 0.11 * first.rg, blur).b;
  // Cells are high along their borders.
  float net = square(clamp01(1.5 * (first.b + second) - 1.15));
  return 1.0 + strength * (0.3 + 0.7 * smoothstep(0.3, 0.65, swell.x)) * (2.2 * net - 0.4);
}
