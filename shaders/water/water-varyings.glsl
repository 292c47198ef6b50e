#include "basics"

varying vec2 vWorld;
varying vec3 vToEye;
// The surface's slope along x and z, its height above the level, and the depth under it.
varying half4 vWave;
varying half4 vHaze;
#if defined(TOON) && defined(LAND_FEATURES)
  #define TOON_WATER
  varying half4 vPaint;
  varying half3 vGlow;
  varying half2 vFlow;
#else
  varying half3 vKeyLight;
  #if SHADING == 0
    // The sky that level water would mirror, without its clouds. The key light is shadowed already.
    varying half3 vSky;
  #else
    varying vec4 vShadow;
  #endif
  // How much the nearest ripples (x), the rain's rings (y), the wake (z) and foam (w) show at this range.
  varying half4 vNearness;
  // How tight the glitter is (x), and how bright (y).
  varying half2 vGlitter;
  // How far the surf has run in (x), how thick it lies (y), and the foam on a crest (z).
  varying half3 vSurf;
#endif

// The colour of deep water, and how quickly it hides the bed, a metre.
uniform mediump vec4 uWater;
// The depth that foam reaches out to, and how rough the breeze makes the surface.
uniform mediump vec2 uSurf;
uniform vec3 view_position;
