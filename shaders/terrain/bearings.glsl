#include "basics"

// Round marks on far ground would flatten into lines, so whatever stands up from it is drawn with marks that are
// stretched towards the viewer. They keep to fixed bearings, or they would slide as the player walks.
struct Bearings {
  // Whole numbers, so that a pattern repeats with the wrapped world. Each changes only where it has no weight.
  half2 even;
  half2 odd;
  half oddness;
};

Bearings bearingsAlong(half2 toEye) {
  // A point on a square round the viewer. It is just over 8 out, so that it never rounds down.
  half2 bearing = toEye * (8.05 / max(max(abs(toEye.x), abs(toEye.y)), 1e-3));
  half2 pairs = floor(0.5 * bearing + 0.5);
  half2 off = abs(0.5 * bearing - pairs);
  return Bearings(2.0 * pairs, clamp(2.0 * floor(0.5 * bearing) + 1.0, -8.0, 8.0), clamp01(3.0 * max(off.x, off.y) - 0.25));
}
