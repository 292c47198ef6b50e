#include "land-patch"
#include "ground-types"
#include "haze"
#include "lighting"

// Each wave's radians a metre along x and z, its phase, and its height. The longest come first.
uniform vec4 uWaves[19];
uniform mat4 matrix_viewProjection;

varying vec3 vPosition;
// The surface's slope along x and z, its height above the level, and the depth under it.
varying vec4 vWave;
varying vec3 vKeyLight;
varying vec4 vShadow;
varying vec4 vHaze;
#ifdef LAND_FEATURES
  varying vec4 vPaint;
  varying vec3 vGlow;
  varying vec2 vFlow;
#endif

// Shallows damp the swell to this share, or it would climb far up a flat shore.
const float SHORE_SWELL = 0.45;

// The lowest ground at a vertex and at the six that share a triangle with it.
float lowestAround(vec3 place, float bed) {
  const vec3 STEP = vec3(1.0, 0.0, -1.0) / GROUND_TEXELS;
  const vec3 NEIGHBOURS[6] = vec3[](STEP.xyy, STEP.yxy, STEP.xxy, STEP.zyy, STEP.yzy, STEP.zzy);
  for (int i = 0; i < 6; i++) bed = min(bed, heightOf(textureLod(uGroundShape, place + NEIGHBOURS[i], 0.0)));
  return bed;
}

// The water is drawn on the land's own patches, so its depth is exact at every pixel and it reaches as far.
void main() {
  PatchVertex at = patchVertex();
  float bed = heightOf(readGround(uGroundShape, at));
  float range = distance(at.position, uEye.xz);

  vec3 wave = vec3(0.0);
  float highestWave = 0.0;
  for (int i = 0; i < 19; i++) {
    // A wave goes before the grid gets too coarse to carry it.
    vec4 one = uWaves[i];
    float share = clamp01(2.0 - range * length(one.xy) / (0.55 * uPatchReach.x));
    if (share == 0.0) break;
    float phase = dot(at.position, one.xy) + one.z;
    wave += one.w * share * vec3(one.xy * cos(phase), sin(phase));
    highestWave += one.w * share;
  }
  wave.z *= mix(SHORE_SWELL, 1.0, smoothstep(0.0, 1.0, uWaterLevel - bed));

  float surface = uWaterLevel + wave.z;

  #ifdef LAND_FEATURES
    vec4 inland = featuresAt(at, 3);
    float inlandSurface = bed + INLAND_WATER_LOWEST + inland.z * INLAND_WATER_SPAN;
    Paint paint = paintAt(at);
    vPaint = paint.colour;
    vGlow = paint.glow;
    vFlow = (inland.xy * 2.0 - 1.0) * step(surface, inlandSurface);
    surface = max(surface, inlandSurface);
  #endif

  vPosition = vec3(at.position.x, surface, at.position.y);
  vWave = vec4(wave, vPosition.y - bed);
  vShadow = shadowPlace(vPosition);
  vKeyLight = keyLightAt(vPosition, 0.0, vShadow.w);
  vHaze = hazeAt(vPosition);
  gl_Position = clippable(matrix_viewProjection * vec4(vPosition, 1.0));
  #ifndef LAND_FEATURES
    // On a shore most of this surface lies under the land. A vertex sent far past the far plane takes its triangles with it.
    // Where the grid melts, the neighbours are not on their texels.
    float tideline = uWaterLevel + SHORE_SWELL * highestWave + 0.01;
    bool onTexels = at.level < 4.5 && range < (uPatchReach.z - 0.04) * uPatchReach.x * exp2(at.level);
    if (onTexels && bed > tideline && lowestAround(at.fine, bed) > tideline) gl_Position.z = 1e6;
  #endif
}
