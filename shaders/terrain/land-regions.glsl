#include "ground-colours"
#include "land-varyings"

// Hands the regions' colours from the land's vertices to its pixels. Near land shows no far woods.
#ifdef REGIONS
  varying half3 vRockTint;
  #ifndef NEAR
    varying half3 vWoodsTint;
  #endif
#endif
