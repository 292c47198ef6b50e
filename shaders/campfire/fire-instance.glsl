#include "basics"

// Where the fire is, and its size.
attribute vec4 aFire;
// How high it burns (x), how thick its smoke is (y), a number of its own (z), and how dark the hour is (w).
attribute vec4 aBurn;
// The slope of the ground under it (xy), and whether it has stones (z).
attribute vec4 aLie;

uniform mat4 matrix_viewProjection;

// How many times something has come round, if it does so `turns` times before the time wraps. That is a whole number.
float timesRound(float turns) {
  return uTime * (turns / (100.0 * TAU));
}
