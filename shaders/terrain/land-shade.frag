#include "clipmap"
#include "lighting"

varying vec2 vUv;

// Walks from each spot towards the light, and keeps the highest shadow that hills and trees throw back onto it.
void main() {
  vec2 offset = vUv * LAND_SHADE_SPAN - worldOf(uEye.xz);
  offset -= LAND_SHADE_SPAN * round(offset / LAND_SHADE_SPAN);
  vec2 position = uEye.xz + offset;
  float run = max(length(uKeyDirection.xz), 0.05);
  vec2 towards = uKeyDirection.xz / run;
  float rise = uKeyDirection.y / run;

  float ground = groundAndCanopy(position, groundLevelAt(length(offset))).x;
  vec2 tops = vec2(0.0);
  float gone = 1.0;
  for (int i = 0; i < 22 && gone * rise < 70.0; i++) {
    vec2 at = position + towards * gone;
    // Sinking what blocks the light a little keeps gentle bumps from shading themselves.
    vec2 blockers = groundAndCanopy(at, groundLevelAt(distance(at, uEye.xz))) - ground - gone * rise - 0.2;
    tops = max(tops, blockers);
    gone += 0.8 + gone * 0.21;
  }
  gl_FragColor = vec4(tops / LAND_SHADE_DEPTH, 0.0, 1.0);
}
