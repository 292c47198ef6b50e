#include "basics"
#include "far-away"

attribute vec3 aPosition;
// Both ends, in the bolt's plane and in units of its height.
attribute vec4 aSegment;
// The segment's strength (x).
attribute vec4 aTraits;

// The foot (xyz) and height (w); then the level direction of its plane (xyz) and its brightness (w).
uniform vec4 uBolt[2];

// Along from the segment's middle and across, in radii of its glow.
varying vec2 vPlace;
// Half the segment's length (x) and the core's radius (y) in the same unit; the light of the core (z) and the glow (w).
varying vec4 vShape;

void main() {
  float strength = aTraits.x;
  vec2 middle = 0.5 * (aSegment.xy + aSegment.zw);
  vec2 run = aSegment.zw - aSegment.xy;
  vec2 along = normalize(run);

  // Widths go by angle, so that a far bolt is as fine as a near one and never thinner than a pixel.
  float range = distance(uBolt[0].xyz + vec3(0.0, middle.y * uBolt[0].w, 0.0), uEye);
  float glowRadians = mix(0.006, 0.034, strength * strength);
  float coreRadians = max(0.0019 * strength, 0.95 * pixelRadians());
  float glow = glowRadians * range / uBolt[0].w;
  float halfLength = 0.5 * length(run) / glow;
  vPlace = aPosition.xy * vec2(halfLength + 1.0, 1.0);
  vec2 place = middle + (along * vPlace.x + vec2(-along.y, along.x) * vPlace.y) * glow;

  // The top is lost in the cloud, and thick weather dims a far bolt without hiding it.
  float seen = uBolt[1].w * smoothstep(0.0, 0.28, 1.0 - middle.y) * exp(-0.12 * uFogDensity * range) * (1.0 - uSubmerged.w);
  vShape = vec4(halfLength, coreRadians / glowRadians, seen * strength * 2.2, seen * strength * 0.5);

  vec3 position = uBolt[0].xyz + (uBolt[1].xyz * place.x + vec3(0.0, place.y, 0.0)) * uBolt[0].w;
  gl_Position = matrix_viewProjection * vec4(position, 1.0);
  gl_Position.z = min(gl_Position.z, gl_Position.w * FARTHEST);
}
