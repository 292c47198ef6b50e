#include "glow-pattern"
#include "water-varyings"

// Streaks carried along by the flow. Two sets take turns, each fading out before the stretch would show.
half currentStreaks() {
  half streaks = 0.0;
  for (int set = 0; set < 2; set++) {
    float age = fract(uTime * 2.5 / TAU + 0.5 * float(set));
    vec2 place = (vWorld - vFlow * (age * 3.5)) / 8.0 + 0.37 * float(set);
    // Smearing the noise along the flow draws each fleck out into a streak.
    half dash = noiseAt(place).b + noiseAt(place - 0.02 * vFlow).b + noiseAt(place - 0.04 * vFlow).b;
    streaks += smoothRamp(0.93, 0.81, dash) * (1.0 - abs(2.0 * age - 1.0));
  }
  return streaks;
}

// Flat, dark and translucent, with a glowing shore. Returns a colour and its opacity.
half4 toonWater(half depth) {
  half4 broad = texture(uNoise, vWorld / 32.0 + uTime / TAU / 100.0 * vec2(3.0, 2.0));
  half ripples = glowLine(broad.r + 0.5 * vWave.z - 0.55, 0.006) * smoothstep(0.45, 0.6, broad.g);
  half lap = fract(depth * 1.6 + fract(uTime * 0.9 / TAU) + broad.r);
  half shore = 5.0 * glowLine(depth, 0.07) + 2.6 * exp(-max(depth, 0.0) * 2.4) + 2.5 * glowLine(lap - 0.5, 0.03) * smoothRamp(0.9, 0.3, depth);
  half moving = length(vFlow);
  half current = moving > 0.05 ? 5.0 * currentStreaks() * moving * smoothRamp(70.0, 25.0, length(vToEye)) : 0.0;
  half light = 0.3 + shore * (1.0 - 0.55 * moving) + 3.0 * ripples * (1.0 - moving) + current;
  return vec4(mix(uWater.rgb, vPaint.rgb, vPaint.a) * uSkyLight + vGlow * light, depth > 0.0 ? min(0.95, 0.72 + 0.05 * light) : 0.0);
}
