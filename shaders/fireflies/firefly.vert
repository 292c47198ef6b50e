#include "haze"
#include "noise"

attribute vec3 aPosition;
// Its home and how far it drifts; then the slope of the ground there, and two numbers of its own.
attribute vec4 aHome;
attribute vec4 aHabit;

// The share that are out, how far off they show, and the radius of a glow.
uniform vec3 uSwarm;
uniform vec3 uSwarmColours[2];
uniform mat4 matrix_viewProjection;

varying vec2 vCorner;
varying vec4 vGlow;

// A speed in whole hundredths of a radian a second, so that nothing jumps when the time wraps.
float turned(float slowest, float fastest, float share) {
  return uTime * (0.01 * round(100.0 * mix(slowest, fastest, share)));
}

void main() {
  vec4 luck = hash4(uvec3(aHabit.z * 65536.0, 1u, 2u));
  float lap = turned(0.2, 0.4, luck.x) * sign(luck.y - 0.5) + TAU * luck.z;
  float wobble = turned(0.5, 1.1, luck.z) + TAU * luck.w;
  vec2 drift = aHome.w * (0.8 + 0.2 * sin(wobble)) * vec2(cos(lap), sin(lap));
  float bob = mix(0.1, 0.3, luck.w) * sin(turned(0.7, 1.3, luck.y) + TAU * luck.x);
  vec3 position = aHome.xyz + vec3(drift.x, dot(drift, aHabit.xy) + bob, drift.y);

  vec3 fromEye = position - uEye;
  float range = length(fromEye);
  float pulse = clamp01((sin(turned(0.8, 2.3, luck.w) + TAU * luck.y) - 0.2) / 0.8);
  float awake = clamp01((uSwarm.x * 1.05 - aHabit.w) * 20.0);
  float near = smoothRamp(uSwarm.y, 0.6 * uSwarm.y, distance(aHome.xz, uEye.xz)) * smoothstep(0.2, 0.6, range);
  float brightness = pulse * awake * near * (1.0 - hazeAt(position).a);
  if (brightness <= 0.0) {
    gl_Position = NOWHERE;
    return;
  }

  // A far one keeps a few pixels, or it would twinkle as it crossed them.
  float radius = max(uSwarm.z, range * 0.014);
  vec3 side = normalize(vec3(-fromEye.z, 0.0, fromEye.x + 1e-5));
  position += (side * aPosition.x + cross(side, fromEye / range) * aPosition.y) * radius;
  gl_Position = matrix_viewProjection * vec4(position, 1.0);
  vCorner = aPosition.xy;
  vGlow = vec4(uSwarmColours[int(fract(luck.x * 64.0) < 0.5)], brightness * sqrt(uSwarm.z / radius));
}
