#include "clipmap"

// The level direction of the light, and how far its rays rise in a metre.
uniform vec3 uRangeLight;

varying vec2 vUv;

// Nearer ground is left to land-shade.frag, and to the way that it faces.
const float FIRST_STEP_METRES = 70.0;
const float HIGHEST_RANGE = 3000.0;
const float VALLEY_METRES = 110.0;

float surfaceAt(vec2 position) {
  float level = groundLevelAt(distance(position, uEye.xz));
  return max(heightOf(textureLod(uGroundShape, groundPlace(position, level), 0.0)), uWaterLevel);
}

float strideAt(float gone) {
  return 22.0 + 0.05 * gone;
}

// Keeps the higher of a `shadow` and the one that is thrown onto a spot from `gone` metres towards the light.
vec2 higherShadow(vec2 shadow, vec2 position, float gone) {
  vec2 at = position + uRangeLight.xy * gone;
  float range = distance(at, uEye.xz);
  // Sinking what blocks the light keeps a slope from shading itself between the map's texels.
  float top = surfaceAt(at) - gone * uRangeLight.z - 10.0 - 0.003 * range;
  return top > shadow.x && range < uLandReach ? vec2(top, gone) : shadow;
}

// sky/range-shade.glsl says what the map holds. It wraps round as the clipmap does.
void main() {
  vec2 fromEye = vUv - (uEye.xz * uRangeShadePlace.z + uRangeShadePlace.xy);
  vec2 position = uEye.xz + (fromEye - round(fromEye)) / uRangeShadePlace.z;

  float lowest = surfaceAt(position);
  for (int i = 0; i < 5; i++) lowest = min(lowest, surfaceAt(position + turn(vec2(VALLEY_METRES, 0.0), TAU * float(i) / 5.0)));

  vec2 shadow = vec2(lowest - 200.0, FIRST_STEP_METRES);
  float gone = FIRST_STEP_METRES;
  for (int i = 0; i < 64 && gone * uRangeLight.z < HIGHEST_RANGE; i++) {
    shadow = higherShadow(shadow, position, gone);
    gone += strideAt(gone);
  }
  // A crest lies between two steps, and missing it would stripe the shadow's edge.
  float stride = strideAt(shadow.y);
  for (int i = 0; i < 3; i++) {
    stride *= 0.5;
    gone = shadow.y;
    shadow = higherShadow(higherShadow(shadow, position, gone + stride), position, max(gone - stride, FIRST_STEP_METRES));
  }
  gl_FragColor = vec4(shadow, lowest, 1.0);
}
