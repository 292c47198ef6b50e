#include "noise"
#include "ring-map"

// The rings round a swimmer or a wader: where each began, its age in seconds, and its strength.
uniform vec4 uRings[WAKE_RINGS];

varying vec2 vUv;

// One ring in each cell of each layer, starting somewhere new every time.
vec2 rainRings() {
  vec2 slope = vec2(0.0);
  for (int layer = 0; layer < 2; layer++) {
    vec2 place = vUv * RAIN_TILE_CELLS + float(layer) * vec2(0.37, 0.59);
    vec2 cell = mod(floor(place), RAIN_TILE_CELLS);
    float cycle = uTime * (1.1 + 0.3 * float(layer)) + hashCell(cell, uint(layer)).x;
    vec4 luck = hashCell(cell, uint(layer) + 4u * uint(cycle + 1.0));
    vec2 away = fract(place) - 0.3 - 0.4 * luck.xy;
    float gap = length(away) + 1e-4;
    float age = fract(cycle);
    float fromFront = (gap - 0.27 * age) * 70.0;
    slope += away / gap * (sin(fromFront) * exp(-0.07 * fromFront * fromFront) * square(1.0 - age) * step(luck.z, 0.85 * uRain));
  }
  return slope;
}

vec2 wakeRings() {
  vec2 position = uEye.xz + (vUv - 0.5) * WAKE_METRES;
  vec2 slope = vec2(0.0);
  for (int i = 0; i < WAKE_RINGS; i++) {
    vec2 away = position - uRings[i].xy;
    float gap = length(away) + 1e-4;
    float fromFront = gap - 0.3 - 0.9 * uRings[i].z;
    slope += away / gap * (sin(fromFront * 17.0) * exp(-7.0 * fromFront * fromFront) * uRings[i].w);
  }
  return slope;
}

void main() {
  gl_FragColor = LEVEL + 0.5 * vec4(rainRings(), wakeRings()) / RING_SLOPES;
}
