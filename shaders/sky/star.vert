#include "far-away"
#include "firmament"

// A corner (xy), and the star's number (z). The first are the planets.
attribute vec3 aPosition;
// The direction on J2000 axes (xyz) and the magnitude (w).
attribute vec4 aStar;
// B-V.
attribute float aColourIndex;

uniform vec4 uPlanets[PLANET_COUNT];

// From the centre, in standard deviations of the core.
varying vec2 vOffset;
varying vec3 vColour;
// The core's peak (x), the halo's (y), and the quad's reach (z).
varying vec3 vShape;

// Any narrower, and a star's light would change as it slid from pixel to pixel.
const float SHARPEST_PIXELS = 0.66;
const float SHARPEST_RADIANS = 0.00048;

vec3 starColour(float colourIndex) {
  vec3 colour = mix(vec3(0.62, 0.76, 1.0), vec3(1.0, 0.98, 0.96), smoothstep(-0.3, 0.55, colourIndex));
  return mix(colour, vec3(1.0, 0.68, 0.44), smoothstep(0.5, 1.8, colourIndex));
}

void main() {
  bool isPlanet = int(aPosition.z) < PLANET_COUNT;
  vec4 star = isPlanet ? uPlanets[min(int(aPosition.z), PLANET_COUNT - 1)] : vec4(uStarsToWorld * aStar.xyz, aStar.w);
  vec3 direction = star.xyz;
  float air = airMass(direction);
  float magnitude = star.w + 0.17 * (air - 1.0);
  float seen = clamp01((uNight.y - magnitude) / 1.6) * smoothstep(0.0, 0.03, direction.y);
  seen *= uNight.x * clearSkyAt(direction) * pastMoon(direction);

  // Planets are discs, too wide for the air to unsettle. Whole speeds keep the loop in uTime unseen.
  vec4 chance = hash4(uvec3(uint(aPosition.z), 7u, 1u));
  vec2 waves = sin(uTime * floor(vec2(2.0, 7.0) + chance.xy * vec2(3.0, 7.0)) + chance.zw * TAU);
  float twinkle = isPlanet ? 0.0 : uNight.w * min(0.6 + 0.4 * air, 3.0) * waves.x * waves.y;

  // A screen cannot hold the real range, so it is squeezed, and what will not fit goes into size and a halo.
  float light = exp2(-0.62 * (magnitude - 4.3)) * uNight.z * seen * max(1.0 + twinkle, 0.0);
  float natural = SHARPEST_RADIANS / pixelRadians();
  float sigma = max(natural, SHARPEST_PIXELS);
  light *= sqrt(natural / sigma);
  sigma *= pow(max(light, 1.0), 0.27);
  float halo = 0.16 * smoothstep(0.6, 8.0, light);
  float reach = 3.2 + 60.0 * halo;

  vOffset = aPosition.xy * reach;
  vShape = vec3(light < 1.0 ? light : pow(light, 0.25), halo, reach);
  // The eye sees little colour in a faint star.
  vColour = mix(vec3(0.85, 0.9, 1.0), starColour(aColourIndex + 0.04 * (air - 1.0)), clamp01(0.45 + light));

  vec4 clip = atInfinity(direction);
  clip.xy += vOffset * sigma * 2.0 * viewport_size.zw * clip.w;
  gl_Position = light > 0.004 && clip.w > 0.0 ? clip : NOWHERE;
}
