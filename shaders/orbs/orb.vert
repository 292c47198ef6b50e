#include "haze"

// A corner (xy), and which square it belongs to (z): 0 is the orb, and the rest are the motes round it.
attribute vec3 aPosition;
// Where it hovers (xyz), and a phase of its own (w).
attribute vec4 aPlace;
// Its colour (rgb), and how far its burst has gone (w), from 0 before it is collected to 1.
attribute vec4 aLook;

uniform mat4 matrix_viewProjection;
uniform vec4 uOrb[2];
#define CORE_RADIUS uOrb[0].x
#define GLOW_RADIUS uOrb[0].y
#define FLUTTER uOrb[0].z
#define REACH uOrb[0].w
#define FLUTTER_TIME uOrb[1].x

// In radii of the glow.
varying vec2 vOffset;
varying vec3 vColour;
// How strongly it shows, and the core's radius in radii of the glow.
varying vec2 vShape;

const float HALO_RADII = 2.6;
const float MOTE_METRES = 22.0;

vec3 flutter(float time, vec3 phase) {
  float bob = sin(time * 2.8 + phase.x) * 0.04 + sin(time * 4.3 + phase.y) * 0.025 + sin(time * 7.1 + phase.z) * 0.012;
  vec2 angles = time * vec2(3.5, 6.2) + phase.yz;
  return FLUTTER * vec3(dot(sin(angles), vec2(0.03, 0.015)), bob, dot(cos(angles), vec2(0.03, 0.015)));
}

void main() {
  vec3 phase = aPlace.w * TAU * vec3(1.0, 7.0, 13.0);
  float burst = aLook.w;
  float spread = 1.0 - square(1.0 - burst);
  float range = distance(aPlace.xyz, uEye);
  vec4 air = airAt(aPlace.xyz);
  float strength = smoothRamp(REACH, 0.7 * REACH, range) * (1.0 - air.a) * (1.0 - misted(air, aPlace.xyz).a);
  vec3 centre = aPlace.xyz;
  float radius = GLOW_RADIUS;
  if (aPosition.z < 0.5) {
    float pulse = 1.0 + sin(uTime * 3.6 + phase.y) * 0.2 + sin(uTime * 5.9 + phase.z) * 0.1;
    centre += flutter(FLUTTER_TIME, phase);
    radius *= pulse * (1.0 + spread);
    strength *= square(clamp01(1.0 - 2.5 * burst));
    vShape.y = min(CORE_RADIUS / radius, 1.0);
  } else {
    // Each mote drifts down from the orb and fades, over and over. A burst flings them all out.
    float life = fract(uTime * 2.0 / TAU + aPosition.z * 0.618 + aPlace.w);
    float bearing = aPosition.z * 2.4 + phase.x + 2.0 * life;
    vec2 outward = vec2(cos(bearing), sin(bearing)) * (0.4 + 0.9 * life + 2.5 * spread);
    float rise = 0.4 - 2.2 * life * life + spread * (2.0 + 2.0 * sin(aPosition.z * 5.0));
    centre += GLOW_RADIUS * vec3(outward.x, rise, outward.y);
    radius *= 0.07;
    strength *= mix(sin(life * TAU / 2.0), 1.0, clamp01(8.0 * burst)) * (1.0 - burst * burst);
    strength *= smoothRamp(MOTE_METRES, 0.4 * MOTE_METRES, range);
    vShape.y = 0.5;
  }
  // Smaller than a pixel it would flicker, so far away it holds its size, and dims instead.
  float shown = max(radius, range * (aPosition.z < 0.5 ? 0.006 : 0.0016));
  vShape.x = strength * sqrt(radius / shown) * smoothstep(0.15, 0.45, distance(centre, uEye));
  vOffset = aPosition.xy * HALO_RADII;
  vColour = aLook.rgb;

  vec3 toEye = normalize(uEye - centre);
  vec3 right = normalize(vec3(toEye.z, 0.0, -toEye.x) + vec3(1e-5, 0.0, 0.0));
  vec3 position = centre + (right * vOffset.x + cross(toEye, right) * vOffset.y) * shown;
  gl_Position = vShape.x > 0.003 ? matrix_viewProjection * vec4(position, 1.0) : NOWHERE;
}
