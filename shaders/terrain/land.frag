#include "caustics"
#include "display"
#include "glow-pattern"
#include "land-lamps"
#include "land-varyings"
#include "natural-ground"
#include "river-thread"
#include "shadow"
#include "toon"
#include "trail"

uniform float uDebugView;

// Ink along the lip and the foot of each cliff, where the ground leaves a terrace's level.
half cliffInk() {
  if (uTerraceStep == 0.0) return 0.0;
  float offLevel = abs(fract(vWorld.y / uTerraceStep) - 0.5) * uTerraceStep - 0.3;
  float pixels = abs(offLevel) / (fwidth(offLevel) + 1e-5);
  float width = uOutline.w * vRange.x / (length(fwidth(vWorld)) + 1e-5);
  return clamp01(max(0.8, width) - pixels) * smoothRamp(0.97, 0.9, vNormal.y) * smoothRamp(160.0, 60.0, vRange.x);
}

// Nearly as soft as softShadow(), with a tap fewer.
half threeTapShadow(vec4 place) {
  half first = shadowTap(place.xyz + vec3(0.9, 0.4, 0.0) * uShadowTexel);
  half second = shadowTap(place.xyz + vec3(-0.8, 0.58, 0.0) * uShadowTexel);
  half third = shadowTap(place.xyz + vec3(-0.1, -0.98, 0.0) * uShadowTexel);
  half reach = place.w;
  return mix(1.0, (first + second + third) * 0.3333, reach);
}

void main() {
  #ifdef TOON_LAND
    Ground ground = Ground(vGrass, normalize(vNormal), 0.0, 0.5, 0.0, vec2(0.5), 1.0);
  #else
    Ground ground = naturalGround();
  #endif
  #ifdef LAND_FEATURES
    half painted = smoothstep(0.3, 0.7, vPaint.a + (ground.grain - 0.5) * 4.0 * vPaint.a * (1.0 - vPaint.a));
    ground.albedo = mix(ground.albedo, wetted(vPaint.rgb, uWetness) * (2.0 * ground.grain / max(vPaint.a, 0.01)), painted);
    half3 glow = vGlow * glowPattern(vWorld.xz, vWorld.y, vPattern, vRange.x);
  #endif
  #if defined(TRAILS) && defined(HAS_TURF)
    treadTrail(ground);
  #endif
  #ifdef LAMPS
    ground.albedo = scorched(ground.albedo, ground.grain);
  #endif

  // Bumps on a slope that is turned from the sun lie in its shade, however they face.
  half facing = min(dot(ground.normal, uKeyDirection), 4.0 * dot(vNormal, uKeyDirection));
  // Blades stand up into a low sun that flat ground would barely catch.
  half sun = mix(max(facing, 0.0), clamp01(0.3 + 0.75 * facing) * 0.92, ground.grassy) * ground.sunlit;
  #if defined(PARALLAX) && defined(HAS_TURF)
    sun *= softShadow(vShadow);
  #elif defined(CLOSE_UP) && defined(HAS_TURF)
    sun *= threeTapShadow(vShadow);
  #elif defined(NEAR) && defined(HAS_TURF)
    sun *= 0.5 * (quickShadow(vShadow + vec4(0.6, 0.4, 0.0, 0.0) * uShadowTexel) + quickShadow(vShadow - vec4(0.6, 0.4, 0.0, 0.0) * uShadowTexel));
  #elif defined(NEAR)
    // Water hides the steps in a shadow's edge.
    sun *= quickShadow(vShadow);
  #endif
  #ifdef TOON
    sun = toonBands(sun);
    half3 ambient = ambientLight(vec3(0.0, 2.0 * toonBands(square(ground.normal.y)) - 1.0, 0.0));
  #else
    #if defined(NEAR) && defined(HAS_SHORE)
      sun *= causticsAt(vWorld.xz, -vLevels.x, vRange.x, ground.broad);
    #endif
    half3 ambient = ambientLight(ground.normal) * vCover.x;
  #endif
  half3 colour = ground.albedo * (ambient + vKeyLight * sun);
  #if defined(HAS_TURF) && !defined(TOON_LAND)
    // A film of rain mirrors the sky at a glancing look, which gives dark wet stone its form back.
    half glancing = 1.0 - clamp01(dot(ground.normal, vToEye));
    half film = uWetness * ground.smoothness * vCover.x * square(clamp01(ground.normal.y));
    colour += uSkyLight * (film * (0.03 + 0.26 * square(square(glancing))));
  #endif
  half3 through = vec3(1.0);
  #ifdef HAS_SHORE
    // Water takes the red first.
    through = exp2(min(vLevels.x, 0.0) * vec2(1.6, 0.68)).xyy;
  #endif
  colour *= through;
  #ifdef RIVER_THREAD
    colour = threaded(colour, ambient + 0.6 * vKeyLight, ground.broad.y);
  #endif
  #ifdef TOON
    half ink = cliffInk();
    colour = mix(colour, uOutline.rgb, ink);
    through *= 1.0 - ink;
  #endif
  colour = mix(colour, vHaze.rgb, vHaze.a);
  half3 emitted = vec3(0.0);
  #ifdef LAMPS
    emitted = lampsOnLand(ground.albedo, ground.normal) * through * (1.0 - vHaze.a);
  #endif

  #if defined(DEBUG_VIEW)
    vec2 toBorder = abs(fract(vWorld.xz / TILE_TEXELS + 0.5) - 0.5) / fwidth(vWorld.xz / TILE_TEXELS);
    float border = int(uDebugView) == DEBUG_CHUNKS ? clamp01(2.0 - min(toBorder.x, toBorder.y)) : 0.0;
    gl_FragColor = vec4(encoded(mix(vGrass * (0.75 + 0.25 * facing), vec3(1.0, 0.1, 0.0), border)), 1.0);
  #elif defined(LAND_FEATURES)
    gl_FragColor = vec4(dithered(toDisplay(colour, emitted + glow * through * (uExposure * (1.0 - vHaze.a)))), 1.0);
  #elif defined(NEAR)
    // Near ground is too grainy to band.
    gl_FragColor = vec4(toDisplay(colour, emitted), 1.0);
  #else
    gl_FragColor = vec4(dithered(toDisplay(colour, emitted)), 1.0);
  #endif
}
