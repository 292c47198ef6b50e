#include "basics"

// Close-up turf, leaf litter, grit and sand.
uniform sampler2D uGroundDetail;
// Its mean, which it fades to.
const vec4 PLAIN_DETAIL = vec4(0.433, 0.437, 0.486, 0.497);

struct Ground {
  vec3 albedo;
  vec3 normal;
  // How much grass stands on it, and a fine grain about a half.
  float grassy;
  float grain;
  // How well it would mirror the sky if it were wet.
  float smoothness;
  // Two noises, some 6 m across.
  vec2 broad;
  // How much of the sun its own relief lets by.
  float sunlit;
};

// Turns a soft share into a ragged edge.
float ragged(float share, float noise, float softness) {
  return clamp01(0.5 + (share - 0.5 + (noise - 0.5) * 4.0 * share * (1.0 - share)) * (0.7 / softness));
}

// The noise at which that edge lies.
float raggedEdge(float share) {
  return 0.5 + (0.5 - share) / max(4.0 * share * (1.0 - share), 0.01);
}
