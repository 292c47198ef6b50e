#include "basics"

// The eye's part: exposure, and the blue of night and of evening shade, which bright light escapes. What is `emitted`
// escapes both, and so keeps its colour. A shader whose pixels are many and cheap can do this for each vertex.
half3 perceived(half3 light, half3 emitted) {
  light *= uExposure;
  half drained = uDrain.x * clamp01(1.2 - uDrain.y * max(light.r + emitted.r, light.g + emitted.g));
  return mix(light, luminance(light) * uDrainTint, drained) + emitted;
}

half3 perceived(half3 light) {
  return perceived(light, vec3(0.0));
}
