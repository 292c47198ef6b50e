#include "basics"

// NEAR is the finest mesh. A SOLID draw holds wood, stone and the cores of crowns, and cuts nothing out.
#if defined(NEAR) || defined(TOON)
  #define LIT_BY_PIXEL
#endif

#if defined(EMBOSSED) && !defined(TOON) && !defined(OUTLINE)
  #define STONE_RELIEF
#endif

// Texture coordinates, and the layer.
varying vec3 vSurface;
#ifdef SHADOW_PASS
  // Where a leaf falls in the pattern of gaps, and how wide the gaps are.
  varying vec3 vGaps;
#else
  // Colours as the screen shows them: of the haze alone, and what a white texel adds to it.
  varying half3 vHaze;
  varying half3 vShaded;
  #ifndef SOLID
    // See coverageRamp() (xy), and how far it has faded in (z).
    varying half3 vCoverage;
  #endif
  #ifdef SNOWY
    varying half3 vSnow;
    // The share of snow (x) and of a drift (y), which goes on below 0 so that it stays low on a tall face; leafiness (z).
    varying half3 vLoad;
  #endif
  #ifdef LIT_BY_PIXEL
    // What the sun adds where it is not shadowed.
    varying half3 vSunlit;
    varying vec4 vShadow;
  #endif
  #ifdef NEAR
    varying half vDepth;
    // How far up its shaded foot a point of wood or stone lies. It is 0 at the ground, and goes on past 1.
    varying half vFoot;
    // The texel that would look like the soil there.
    varying half3 vSoil;
  #endif
  #ifdef STONE_RELIEF
    // The place in the slabs' tile, along each of the world's axes.
    varying vec3 vStone;
    // The stone's normal (xyz), and how much the relief shows (w).
    varying half4 vRelief;
    // What a slope along each axis takes from the sun.
    varying half3 vSunward;
  #endif
  #ifdef TOON
    varying half vFacing;
  #endif
#endif
