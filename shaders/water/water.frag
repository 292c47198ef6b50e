#include "display"
#include "water-varyings"
#ifdef TOON_WATER
  #include "toon-water"
#else
  #include "natural-water"
#endif

void main() {
  half3 emitted = vec3(0.0);
  #ifdef TOON_WATER
    half4 water = toonWater(vWave.w);
  #else
    half4 water = naturalWater(max(vWave.w, 0.0), emitted);
  #endif
  // Ripples hide any banding.
  gl_FragColor = vec4(toDisplay(mix(water.rgb, vHaze.rgb, vHaze.a), emitted * (1.0 - vHaze.a)), 1.0) * water.a;
}
