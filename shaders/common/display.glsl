#include "dither"
#include "perception"
#include "tone-curve"

// There is no full-screen pass in VR, so every shader ends by turning its own light into what the screen shows.

half3 toDisplay(half3 light) {
  return encoded(perceived(light));
}

half3 toDisplay(half3 light, half3 emitted) {
  return encoded(perceived(light, emitted));
}

half3 toDisplayDithered(half3 light) {
  return dithered(toDisplay(light));
}
