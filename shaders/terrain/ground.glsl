#include "basics"

// Close-up turf, leaf litter, grit and sand.
uniform mediump sampler2D uGroundDetail;

// It multiplies the colour of grass.
const half3 MOSS = vec3(1.35, 1.35, 0.95);

struct Ground {
  half3 albedo;
  half3 normal;
  // How much grass stands on it, and a fine grain about a half.
  half grassy;
  half grain;
  // How well it would mirror the sky if it were wet.
  half smoothness;
  // Two noises, some 6 m across.
  half2 broad;
  // How much of the sun its own relief lets by.
  half sunlit;
};

// Turns a soft share into a ragged edge.
half ragged(half share, half noise, half softness) {
  return clamp01(0.5 + (share - 0.5 + (noise - 0.5) * 4.0 * share * (1.0 - share)) * (0.7 / softness));
}

// The noise at which that edge lies.
half raggedEdge(half share) {
  return 0.5 + (0.5 - share) / max(4.0 * share * (1.0 - share), 0.01);
}
