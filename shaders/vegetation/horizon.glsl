#include "basics"

// terrain/sim/horizon.ts traces it: a row for each ray, and along it the slope that hides what lies beyond each ring. The
// four channels hold the least of that slope over 1 to 4 rays on either side, so one read answers for a whole plant.
uniform highp usampler2D uHorizon;
// Where it was traced from, and the room that this leaves for the head to move.
uniform vec4 uHorizonEye;

// The height up to which hills and woods hide a plant that stands at `position`.
float hiddenUpTo(vec2 position, float radius) {
  vec2 ahead = position - uHorizonEye.xz;
  float near = max(length(ahead) - radius, HORIZON_FIRST_RING);
  int ring = min(int(log(near / HORIZON_FIRST_RING) / log(HORIZON_RING_GROWTH)), HORIZON_RINGS - 1);
  float middle = (atan(ahead.y, ahead.x) / TAU + 2.0) * float(HORIZON_RAYS);
  float ray = round(middle);
  float spread = (radius + uHorizonEye.w) / near / TAU * float(HORIZON_RAYS) + abs(middle - ray);
  // A plant that spans more rays is too near to be worth asking about.
  if (spread >= 4.0) return -1e4;
  vec4 slopes = uintBitsToFloat(texelFetch(uHorizon, ivec2(ring, int(ray) & (HORIZON_RAYS - 1)), 0));
  float slope = spread < 2.0 ? (spread < 1.0 ? slopes.x : slopes.y) : spread < 3.0 ? slopes.z : slopes.w;
  return uHorizonEye.y + max(slope, -1e3) * (slope > 0.0 ? near : near + 2.0 * radius);
}
