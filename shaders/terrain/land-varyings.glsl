#include "basics"

// Each patch of land is drawn by the shortest shader that has all that it may show: see terrain/sim/ground-shading.ts.
#if defined(TOON) && defined(LAND_FEATURES)
  #define TOON_LAND
#endif
// SHADING is the tier's: 0, 1 or 2.
#if defined(NEAR) && SHADING != 0
  #define CLOSE_UP
#endif
#if defined(NEAR) && SHADING == 2
  #define PARALLAX
#endif

// Near land under snow is the dearest of all, so fine turf fades out before any snow shows.
#if SHADING != 0
  #if !defined(NEAR) || !defined(HAS_SNOW)
    #define FINE_TURF
  #endif
#endif

// The place in the wrapped world.
varying vec3 vWorld;
varying half3 vNormal;
varying half3 vGrass;
// How far it lies above the start of each of `uZones`. Unlike a height, that is small where it matters.
varying half4 vZones;
// Openness, forest floor, how much grass grows, and far forest.
varying half4 vCover;
// The height above the water (x), how far the zones are shifted (y), and the share of sand (z), which is not clamped.
varying half3 vLevels;
// The distance (x), and at that distance how much of the grass has no blades (y), and the fine tile shows (z).
varying half3 vRange;
// How much tussocks (x) and tufts (y) show in the grass, and its brightness (z).
varying half3 vTufts;
varying half3 vLitter;
#if defined(FINE_TURF) && defined(NEAR)
  // The shares of plain litter, leaves and needles, and how readily moss grows through them.
  varying half4 vFloor;
#endif
varying half3 vToEye;
varying half3 vKeyLight;
varying vec4 vShadow;
varying half4 vHaze;
#ifdef LAMPS
  // Their light (rgb) and the way to them (xy); and the offset from the nearest hearth (zw), and its length (a).
  varying half4 vLamps;
  varying half4 vToLamps;
#endif
#ifdef LAND_FEATURES
  varying half4 vPaint;
  varying half3 vGlow;
  varying half4 vPattern;
#endif
