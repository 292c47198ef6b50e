#include "clipmap"
#include "inland-water"
#include "lit-air"
#include "perception"
#include "tone-curve"

// The side of its strip and the place along it, and the strip's square of the world, counted from the eye's.
attribute vec4 aPosition;

// The strength, the reach, the share of shafts that is drawn, and how much mist adds.
uniform vec4 uBeams;
// The least radius, the greatest, and half the length.
uniform vec3 uBeamShape;
uniform mat4 matrix_viewProjection;

varying half vAcross;
varying half vAlong;
// As the screen shows it, premultiplied.
varying half4 vGlow;

// How far round a shaft there must be shade, for it to be a shaft and not open daylight.
const float GAP_METRES = 1.9;

// The lit share of four points round `place`.
float litRound(vec3 place, vec3 first, vec3 second) {
  return 0.25 * (shadowTap(place + first) + shadowTap(place - first) + shadowTap(place + second) + shadowTap(place - second));
}

vec3 inShadowMap(vec3 position, float isPoint) {
  return (uShadowMatrix * vec4(position, isPoint)).xyz;
}

void main() {
  gl_Position = NOWHERE;
  vec2 cell = floor(worldOf(uEye.xz) / BEAM_CELL) + aPosition.zw;
  vec4 luck = hashCell(mod(cell + 0.5, WORLD_WRAP / BEAM_CELL) - 0.25, 27u);
  vec3 middle;
  middle.xz = (cell + luck.xy) * BEAM_CELL - uOrigin;
  float strength = kept(fract(luck.z * 97.0), uBeams.z) * smoothRamp(uBeams.y, 0.7 * uBeams.y, distance(middle.xz, uEye.xz));
  if (strength <= 0.0) return;
  float ground = max(heightOf(textureLod(uGroundShape, groundPlace(middle.xz, 0.0), 0.0)), waterLevelAt(middle.xz, 0.0));
  middle.y = ground + mix(1.4, 3.0 + 2.5 * uKeyDirection.y, luck.z);

  // The strip turns about its length to face the eye. It goes before the eye is near enough to see it turn.
  vec3 towards = uKeyDirection;
  vec3 side = cross(towards, middle - uEye);
  float passing = length(side);
  float radius = mix(uBeamShape.x, uBeamShape.y, square(luck.w));
  strength *= smoothstep(0.3, 1.6, passing - radius) * (1.0 - uSubmerged.w);

  // Whether this is a gap is judged along fixed axes, so that the answer does not depend on who looks.
  vec3 level = normalize(vec3(-towards.z, 0.0, towards.x + 1e-4));
  vec3 across = inShadowMap(level, 0.0);
  vec3 over = inShadowMap(cross(level, towards), 0.0);
  vec3 place = inShadowMap(middle, 1.0);
  vec3 wide = across * (0.6 * radius);
  vec3 tall = (over + 0.4 * across) * (0.5 * radius);
  float lit = litRound(place, wide, tall);
  strength *= min(1.0, 2.2 * lit);
  if (strength <= 0.0) return;
  float open = litRound(place, across * GAP_METRES, (over + 0.3 * across) * GAP_METRES) +
    litRound(place, (0.6 * over + across) * (0.6 * GAP_METRES), (0.6 * over - across) * (0.6 * GAP_METRES));
  // The long shadows on a meadow have gaps too, but there the light needs less showing.
  float wooded = smoothstep(0.0, 0.4, textureLod(uGroundCover, groundPlace(middle.xz, 0.0), 0.0).r);
  strength *= smoothRamp(1.6, 0.6, open) * mix(0.4, 1.0, wooded);
  if (strength <= 0.0) return;

  vec3 joint = middle + towards * (aPosition.y * uBeamShape.z);
  gl_Position = matrix_viewProjection * vec4(joint + side * (aPosition.x * radius / passing), 1.0);

  // A joint is lit only if the light gets on to the next, so a shaft has faded before it meets a trunk or the ground.
  vec3 onward = inShadowMap(joint - towards * (2.0 * uBeamShape.z / BEAM_SEGMENTS), 1.0);
  onward.z = min(onward.z, 0.9999);
  strength *= square(min(1.0, litRound(onward, wide, tall) / lit));
  vec2 tops = groundAndCanopy(joint.xz, 0.0);
  float height = joint.y - max(tops.x, waterLevelAt(joint.xz, 0.0));
  strength *= smoothstep(0.0, 1.5, height - radius * (1.0 - towards.y));

  vec3 sight = joint - uEye;
  float range = length(sight);
  float damp = min(400.0 * uMist + 100.0 * uFogDensity + 30.0 * uGroundMist.a, 1.0) + 0.5 * uWetness;
  strength *= (1.0 + uBeams.w * damp) * thrownOnwards(sight / range) * exp(-range * 1.5 * uFogDensity);
  // Shade that is as bright as the light shows no shafts, which is why they go under cloud. Fog dims the light,
  // but has far more in it to be lit.
  half3 key = keyLightAt(joint, max(height, 0.0), 1.0) * (1.0 + 3.0 * uFogginess);
  strength *= smoothstep(0.15, 1.2, luminance(key) / (luminance(uSkyLight) + 1e-4));
  strength *= uBeams.x * mix(0.9, 0.5, luck.w);
  half3 shown = encoded(perceived(key * vec3(0.85, 0.7, 0.42)));
  vGlow = vec4(shown, luminance(shown)) * (strength / (1.0 + 2.0 * strength));
  vAcross = aPosition.x;
  vAlong = aPosition.y;
}
