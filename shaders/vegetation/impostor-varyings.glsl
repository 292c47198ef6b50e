#include "basics"

// The place in the picture, and its layer.
varying vec3 vPlace;
// Where y is above 0, the picture that is x layers on shows instead.
varying half2 vNext;
// The mip level, the shade of neighbours, 1 if its tinted parts are leaves and not stone, and the plant's glow.
varying half4 vPicture;
// See coverageRamp().
varying half2 vCoverage;
varying half3 vKeyLight;
// The plant's colour, and how far it has faded in.
varying half4 vColour;
// The key light's direction in the picture's own axes, and how much it shines from behind.
varying half4 vKeyDirection;
// What the air adds, and the share of the plant's own light that it lets through.
varying half4 vHaze;
#ifdef LAMPS
  varying half3 vLamps;
#endif
