#include "basics"
#include "noise"

// The gust passing a point, from 0 in a lull to 1. WindDriver reads the same noise for what the player hears.
float gustAt(vec2 position) {
  return smoothRamp(GUST_NOISE.x, GUST_NOISE.y, noiseAt(position * uGusts.z + uGusts.xy).r);
}

// How hard the wind blows at a point: 1 is a fine day's breeze.
float windAt(float gust) {
  return uWindStrength * (1.0 + uGusts.w * (2.0 * gust - 0.7));
}

// The three ways in which a plant moves. Each gives a sway for a wind of 1, as a share of the plant's size.

float trunkSway(float phase) {
  return 0.015 * sin(uWindPhase * 1.2 + phase) + 0.005 * sin(uWindPhase * 3.5 + phase * 3.0);
}

float canopySway(float phase, vec2 local) {
  return 0.025 * sin(uWindPhase * 1.2 + phase) + 0.01 * sin(uWindPhase * 4.0 + phase * 4.0 + local.x * 10.0) +
    0.004 * sin(uWindPhase * 7.0 + phase * 2.0 + local.y * 15.0);
}

float herbSway(float phase) {
  return 0.025 * sin(uWindPhase * 2.5 + phase) + 0.008 * sin(uWindPhase * 5.0 + phase * 3.0);
}
