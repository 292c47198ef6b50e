#include "fire-varyings"
#include "noise"

// A teardrop that rising noise bends, and eats into from the tip. What is left of its heat gives its colour.
half4 flame(half bend, half lick) {
  half rise = 0.5 + 0.5 * vCorner.y;
  half aside = vCorner.x + (bend - 0.5) * (0.25 + 1.5 * rise);
  half heat = min(6.0 * rise, 1.0 - 0.75 * rise) - square(aside) * (1.4 + 3.4 * rise) - lick * (0.2 + 0.62 * rise);
  heat = heat * vColour.r * clamp01(5.0 - 5.0 * max(abs(vCorner.x), vCorner.y));
  half3 colour = vec3(0.95, 0.2, 0.03) + vec3(0.05, 0.44, 0.09) * clamp01(3.4 * heat) + vec3(0.0, 0.2, 0.38) * clamp01(3.0 * heat - 0.85);
  // It hides less than it adds, so tongues brighten where they overlap, and still show against a bright day.
  return vec4(colour, 0.72) * (smoothstep(0.0, 0.22, heat) * 0.6 * vColour.a);
}

void main() {
  half broad = texture(uNoise, vNoise.xy).r;
  half fine = texture(uNoise, vNoise.zw).g;
  half disc = clamp01(1.0 - dot(vCorner.xy, vCorner.xy));
  half soft = disc * mix(disc * disc, clamp01(1.3 * (broad + fine) + 0.8 * disc - 1.25), vRagged);
  gl_FragColor = vCorner.z > 0.5 ? flame(broad, fine) : vColour * soft;
}
