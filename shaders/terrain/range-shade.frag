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

// sky/range-shade.glsl says what the map holds. It wraps round as the clipmap does.
void main() {
  vec2 fromEye = vUv - (uEye.xz * uRangeShadePlace.z + uRangeShadePlace.xy);
  vec2 position = uEye.xz + (fromEye - round(fromEye)) / uRangeShadePlace.z;

  float lowest = surfaceAt(position);
  for (int i = 0; i < 5; i++) lowest = min(lowest, surfaceAt(position + turn(vec2(VALLEY_METRES, 0.0), TAU * float(i) / 5.0)));

  vec2 shadow = vec2(lowest - 200.0, 0.0);
  float gone = FIRST_STEP_METRES;
  for (int i = 0; i < 48 && gone * uRangeLight.z < HIGHEST_RANGE; i++) {
    vec2 at = position + uRangeLight.xy * gone;
    float range = distance(at, uEye.xz);
    if (range > uLandReach) break;
    // Sinking what blocks the light keeps a slope from shading itself between the map's texels.
    float top = surfaceAt(at) - gone * uRangeLight.z - 10.0 - 0.003 * range;
    if (top > shadow.x) shadow = vec2(top, gone);
    gone += 25.0 + 0.07 * gone;
  }
  gl_FragColor = vec4(shadow, lowest, 1.0);
}
