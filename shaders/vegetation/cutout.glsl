#include "basics"

#ifndef VERTEXSHADER
  // Sharpens a filtered alpha to an edge one pixel wide, which alpha-to-coverage then smooths.
  half sharpened(half alpha) {
    return clamp01((alpha - 0.5) / max(fwidth(alpha), 0.01) + 0.5);
  }
#endif

// Twigs are finer than a pixel, and are left as a haze. With no multisampling there is none, so they are thickened.
half twigGain() {
  return 1.15 + 2.0 * uCutoff;
}

// A gain and a bias that do the same for a picture that is seldom magnified, and need no derivative.
half2 coverageRamp(half sharpness, bool twigs) {
  return twigs ? vec2(twigGain(), 0.0) : vec2(sharpness, 0.5 - 0.5 * sharpness);
}
