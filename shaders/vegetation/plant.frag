#include "cutout"
#include "noise"
#include "plant-varyings"
#include "shadow"
#include "snow-patch"
#include "toon"
#ifdef STONE_RELIEF
  #include "stone-relief"
#endif

uniform mediump sampler2DArray uPlantSurfaces;
uniform float uDebugView;

#if defined(NEAR) && defined(SOLID) && !defined(TOON)
  #define CLOSE_UP
  const half CLOSE_UP_METRES = 6.0;

  // Bark and stone would be a blur. Fine grain roughens them, and gives each crevice a sharp, ragged lip.
  half grainOn(half tone) {
    half2 grain = texture(uNoise, vSurface.xy * vec2(4.0, 3.0)).ga;
    // At arm's length that grain is itself a blur, so a finer one joins it.
    grain += (texture(uNoise, vSurface.yx * vec2(17.0, 23.0)).ga - 0.5) * max(1.2 - 0.4 * vDepth, 0.0);
    half grained = (0.8 + 0.4 * grain.y) * (0.87 + 0.17 * clamp01(14.0 * tone + 5.6 * grain.x - 10.7));
    return mix(1.0, grained, clamp01(0.25 * (CLOSE_UP_METRES - vDepth)));
  }

  // Soil climbs the lowest crevices, so that no foot ends in a ruled line.
  half soilOn(half tone) {
    return clamp01(5.0 * (clamp(1.5 - 1.6 * tone, 0.15, 0.65) - vFoot));
  }
#endif

#if defined(SNOWY) && !defined(SHADOW_PASS)
  // Snow lies in the hollows of stone, and what has `lift` stands out of it.
  // Gives how much is covered, and how far the snow there has rounded off towards its edge.
  half2 snowCover(half tone, half lift) {
    #ifdef SOLID
      // Snow buries the specks in bark and stone, and follows only their larger shapes.
      half broad = 0.3 * textureLod(uPlantSurfaces, vSurface, 4.0).g + 0.12 * tone - 1.3 * lift;
      half depth = max(vLoad.x * (0.8 + broad) - 0.42, 0.3 * vLoad.y + 0.15 * tone - 0.07);
      return vec2(clamp01(20.0 * depth + 0.4), square(clamp01(1.0 - 6.0 * depth)));
    #else
      return vec2(snowPatch(vLoad.x, tone, vLoad.z), 0.0);
    #endif
  }
#endif

// Leaves cover each pixel several times over, so all that can be done for each vertex is.
void main() {
  half4 surface = texture(uPlantSurfaces, vSurface);
  #ifdef SHADOW_PASS
    half4 gaps = noiseAt(vGaps.xy);
    if (surface.a < 0.5 || (0.6 * gaps.a + 0.4 * gaps.r) * vGaps.z > 0.6) discard;
    gl_FragColor = vec4(1.0);
  #else
    #if defined(SOLID)
      half coverage = 1.0;
    #elif defined(NEAR)
      half edge = sharpened(surface.a);
      half coverage = (vCoverage.y < 0.0 ? edge : min(surface.a * vCoverage.x, 1.0)) * vCoverage.z;
      // Leaves go before they reach the face, where they would be huge and blurred. Pale ones go first: fading all
      // together would show the card as a pane.
      coverage *= clamp01(50.0 * vDepth - 30.0 * surface.g - 12.5);
    #else
      half coverage = clamp01(surface.a * vCoverage.x + vCoverage.y) * vCoverage.z;
    #endif
    #ifdef CLOSE_UP
      surface.rgb = mix(surface.rgb * (0.8 + 0.2 * clamp01(vFoot)), vSoil, soilOn(surface.g)) * grainOn(surface.g);
    #endif
    half3 light = vShaded;
    half sun = 1.0;
    half lift = 0.0;
    #ifdef STONE_RELIEF
      Relief relief = stoneRelief();
      surface.rgb *= relief.tone;
      sun = relief.sun;
      lift = relief.height;
    #endif
    #if defined(TOON)
      light += vSunlit * toonBands(max(vFacing, 0.0) * quickShadow(vShadow));
    #elif defined(NEAR)
      light += vSunlit * (sun * quickShadow(vShadow));
    #endif
    #ifndef SOLID
      if (coverage < uCutoff) discard;
    #endif
    #if defined(DEBUG_VIEW) && defined(NEAR)
      if (int(uDebugView) == DEBUG_DETAIL) light = vec3(0.1, 0.3, 1.0);
    #elif defined(DEBUG_VIEW)
      if (int(uDebugView) == DEBUG_DETAIL) light = vec3(1.0, 0.8, 0.1);
    #endif
    // On a limb thinner than a pixel, multisampling carries the light on past its vertices, and below zero.
    half3 shown = surface.rgb * max(light, 0.0) + vHaze;
    #ifdef SNOWY
      half2 snow = snowCover(surface.g, lift);
      #ifdef SOLID
        // Where it thins it takes the shape of the stone under it, and turns blue.
        half3 lying = 0.92 + (sun - 1.0) * (0.03 + 0.12 * snow.y) + 0.06 * (surface.g - 0.66) - vec3(0.17, 0.14, 0.09) * snow.y;
      #else
        half lying = 0.9 + (surface.g - 0.42) * (0.2 + 0.125 * vLoad.z);
      #endif
      shown = mix(shown, vSnow * lying, snow.x);
    #endif
    gl_FragColor = vec4(shown, coverage);
  #endif
}
