#include "basics"

// On leaves, snow lies in clumps on the pale, outer parts. On wood and stone it lies as a cap with a ragged edge.
float snowPatch(float share, float tone, float leafiness) {
  float depth = share * max(0.45, 1.0 + mix(1.1, 3.0, leafiness) * (tone - 0.66));
  return clamp01((depth - 0.42) * mix(14.0, 3.5, leafiness) + 0.5) * min(1.0, 4.0 * share);
}
