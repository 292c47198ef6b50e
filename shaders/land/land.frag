#include "caustics"
#include "display"
#include "glow-pattern"
#include "shadow"
#include "toon"

varying vec3 vPosition;
varying vec3 vNormal;
varying vec4 vGrass;
varying vec4 vCover;
varying vec3 vKeyLight;
varying vec4 vShadow;
varying vec4 vHaze;
#ifdef LAND_FEATURES
  varying vec4 vPaint;
  varying vec3 vGlow;
  varying vec4 vPattern;
#endif

#include "natural-ground"

uniform float uDebugView;

// Ink along the lip and the foot of each cliff, where the ground leaves a terrace's level.
float cliffInk(float range) {
  if (uTerraceStep == 0.0) return 0.0;
  float offLevel = abs(fract(vPosition.y / uTerraceStep) - 0.5) * uTerraceStep - 0.3;
  float pixels = abs(offLevel) / (fwidth(offLevel) + 1e-5);
  float width = uOutline.w * range / (length(fwidth(vPosition)) + 1e-5);
  return clamp01(max(0.8, width) - pixels) * smoothstep(0.97, 0.9, vNormal.y) * smoothstep(160.0, 60.0, range);
}

void main() {
  vec2 world = worldOf(vPosition.xz);
  float range = distance(vPosition, uEye);
  #if defined(TOON) && defined(LAND_FEATURES)
    Ground ground = Ground(vGrass.rgb, normalize(vNormal), 0.0, 0.5, 0.0, vec2(0.5), 1.0);
  #else
    Ground ground = naturalGround(world, range);
  #endif
  vec3 glow = vec3(0.0);
  #ifdef LAND_FEATURES
    float painted = smoothstep(0.3, 0.7, vPaint.a + (ground.grain - 0.5) * 4.0 * vPaint.a * (1.0 - vPaint.a));
    ground.albedo = mix(ground.albedo, wetted(vPaint.rgb, uWetness) / max(vPaint.a, 0.01) * (2.0 * ground.grain), painted);
    glow = vGlow * glowPattern(world, vPosition.y, vPattern, range);
  #endif

  // Bumps on a slope that is turned from the sun lie in its shade, however they face.
  float facing = min(dot(ground.normal, uKeyDirection), 4.0 * dot(vNormal, uKeyDirection));
  float unshaded = 1.0;
  #ifndef FAR_GROUND
    // Water or thick grass hides the steps in a shadow's edge.
    bool veiled = vPosition.y < uWaterLevel - 0.2 || (ground.grassy > 0.75 && range < 0.35 * uGrassReach);
    unshaded = veiled ? quickShadow(vShadow) : softShadow(vShadow);
  #endif
  // Blades stand up into a low sun that flat ground would barely catch.
  float sun = mix(max(facing, 0.0), clamp01(0.3 + 0.75 * facing) * 0.92, ground.grassy) * unshaded * ground.sunlit;
  #ifdef TOON
    sun = toonBands(sun);
    vec3 ambient = ambientLight(vec3(0.0, 2.0 * toonBands(square(ground.normal.y)) - 1.0, 0.0));
  #else
    #ifndef FAR_GROUND
      if (vPosition.y < uWaterLevel) sun *= causticsAt(world, uWaterLevel - vPosition.y, range, ground.broad);
    #endif
    vec3 ambient = ambientLight(ground.normal) * vCover.x;
  #endif
  vec3 colour = ground.albedo * (ambient + vKeyLight * sun) + glow;
  if (uWetness > 0.0 && vPosition.y > uWaterLevel) {
    // A film of rain mirrors the sky at a glancing look, which gives dark wet stone its form back.
    float glancing = 1.0 - clamp01(dot(ground.normal, uEye - vPosition) / range);
    float film = uWetness * ground.smoothness * vCover.x * square(clamp01(ground.normal.y));
    colour += uSkyLight * (film * (0.03 + 0.26 * square(square(glancing))));
  }
  // Water takes the red first.
  vec2 through = exp2(min(vPosition.y - uWaterLevel, 0.0) * vec2(1.6, 0.68));
  colour *= through.xyy;
  #ifdef TOON
    colour = mix(colour, uOutline.rgb, cliffInk(range));
  #endif

  #ifdef DEBUG_VIEW
    vec2 toBorder = abs(fract(world / 32.0 + 0.5) - 0.5) / fwidth(world / 32.0);
    float border = uDebugView == 4.0 ? clamp01(2.0 - min(toBorder.x, toBorder.y)) : 0.0;
    gl_FragColor = vec4(encoded(mix(vGrass.rgb * (0.75 + 0.25 * facing), vec3(1.0, 0.1, 0.0), border)), 1.0);
  #else
    gl_FragColor = vec4(toDisplayDithered(mix(colour, vHaze.rgb, vHaze.a)), 1.0);
  #endif
}
