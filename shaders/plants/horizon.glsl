#include "basics"

// world/horizon.ts traces it: a row for each ray, and along it the slope that hides what lies beyond each ring.
// render/horizon-map.ts gives the defines.
uniform highp usampler2D uHorizon;
// Where it was traced from, and the room that this leaves for the head to move.
uniform vec4 uHorizonEye;

// A plant that spans more rays than this is too near to be worth asking about.
const int MOST_RAYS = 10;

// The height up to which hills and woods hide a plant that stands at `position`.
float hiddenUpTo(vec2 position, float radius) {
  vec2 ahead = position - uHorizonEye.xz;
  float near = max(length(ahead) - radius, FIRST_RING);
  int ring = min(int(log(near / FIRST_RING) / log(RING_GROWTH)), RINGS - 1);
  float middle = (atan(ahead.y, ahead.x) / TAU + 2.0) * float(RAYS);
  float spread = (radius + uHorizonEye.w) / near / TAU * float(RAYS);
  int first = int(middle - spread);
  int last = int(middle + spread) + 1;
  if (last - first >= MOST_RAYS) return -1e4;
  float slope = 1e3;
  for (int ray = first; ray <= last; ray++) {
    slope = min(slope, uintBitsToFloat(texelFetch(uHorizon, ivec2(ring >> 2, ray & (RAYS - 1)), 0)[ring & 3]));
  }
  return uHorizonEye.y + max(slope, -1e3) * (slope > 0.0 ? near : near + 2.0 * radius);
}
