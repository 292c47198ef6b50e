#include "basics"

// Snow lies in clumps on the pale, outer parts of a surface, and leaves the rest its own colour.
float snowPatch(float share, float tone) {
  return clamp01((share * max(0.45, 1.0 + 3.0 * (tone - 0.66)) - 0.42) * 3.5 + 0.5) * min(1.0, 4.0 * share);
}
