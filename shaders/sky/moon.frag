#include "firmament"

uniform sampler2D uMoonFace;
// The lit share of the disc (x), and the brightness of earthshine (y).
uniform vec2 uMoonPhase;

varying vec2 vDisc;
varying vec3 vDirection;
varying vec3 vSun;

const float REACH = 4.0;

// Dust throws light back the way it came (Lommel-Seeliger), so a full moon is bright right to its edge.
float sunlight(vec2 place, float pixel, float roughness) {
  float squared = dot(place, place);
  vec3 normal = vec3(place * inversesqrt(max(squared, 1.0)), sqrt(max(1.0 - squared, 0.0)));
  float facing = max(dot(normal, vSun), 0.0);
  float lit = min(2.0 * facing / (facing + normal.z + 1e-3), 1.25);
  float disc = smoothRamp(-pixel, pixel, 1.0 - sqrt(squared));
  return disc * sqrt(lit) * smoothRamp(0.0, 0.14 * (1.0 - vSun.z) / (1.0 + abs(vSun.z)) + 1e-3, facing * roughness);
}

void main() {
  vec3 direction = normalize(vDirection);
  vec3 face = texture(uMoonFace, vDisc * 0.5 + 0.5, -0.5).rgb;
  float radius = length(vDisc);

  // Four samples a pixel, or a thin crescent would crawl.
  vec2 a = dFdx(vDisc) * 0.375 + dFdy(vDisc) * 0.125;
  vec2 b = dFdy(vDisc) * 0.375 - dFdx(vDisc) * 0.125;
  float pixel = length(a) * 1.3;
  float roughness = square(face.g) * 1.5;
  float lit = sunlight(vDisc + a, pixel, roughness) + sunlight(vDisc - a, pixel, roughness);
  lit = 0.25 * (lit + sunlight(vDisc + b, pixel, roughness) + sunlight(vDisc - b, pixel, roughness));

  float disc = smoothRamp(-2.0 * pixel, 2.0 * pixel, 1.0 - radius);
  float dusk = smoothstep(-0.12, 0.08, -uSunDirection.y);
  vec3 colour = face * lit * mix(0.62, 1.05, dusk);
  colour += face * face * vec3(1.1, 1.25, 1.6) * (uMoonPhase.y * disc * smoothstep(0.05, 0.5, uStarlight));

  // The glow is in the air, so it lies over the dark side too. It leans towards the lit limb.
  float fromLight = length(vDisc - vSun.xy * 0.55 * (1.0 - uMoonPhase.x));
  float glow = square(clamp01(1.0 - radius / REACH)) / (0.6 + max(square(fromLight), 0.8));
  colour += vec3(0.75, 0.84, 1.0) * (0.7 * glow * square(uMoonPhase.x) * dusk * clamp01(1.0 - lit));

  // A low moon is dim and amber.
  colour *= exp2(-(airMass(direction) - 1.0) * mix(vec3(0.05), vec3(0.012, 0.04, 0.095), dusk));
  colour *= uNight.x * clearSkyAt(direction) * smoothstep(0.0, 0.015, direction.y);

  // It covers the sky only as far as it is bright itself, so the dark side can never show as a hole.
  colour = min(colour, 1.0);
  gl_FragColor = vec4(colour, luminance(colour));
}
