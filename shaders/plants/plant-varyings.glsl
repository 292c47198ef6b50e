#if defined(NEAR) || defined(TOON)
  #define LIT_BY_PIXEL
#endif

// A draw that holds only one of the two leaves the other's code out.
bool isLeaf(bool byVertex) {
  #if defined(WOOD)
    return false;
  #elif defined(LEAVES)
    return true;
  #else
    return byVertex;
  #endif
}

// Texture coordinates, layer, and opacity. A leaf's layer has a little added, and a twig's a little taken off, which
// the lookup rounds away.
varying vec4 vSurface;
#ifdef SHADOW_PASS
  // Where a leaf falls in the pattern of gaps, and how wide the gaps are.
  varying vec3 vGaps;
#else
  // Colours as the screen shows them: of the haze alone, and what a white texel adds to it.
  varying vec3 vHaze;
  varying vec3 vShaded;
  #ifdef SNOWY
    varying vec3 vSnow;
    // The share of snow, and of a drift. That goes on below 0, so that it stays low on a tall face.
    varying vec2 vLoad;
  #endif
  #ifdef LIT_BY_PIXEL
    // What the sun adds where it is not shadowed.
    varying vec3 vSunlit;
    varying vec4 vShadow;
  #endif
  #ifdef NEAR
    // How far up its shaded foot a point of wood or stone lies. It is 0 at the ground, and goes on past 1.
    varying float vFoot;
  #endif
  #ifdef TOON
    varying float vFacing;
  #endif
#endif
