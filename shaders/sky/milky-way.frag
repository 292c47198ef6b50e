#include "dither"
#include "firmament"

uniform mediump sampler2D uMilkyWay;

varying vec2 vUv;
varying vec3 vDirection;
// Its brightness, less what the air takes.
varying half vSeen;

// The map's height over its width.
const vec2 MAP_SHAPE = vec2(1.0, 0.28125);

const float DUST_CELLS = 480.0;

// Specks fainter than any star in the catalogue, as thick as the glow is bright. Without them it reads as cloud.
half starDust(vec2 around, half light) {
  vec2 place = around * DUST_CELLS;
  half4 chance = hashCell(floor(place), 3u);
  half2 offset = fract(place) - 0.25 - 0.5 * chance.xy;
  half sigma = max(0.035, 0.46 * length(vec4(dFdx(place), dFdy(place))));
  half speck = exp(-0.5 * dot(offset, offset) / square(sigma)) * clamp01(2.0 - 10.0 * sigma);
  return speck * clamp01(8.0 * (0.65 * sqrt(light) - chance.z)) * (0.2 + 0.8 * square(chance.w));
}

void main() {
  vec3 direction = normalize(vDirection);
  // Whole numbers of tiles round the sky, so that the band's ends meet.
  vec2 around = vUv * MAP_SHAPE;
  half4 clumps = texture(uNoise, around * vec2(9.0, 12.0)) - 0.5;
  half4 grain = texture(uNoise, skewed(around) * 7.0) - 0.5;

  // Pushing the lookup about frays the outlines' smooth edges.
  half light = texture(uMilkyWay, vUv + vec2(grain.g, clumps.g) * 0.003 / MAP_SHAPE).r;
  light *= 1.0 + 0.55 * clumps.g + 0.28 * grain.g + 0.25 * grain.a;
  half3 colour = mix(vec3(0.5, 0.62, 1.0), vec3(1.0, 0.9, 0.82), smoothstep(0.1, 1.1, light));
  colour *= 0.62 * light * (0.55 + 0.45 * min(light, 1.0)) / (1.0 + 0.6 * light);
  // The glow goes on behind the moon, whose dark side would otherwise be a hole in it.
  colour += vec3(0.3, 0.31, 0.35) * (starDust(around, light) * pastMoon(direction));

  colour *= vSeen * unclouded(direction);
  // Blending rounds to eight bits again, so this needs a dither of its own.
  half dither = pixelNoise(gl_FragCoord.yx) - 0.5;
  gl_FragColor = vec4(max(colour + dither / 256.0, 0.0), 1.0);
}
