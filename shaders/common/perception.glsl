#include "basics"

// The eye's part: exposure, and the blue-grey of night vision, which bright light escapes. What is `emitted` escapes
// both, and so keeps its colour. A shader whose pixels are many and cheap can do this for each vertex.
half3 perceived(half3 light, half3 emitted) {
  light *= uExposure;
  half drained = uNightVision * clamp01(1.2 - 1.5 * max(light.r + emitted.r, light.g + emitted.g));
  return mix(light, luminance(light) * vec3(0.62, 0.96, 1.7), drained) + emitted;
}

half3 perceived(half3 light) {
  return perceived(light, vec3(0.0));
}
