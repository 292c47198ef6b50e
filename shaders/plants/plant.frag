#include "cutout"
#include "noise"
#include "plant-varyings"
#include "shadow"
#include "snow-patch"
#include "toon"

uniform sampler2DArray uPlantSurfaces;
uniform float uDebugView;

#if defined(NEAR) && !defined(TOON)
  const float CLOSE_UP_METRES = 6.0;

  // Bark and stone would be a blur. Fine grain roughens them, and gives each crevice a sharp, ragged lip.
  float grainOn(float tone, float range) {
    vec4 grain = texture(uNoise, vSurface.xy * vec2(5.0, 3.0));
    // At arm's length that grain is itself a blur, so a finer one joins it.
    if (range < 3.0) grain.ga += (texture(uNoise, vSurface.yx * vec2(17.0, 23.0)).ga - 0.5) * (0.4 * (3.0 - range));
    return (0.8 + 0.4 * grain.a) * (0.87 + 0.17 * clamp01(14.0 * (tone + 0.4 * grain.g - 0.8) + 0.5));
  }

  // The ground shows through the lowest crevices, so it seems to climb them, and no foot ends in a ruled line.
  // Farther off the land is drawn less exactly, and a gap could open.
  float unburied(float tone, float range) {
    return clamp01(12.0 * (vFoot + 0.5 * max(range - CLOSE_UP_METRES, 0.0) - clamp(1.35 - 1.6 * tone, 0.0, 0.5)) + 1.0);
  }
#endif

// Snow buries the specks in bark and stone, and follows only their larger shapes.
float snowCap(float share, float tone) {
  float broad = 0.68 + 1.4 * (textureLod(uPlantSurfaces, vSurface.xyz, 4.0).g - 0.66) + 0.25 * (tone - 0.66);
  return clamp01(2.6 * snowPatch(share, broad, 0.0) - 0.8);
}

// Leaves cover each pixel several times over, so all that can be done for each vertex is.
void main() {
  vec4 surface = texture(uPlantSurfaces, vSurface.xyz, -0.6);
  #ifdef SHADOW_PASS
    vec4 gaps = noiseAt(vGaps.xy);
    if (surface.a < 0.5 || (0.6 * gaps.a + 0.4 * gaps.r) * vGaps.z > 0.6) discard;
    gl_FragColor = vec4(1.0);
  #else
    float leafy = vSurface.z - round(vSurface.z);
    float coverage = coverageOf(surface.a, leafy < -0.1) * vSurface.w;
    #ifdef NEAR
      float range = 1.0 / gl_FragCoord.w;
      // Leaves go before they reach the face, where they would be huge and blurred. Pale ones go first: fading all
      // together would show the card as a pane.
      if (isLeaf(abs(leafy) > 0.1)) coverage *= clamp01(50.0 * (range - 0.6 * surface.g - 0.25));
      #ifndef TOON
        else {
          coverage *= unburied(surface.g, range);
          if (range < CLOSE_UP_METRES) surface.rgb *= mix(1.0, grainOn(surface.g, range), clamp01(0.25 * (CLOSE_UP_METRES - range)));
          surface.rgb *= 0.8 + 0.2 * clamp01(vFoot);
        }
      #endif
    #endif
    if (coverage < 0.1) discard;
    vec3 light = vShaded;
    #if defined(TOON)
      light += vSunlit * toonBands(max(vFacing, 0.0) * quickShadow(vShadow));
    #elif defined(NEAR)
      light += vSunlit * quickShadow(vShadow);
    #endif
    #if defined(DEBUG_VIEW) && defined(NEAR)
      if (uDebugView == 5.0) light = vec3(0.1, 0.3, 1.0);
    #elif defined(DEBUG_VIEW)
      if (uDebugView == 5.0) light = vec3(1.0, 0.8, 0.1);
    #endif
    // On a limb thinner than a pixel, multisampling carries the light on past its vertices, and below zero.
    vec3 shown = surface.rgb * max(light, 0.0) + vHaze;
    #ifdef SNOWY
      if (vLoad.x > 0.0) {
        float drift = clamp01(4.0 * vLoad.y + 2.0 * (surface.g - 0.7));
        float snow = max(drift, abs(leafy) > 0.1 ? snowPatch(vLoad.x, surface.g, 4.0 * abs(leafy)) : snowCap(vLoad.x, surface.g));
        shown = mix(shown, vSnow * (0.9 + (surface.g - 0.42) * (0.2 + 0.5 * abs(leafy))), snow);
      }
    #endif
    gl_FragColor = vec4(shown, coverage);
  #endif
}
