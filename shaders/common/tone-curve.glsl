#include "basics"

// The sRGB curve under a shoulder that leaves the middle tones alone, so that picked colours come out as picked.
// Every pixel comes here, so the two are fitted with one root. It is within 2 of 255 of effects/inverse-tone-map.glsl.
half3 encoded(half3 light) {
  light = clamp(light, 0.0, 1.85);
  return light * inversesqrt(0.00325 + light * (0.78 + light * (0.173 + light * 0.2215)));
}
