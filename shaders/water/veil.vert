#include "veil-varyings"
#include "waterfall"

const float GRAVITY = 9.8;
// In metres a second. The air lets broken water fall no faster.
const float FASTEST_FALL = 15.0;

void main() {
  Fall fall = thisFall();
  float outer = aPosition.z / (VEILS - 1.0);
  float down = aPosition.y;
  // Water leaps from a sheer lip in a parabola, and only tumbles down a slope.
  float sheer = clamp(0.35 * fall.height / fall.leap, 0.3, 1.0);
  float dropped = fall.height * down * mix(1.0, down, sheer);

  // Each veil bellies out and spreads as it falls, so that the fall has a body from the side.
  float belly = (1.0 - square(aPosition.x)) * (0.15 + 0.5 * outer) * sqrt(aLip.w) * (0.15 + down);
  float spread = aLip.w * mix(1.08, 0.85, outer) + (0.02 + 0.035 * outer) * dropped;
  float sway = 0.012 * outer * dropped * sin(0.9 * uTime - 2.5 * down + TAU * fall.luck);
  vec3 position = aLip.xyz + fall.across * (aPosition.x * spread + sway);
  position += fall.onward * (fall.leap * down * (1.0 + 0.12 * outer) + belly - 0.5 * (1.0 - down));
  position.y += 0.06 + 0.08 * outer - dropped * (1.0 + 0.2 / fall.height);
  gl_Position = projectedClear(position);

  // The pattern goes by how long the water has been falling, so it speeds up and is drawn out as the water is.
  float seconds = sqrt(2.0 * (dropped + 0.15) / GRAVITY + square(dropped / FASTEST_FALL)) + 0.25 * down;
  float metres = aPosition.x * aLip.w;
  vec2 scrolled = fract(uTime / TAU * vec2(0.5, 1.75));
  vStrands = vec4(metres / 9.0, 0.5 * seconds / TAU - scrolled.x, metres / 7.0, 1.75 * seconds / TAU - scrolled.y);
  vStrands += fall.luck + 0.37 * aPosition.z;

  float range = distance(position, uEye);
  float opacity = min(1.0, 12.0 * down) * smoothRamp(1.0, 0.75, fall.faintness) * smoothstep(0.3, 1.5, range);
  vVeil = vec3(aPosition.x, mix(0.62, 0.2, outer) + 0.14 * down, opacity * (1.0 - uSubmerged.w));
  vec3 normal = normalize(fall.onward + fall.across * (0.8 * aPosition.x) + vec3(0.0, 1.2 - down, 0.0));
  half3 light = lightOnSpray(position + fall.onward * 0.5, normal);
  vec4 haze = hazeAt(position);
  vThick = shownThrough(haze, light * mix(0.72, 0.95, outer));
  vThin = shownThrough(haze, light * mix(vec3(0.17, 0.25, 0.28), vec3(0.45, 0.53, 0.58), outer));
}
