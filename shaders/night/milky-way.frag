#include "firmament"

uniform sampler2D uMilkyWay;
uniform float uBrightness;

varying vec2 vUv;
varying vec3 vDirection;

// The map's height over its width.
const vec2 MAP_SHAPE = vec2(1.0, 0.28125);

void main() {
  vec3 direction = normalize(vDirection);
  // Whole numbers of tiles round the sky, so that the band's ends meet.
  vec2 around = vUv * MAP_SHAPE;
  vec4 clumps = texture2D(uNoise, around * vec2(9.0, 12.0)) - 0.5;
  vec4 grain = texture2D(uNoise, skewed(around) * 7.0) - 0.5;

  // Pushing the lookup about frays the outlines' smooth edges.
  float light = texture2D(uMilkyWay, vUv + vec2(grain.g, clumps.g) * 0.003 / MAP_SHAPE).r;
  light *= 1.0 + 0.8 * clumps.g + 0.45 * grain.g + 0.45 * grain.a;
  vec3 colour = mix(vec3(0.62, 0.72, 1.0), vec3(1.0, 0.88, 0.78), smoothstep(0.15, 0.85, light));

  float seen = exp2(-0.22 * (airMass(direction) - 1.0)) * smoothstep(0.0, 0.1, direction.y);
  colour *= 0.24 * light * uBrightness * seen * clearSkyAt(direction) * pastMoon(direction);
  // Blending rounds to eight bits again, so this needs a dither of its own.
  float dither = hashCell(gl_FragCoord.xy, 0u).x - 0.5;
  gl_FragColor = vec4(max(colour + dither / 256.0, 0.0), 1.0);
}
