#if defined(NEAR) || defined(TOON)
  #define LIT_BY_PIXEL
#endif

// Texture coordinates, layer, and opacity.
varying vec4 vSurface;
#ifndef SHADOW_PASS
  // The light that leaves the surface, already thinned by haze, and the haze's own.
  varying vec3 vShaded;
  varying vec3 vHaze;
  #ifdef LIT_BY_PIXEL
    // What the sun adds where it is not shadowed.
    varying vec3 vSunlit;
    varying vec4 vShadow;
  #endif
  #ifdef TOON
    varying float vFacing;
  #endif
#endif
