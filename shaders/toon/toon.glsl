#include "basics"

// Steps a share of light into flat bands, with edges one pixel wide.
half toonBands(float light) {
  float steps = uToonBands - 1.0;
  float level = light * steps + 0.7;
  return clamp01((floor(level) - 1.0 + clamp01(fract(level) / (fwidth(level) + 1e-4))) / steps);
}
