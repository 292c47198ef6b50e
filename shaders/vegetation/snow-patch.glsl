#include "basics"

// On leaves, snow lies in clumps on the pale, outer parts. On wood and stone it lies as a cap with a ragged edge.
half snowPatch(half share, half tone, half leafiness) {
  half depth = share * max(0.45, 1.0 + mix(1.1, 3.0, leafiness) * (tone - 0.66));
  return clamp01((depth - 0.42) * mix(14.0, 3.5, leafiness) + 0.5) * clamp01(4.0 * share);
}
