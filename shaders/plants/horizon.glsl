#include "basics"

// world/horizon.ts traces it: a row for each of 128 rays, and along it the slope that hides what lies beyond each ring.
uniform highp usampler2D uHorizon;
uniform vec3 uHorizonEye;

// The height up to which hills and woods hide a plant that stands at `position`.
float hiddenUpTo(vec2 position, float radius) {
  vec2 ahead = position - uHorizonEye.xz;
  float near = max(length(ahead) - radius, 7.0);
  int ring = min(int(log(near / 7.0) / log(1.19)), 27);
  int first = int(atan(ahead.y, ahead.x) / TAU * 128.0 + 127.0);
  float slope = 1e3;
  for (int ray = 0; ray < 4; ray++) {
    slope = min(slope, uintBitsToFloat(texelFetch(uHorizon, ivec2(ring >> 2, (first + ray) & 127), 0)[ring & 3]));
  }
  return uHorizonEye.y + max(slope, -1e3) * (slope > 0.0 ? near : near + 2.0 * radius);
}
