#include "basics"

// The foam round stones and in their wakes, in a window that wraps round as the player moves.
uniform mediump sampler2D uStoneWakes;

half stoneWakeAt(vec2 world) {
  return textureLod(uStoneWakes, world / STONE_WAKE_METRES, 0.0).r;
}
