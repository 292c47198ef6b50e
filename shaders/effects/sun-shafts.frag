#define RAY_MARCHED
#include "screenDepthPS"
#include "display"
#include "lighting"
#include "shadow"

// The march of the engine's volumetric fog, lit as the land is. The engine's own knows only the shadow map, and would
// shine through clouds and hills. The uniforms are the engine's.
uniform vec3 uFogCameraPos;
uniform mat4 uFogInvView;
uniform vec2 uFogProjScale;
// The density, the height of the ground, how fast the air thins above it, and the longest ray.
uniform vec4 uFogParams;
// How far forwards light is thrown, the number of steps, and this frame's dither.
uniform vec4 uFogScatterParams;

varying vec2 uv0;

// Henyey and Greenstein's phase function, scaled to average 1.
float scattering(float towardsLight, float forwards) {
  float spread = 1.0 + forwards * (forwards - 2.0 * towardsLight);
  return (1.0 - forwards * forwards) / (spread * sqrt(spread));
}

void main() {
  vec3 ray = mat3(uFogInvView) * vec3((uv0 * 2.0 - 1.0) * uFogProjScale, -1.0);
  float range = min(getLinearScreenDepth(uv0) * length(ray), uFogParams.w);
  ray = normalize(ray);
  float stride = range / uFogScatterParams.y;
  float start = fract(pixelNoise(gl_FragCoord.xy) + uFogScatterParams.z);

  vec3 light = vec3(0.0);
  for (float along = start; along < uFogScatterParams.y; along++) {
    vec3 position = uFogCameraPos + ray * (along * stride);
    float aboveGround = max(position.y - uFogParams.y, 1.5);
    // Near air counts for most: far shafts overlap into a plain veil, which the haze draws already.
    float air = exp(-uFogParams.z * aboveGround) * (1.0 - along * stride / uFogParams.w);
    vec4 place = shadowPlace(position);
    light += keyLightAt(position, aboveGround, place.w) * (quickShadow(place) * air);
  }
  float density = uFogParams.x * (1.0 + 400.0 * uMist + min(150.0 * uFogDensity, 2.0)) * (1.0 - uSubmerged.w);
  light *= density * stride * scattering(dot(ray, uKeyDirection), uFogScatterParams.x);
  // However thick the air, looking into the sun must not white the view out.
  light = perceived(light);
  gl_FragColor = vec4(light / (1.0 + 1.5 * luminance(light)), 1.0);
}
