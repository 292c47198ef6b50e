#include "basics"
#include "noise"

// The rings round a swimmer or a wader: where each began, its age in seconds, and its strength.
uniform vec4 uRings[6];

// Each of these returns a slope along x and z.

vec2 breezeRipples(vec2 world, float range) {
  float drift = uTime / TAU / 100.0;
  vec4 broad = texture(uNoise, world / 16.0 + drift * vec2(7.0, 4.0));
  vec4 fine = texture(uNoise, skewed(world / 16.0) + drift * vec2(-23.0, 19.0) + 0.06 * broad.r);
  vec2 slope = (broad.rg - 0.5) * 0.7 + (fine.rg - 0.5) * 0.6;
  // Under a swimmer's chin those are too broad to hide the mirror's texels.
  if (range < 4.0) slope += (textureLod(uNoise, world * 1.5 + drift * vec2(40.0, -31.0) + 0.12 * fine.r, 1.0).rg - 0.5) * (0.35 * (4.0 - range));
  return slope;
}

// One ring in each cell of each layer, starting somewhere new every time.
vec2 rainRings(vec2 world) {
  vec2 slope = vec2(0.0);
  for (int layer = 0; layer < 3; layer++) {
    vec2 place = world * 2.0 + float(layer) * vec2(0.37, 0.59);
    vec2 cell = mod(floor(place), 2.0 * WORLD_WRAP);
    float cycle = uTime * (1.1 + 0.2 * float(layer)) + hashCell(cell, uint(layer)).x;
    vec4 luck = hashCell(cell, uint(layer) + 4u * uint(cycle + 1.0));
    vec2 away = fract(place) - 0.3 - 0.4 * luck.xy;
    float gap = length(away) + 1e-4;
    float age = fract(cycle);
    float fromFront = (gap - 0.27 * age) * 70.0;
    slope += away / gap * (sin(fromFront) * exp(-0.07 * fromFront * fromFront) * square(1.0 - age) * step(luck.z, uRain));
  }
  return slope;
}

vec2 swimmerRings(vec2 position) {
  vec2 slope = vec2(0.0);
  for (int i = 0; i < 6; i++) {
    vec2 away = position - uRings[i].xy;
    float gap = length(away) + 1e-4;
    float fromFront = gap - 0.3 - 0.9 * uRings[i].z;
    slope += away / gap * (sin(fromFront * 17.0) * exp(-7.0 * fromFront * fromFront) * uRings[i].w);
  }
  return slope;
}
