#include "basics"

// The cloud map's heaps, for a desktop: the same clouds in the same places, with shorter steps, two more sizes of
// billow, and light that is marched to instead of guessed at.

const int FINE_STEPS = 160;
const int LIGHT_STEPS = 5;

float fineDensityAt(vec2 position, float height, float heap) {
  float inside = erodedAt(position, height, heap);
  if (inside < -0.02) return 0.0;
  float fray = 0.65 * billowAt(position, height, 9.0) + 0.35 * billowAt(position, height, 21.0);
  return clamp01((inside + 0.02 - 0.05 * fray) * 36.0);
}

// The depth of cloud between a point and the light, in steps that double.
float depthToLight(vec2 position, float height) {
  float depth = 0.0;
  float stride = 16.0;
  for (int i = 0; i < LIGHT_STEPS; i++) {
    vec2 at = position + uCloudLight.xz * stride;
    float atHeight = height + uCloudLight.y * stride / CUMULUS_DEPTH;
    float heap = heapAt(at, atHeight);
    depth += sqrt(stride) * (i < 2 ? fineDensityAt(at, atHeight, heap) : densityAt(at, atHeight, heap));
    stride *= 2.0;
  }
  return depth * 0.065;
}

vec3 heapedClouds(vec3 direction) {
  float near = rangeTo(CUMULUS_BASE, direction.y);
  float far = rangeTo(CUMULUS_BASE + CUMULUS_DEPTH, direction.y);
  float glow = forwardGlow(direction);
  vec3 sum = vec3(0.0);
  float through = 1.0;
  float range = near;
  for (int i = 0; i < FINE_STEPS && through > 0.02 && range < min(far, CUMULUS_SIGHT); i++) {
    float height = (range - near) / (far - near);
    vec2 position = uEye.xz + direction.xz * range;
    float heap = heapAt(position, height);
    float stride = 4.5 + 0.0032 * range;
    range += max(stride, -heap * 900.0);
    if (heap <= -0.02) continue;
    float density = fineDensityAt(position, height, heap);
    if (density <= 0.0) continue;

    float depth = depthToLight(position, height);
    float direct = 0.66 * exp(-depth * 1.3) + 0.13 * exp(-depth * 0.35) + glow * exp(-depth * 1.6 - density);
    float overhead = height + 45.0 / CUMULUS_DEPTH;
    float roof = densityAt(position, overhead, heapAt(position, overhead));
    float ambient = clamp01(skyLightIn(position, height, heap) + 0.1 - 0.16 * roof);
    float opacity = 1.0 - exp(-density * stride * 0.036);
    sum += vec3(direct, ambient, 1.0) * (opacity * through * square(smoothRamp(CUMULUS_SIGHT, 500.0, range)));
    through *= 1.0 - opacity;
  }
  return sum;
}
