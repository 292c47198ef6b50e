#include "noise"
#include "veil-varyings"
#include "waterfall"

const float GRAVITY = 9.8;
// In metres a second. The air lets broken water fall no faster.
const float FASTEST_FALL = 15.0;

struct Sheet {
  vec3 position;
  vec3 normal;
  // Where it is in the pattern: in metres across, and in seconds that the water has taken to come.
  vec2 pattern;
  float density;
  // From 0 against the rock to 1 in the open air.
  float outer;
};

Sheet veil(Fall fall, float side, float down, float outer) {
  // Water leaps from a sheer lip in a parabola, and only tumbles down a slope.
  float sheer = clamp(0.35 * fall.height / fall.leap, 0.3, 1.0);
  float dropped = fall.height * down * mix(1.0, down, sheer);
  // Each veil bellies out and spreads as it falls, so that the fall has a body from the side.
  float belly = (1.0 - square(side)) * (0.15 + 0.5 * outer) * sqrt(aLip.w) * (0.15 + down);
  float spread = aLip.w * mix(1.08, 0.85, outer) + (0.02 + 0.035 * outer) * dropped;
  float sway = 0.012 * outer * dropped * sin(0.9 * uTime - 2.5 * down + TAU * fall.luck);
  vec3 position = aLip.xyz + fall.across * (side * spread + sway);
  position += fall.onward * (fall.leap * down * (1.0 + 0.12 * outer) + belly - 0.5 * (1.0 - down));
  position.y += 0.06 + 0.08 * outer - dropped * (1.0 + 0.2 / fall.height);

  vec3 normal = normalize(fall.onward + fall.across * (0.8 * side) + vec3(0.0, 1.2 - down, 0.0));
  // The pattern goes by how long the water has been falling, so it speeds up and is drawn out as the water is.
  float seconds = sqrt(2.0 * (dropped + 0.15) / GRAVITY + square(dropped / FASTEST_FALL)) + 0.25 * down;
  // An uneven lip parts the water into ropes, which stay where they are and fray as they fall.
  float rope = noiseAt(vec2(0.07 * side * sqrt(aLip.w) + 0.03 * outer, fall.luck)).a - 0.5;
  float density = mix(0.45, 0.12, outer) + 0.14 * down + rope * (1.5 - 0.9 * down);
  return Sheet(position, normal, vec2(side * aLip.w, seconds), density, outer);
}

// A fan of foam that spreads over the pool from where the water lands.
Sheet boil(Fall fall, float side, float away) {
  float metres = away * (2.0 + 2.2 * fall.force);
  vec3 position = aLip.xyz + fall.onward * (fall.leap - 0.5) + fall.across * (side * 1.25 * aLip.w);
  position += (fall.onward * cos(1.2 * side) + fall.across * sin(1.2 * side)) * metres;
  // It follows a stream that goes on down, and sinks into the banks.
  position.y = min(aFoot.y, waterLevelAt(position.xz, groundLevelAt(distance(position.xz, uEye.xz))));
  position.y += 0.1 + 0.1 * fall.force * square(1.0 - away) * (1.0 - side * side);
  vec2 pattern = vec2(side * (0.5 * aLip.w + 0.6 * fall.force), metres * (0.5 + 0.3 * away));
  return Sheet(position, vec3(0.0, 1.0, 0.0), pattern, 0.95 - 1.3 * sqrt(away) * (0.7 + 0.3 * away), 0.7);
}

void main() {
  Fall fall = thisFall();
  Sheet sheet;
  if (aPosition.z == 0.0) sheet = boil(fall, aPosition.x, aPosition.y);
  else sheet = veil(fall, aPosition.x, aPosition.y, (aPosition.z - 1.0) / (SHEETS - 2.0));
  gl_Position = projectedClear(sheet.position);

  vec4 scale = vec4(1.0 / 9.0, 0.5 / TAU, 1.0 / 7.0, 1.75 / TAU);
  vStrands = sheet.pattern.xyxy * scale + fall.luck + 0.37 * aPosition.z;
  vStrands.yw -= fract(uTime * scale.yw);

  float opacity = min(1.0, 12.0 * min(aPosition.y, 1.0 - aPosition.y + aPosition.z));
  opacity *= smoothRamp(1.0, 0.75, fall.faintness) * smoothstep(0.3, 1.5, distance(sheet.position, uEye));
  vVeil = vec3(aPosition.x, sheet.density, opacity * (1.0 - uSubmerged.w));
  half3 light = lightOnSpray(sheet.position + 0.5 * sheet.normal, sheet.normal);
  vec4 haze = hazeAt(sheet.position);
  vThick = shownThrough(haze, light * mix(0.68, 0.92, sheet.outer));
  vThin = shownThrough(haze, light * mix(vec3(0.15, 0.23, 0.26), vec3(0.42, 0.52, 0.56), sheet.outer));
}
