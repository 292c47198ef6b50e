#include "basics"

// Where the strands (xy) and the clumps that fall along them (zw) are read.
varying vec4 vStrands;
// From −1 to 1 across the veil (x), how dense it is (y), and its opacity (z).
varying half3 vVeil;
// Thick and thin water, as the screen shows them.
varying half3 vThick;
varying half3 vThin;
