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
  // In running water, z is how much the wakes of stones show at this range.
  varying half3 vSurf;
  #ifdef RIVERS
    #define RUNNING_WATER
    // In tiles of ripples: where the pattern is read (xy), and how far it is carried in one cycle (zw).
    varying vec4 vStream;
    // Where the lanes of the current are read (xy), the cycles so far (z), and the way across a far river (w).
    varying vec4 vLanes;
    // How much foam there is (x), how rough the water is (y), how much the lanes show (z), and how milky it is (w).
    varying half4 vRush;
    // The share of light that it mirrors when seen from straight above.
    varying half vLeastMirrored;
  #endif
#endif

// What roughens the mirror at a spot.
struct Ripples {
  half2 slope;
  half foam;
};

// The colour of deep water, and how quickly it hides the bed, a metre.
uniform mediump vec4 uWater;
// The depth that foam reaches out to, and how rough the breeze makes the surface.
uniform mediump vec2 uSurf;
uniform vec3 view_position;
