// Stands in for the engine's `fogPS`, in a StandardMaterial under our sky.
#include "placed-light"

// The engine sets it to 0 for additive blending, to which haze must add nothing.
float dBlendModeFogFactor = 1.0;
