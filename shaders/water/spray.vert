#include "noise"
#include "waterfall"

// The corner of the puff (xy), and how ragged it is (z).
varying half3 vCorner;
varying vec2 vPlace;
// As the screen shows it.
varying half4 vColour;

// One puff in so many is mist. The rest are splashes, which are thrown up where the water lands and fall back at once.
const float PUFFS_TO_A_MIST = 4.0;

void main() {
  Fall fall = thisFall();
  float mist = step(mod(aPosition.z + 0.5, PUFFS_TO_A_MIST), 1.0);
  vec4 own = hash4(uvec3(aPosition.z, 4096.0 * fall.luck, 0u));
  // Each has two lives in turn, and an even number of them before the time wraps.
  float lives = uTime / TAU * 0.02 * floor(mix(190.0, 35.0, mist) * (1.0 + 0.6 * own.x)) + own.y;
  float age = fract(lives);
  vec4 luck = hash4(uvec3(aPosition.z, 4096.0 * fall.luck, 1.0 + mod(floor(lives), 2.0)));

  float force = fall.force;
  float side = 2.0 * luck.x - 1.0;
  float travel = force * age * mix(0.25 + 0.35 * luck.y, 0.8 + 1.8 * luck.y, mist);
  vec3 middle = vec3(aLip.x, aFoot.y, aLip.z) + fall.onward * (1.08 * fall.leap + 0.3 * sqrt(aLip.w) + travel);
  middle += fall.across * (side * (0.9 * aLip.w + 0.03 * fall.height + 0.5 * travel));
  middle.xz += uWindDirection * (0.5 * mist * travel);
  middle.y += force * mix(1.6 * age * (1.0 - age) * luck.z, 0.2 + 1.7 * age * luck.z, mist);
  float radius = force * mix(0.14 + 0.24 * age, 0.55 + 0.8 * age, mist) * (0.7 + 0.6 * luck.w) + 0.15;

  vec3 sight = middle - uEye;
  float range = length(sight);
  float opacity = smoothstep(0.0, 0.15, age) * (1.0 - age) * mix(1.1, 0.125 * min(force, 5.0), mist);
  // One that would fill the view is left out.
  opacity *= smoothstep(1.7, 3.2, range / radius) * smoothRamp(SPRAY_SIGHT, 0.6 * SPRAY_SIGHT, fall.faintness) * (1.0 - uSubmerged.w);
  gl_Position = NOWHERE;
  if (opacity <= 0.0) return;

  vec3 right = normalize(vec3(-sight.z, 0.0, sight.x + 1e-5));
  vec3 position = middle + (right * aPosition.x + cross(right, sight / range) * aPosition.y) * radius;
  // Drawn as near as its nearest side would be, it does not end in a line where it meets the pool or the rock.
  gl_Position = projectedClear(mix(position, view_position, 0.6 * radius / range));
  vCorner = vec3(aPosition.xy, mix(2.6, 0.9, mist));
  vPlace = luck.zw + aPosition.xy * mix(0.16, 0.09, mist) * (1.2 - 0.4 * age);
  vColour = vec4(shownThrough(hazeAt(middle), 0.9 * lightOnSpray(middle + vec3(0.0, 0.5, 0.0), vec3(0.0, 1.0, 0.0))), opacity);
}
