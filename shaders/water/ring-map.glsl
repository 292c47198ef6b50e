#include "basics"

// The slopes of rings on the water. rg: of rain, in a tile that repeats; ba: round a swimmer or a wader.
const float RAIN_TILE_CELLS = 4.0;
const float RAIN_TILE_METRES = 2.0;
const float WAKE_METRES = 16.0;
// The steepest slope that each pair of channels holds.
const half4 RING_SLOPES = vec4(1.5, 1.5, 0.3, 0.3);
// A whole byte, so that still water is exactly level.
const half LEVEL = 128.0 / 255.0;
