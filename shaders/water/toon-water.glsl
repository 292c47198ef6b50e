#include "glow-pattern"

// Streaks carried along by the flow. Two sets take turns, each fading out before the stretch would show.
float currentStreaks(vec2 world, vec2 flow) {
  float streaks = 0.0;
  for (int set = 0; set < 2; set++) {
    float age = fract(uTime * 2.5 / TAU + 0.5 * float(set));
    float dash = 0.0;
    // Smearing the noise along the flow draws each fleck out into a streak.
    for (int i = 0; i < 3; i++) {
      dash += noiseAt((world - flow * (age * 3.5 + 0.16 * float(i))) / 8.0 + 0.37 * float(set)).b;
    }
    streaks += smoothstep(0.31, 0.27, dash / 3.0) * (1.0 - abs(2.0 * age - 1.0));
  }
  return streaks;
}

// Flat, dark and translucent, with a glowing shore. Returns a colour and its opacity.
vec4 toonWater(vec2 world, float depth, float range, vec3 colour, vec3 glow, vec2 flow) {
  vec4 broad = texture(uNoise, world / 32.0 + uTime / TAU / 100.0 * vec2(3.0, 2.0));
  float ripples = glowLine(broad.r + 0.5 * vWave.z - 0.55, 0.006) * smoothstep(0.45, 0.6, broad.g);
  float lap = fract(depth * 1.6 + uTime * 0.9 / TAU + broad.r);
  float shore = 5.0 * glowLine(depth, 0.07) + 2.6 * exp(-depth * 2.4) + 2.5 * glowLine(lap - 0.5, 0.03) * smoothstep(0.9, 0.3, depth);
  float moving = length(flow);
  float current = moving > 0.05 ? 5.0 * currentStreaks(world, flow) * moving * smoothstep(70.0, 25.0, range) : 0.0;
  float light = 0.3 + shore * (1.0 - 0.55 * moving) + 3.0 * ripples * (1.0 - moving) + current;
  return vec4(colour * uSkyLight + glow * light, min(0.95, 0.72 + 0.05 * light));
}
