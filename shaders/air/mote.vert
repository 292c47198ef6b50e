#include "clipmap"
#include "haze"
#include "inland-water"
#include "lit-air"
#include "perception"
#include "tone-curve"

// A corner of the mote's quad, and the mote's number. The leaves come first.
attribute vec3 aPosition;

// The shares of the dust, the pollen and the leaves that are in the air, and half a leaf's length.
uniform vec4 uMotes;
uniform vec3 uPollenColour;
// For each species of the canopy, its colour in autumn, and whether it sheds.
uniform vec4 uLeafColours[CANOPY_SPECIES];
uniform mat4 matrix_viewProjection;
uniform mat4 matrix_projection;
uniform vec4 viewport_size;

varying half2 vCorner;
// As the screen shows it, premultiplied.
varying half4 vColour;
varying half vLeaf;

// Each mote repeats through the world at these intervals, and its nearest copy is drawn. They fit the world's wrap.
const vec3 SPECK_BOX = vec3(10.24, 5.0, 10.24);
const float LEAF_BOX = 20.48;

// Turns since the time wrapped, at a whole number of hundredths of a radian a second.
#define turns(hundredths) (floor(hundredths) * (0.01 * uTime / TAU))

float pixelAt(float range) {
  return 2.0 * range / (matrix_projection[1][1] * viewport_size.y);
}

void speck(vec4 luck, vec4 more) {
  float pollen = step(0.5, more.x);
  float opacity = kept((aPosition.z - MOST_LEAVES) / MOST_SPECKS, mix(uMotes.x, uMotes.y, pollen));
  if (opacity <= 0.0) return;
  vec3 drift = turns(vec3(2.0, -2.0, 1.0) + more.yzw * vec3(3.0, 4.0, 3.0) + pollen * vec3(6.0, 0.0, 4.0));
  vec3 eye = uEye + vec3(uOrigin.x, 0.0, uOrigin.y);
  vec3 inBox = fract(luck.xyz + drift - eye / SPECK_BOX) - 0.5;
  vec3 sight = inBox * SPECK_BOX + 0.16 * sin(TAU * (turns(30.0 + 50.0 * more.zwy) + more.wyz));
  vec3 position = uEye + sight;
  float range = length(sight);
  vec3 edge = abs(inBox);
  opacity *= smoothRamp(0.5, 0.36, max(edge.x, max(edge.y, edge.z))) * smoothstep(0.35, 1.0, range) * (1.0 - uSubmerged.w);
  // Dust shows only against the shade of a wood.
  float wooded = smoothstep(0.05, 0.35, textureLod(uGroundCover, groundPlace(position.xz, 0.0), 0.0).r);
  vec4 place = shadowPlace(position);
  opacity *= max(wooded, 0.45 * pollen) * quickShadow(place) * step(waterLevelAt(position.xz, 0.0), position.y);
  if (opacity <= 0.0) return;

  // One that is smaller than a few pixels is drawn wider and fainter, or it would twinkle as it crossed them.
  float trueRadius = mix(0.005, 0.01, more.y) * (1.0 + 0.7 * pollen);
  float radius = max(trueRadius, 1.8 * pixelAt(range));
  vec3 side = normalize(vec3(-sight.z, 0.0, sight.x + 1e-5));
  gl_Position = matrix_viewProjection * vec4(position + (side * aPosition.x + cross(side, sight / range) * aPosition.y) * radius, 1.0);
  half3 key = keyLightAt(position, 1.5, place.w);
  opacity *= smoothstep(0.15, 1.2, luminance(key) / (luminance(uSkyLight) + 1e-4));
  opacity *= min(1.0, 0.15 + 1.6 * thrownOnwards(sight / range)) * sqrt(trueRadius / radius);
  half3 shown = encoded(perceived(key * mix(vec3(1.0), fromSrgb(uPollenColour), pollen)));
  vColour = vec4(shown, luminance(shown)) * opacity;
}

void leaf(vec4 luck, vec4 more) {
  float size = kept(luck.w, uMotes.z);
  if (size <= 0.0) return;
  vec2 fromEye = (fract(luck.xy - worldOf(uEye.xz) / LEAF_BOX) - 0.5) * LEAF_BOX;
  vec2 home = uEye.xz + fromEye;
  int canopy = canopyByteAt(home, 0.0);
  vec4 species = uLeafColours[canopy % CANOPY_SPECIES];
  if (canopy == 0 || species.a == 0.0) return;

  float fallen = fract(turns(55.0 + 30.0 * more.x) + luck.z);
  float swing = TAU * (turns(170.0 + 110.0 * more.y) + more.z);
  float spin = TAU * (turns(40.0 + 120.0 * more.z) + more.w);
  vec2 way = vec2(cos(spin), sin(spin));
  vec3 position;
  position.xz = home + 0.3 * sin(swing) * way + uWindDirection * (2.5 * fallen);
  vec2 tops = groundAndCanopy(home, 0.0);
  float landing = max(groundAndCanopy(position.xz, 0.0).x, waterLevelAt(position.xz, 0.0));
  position.y = mix(tops.x + min(0.75 * (tops.y - tops.x), 7.0), landing, fallen) - 0.05 * cos(2.0 * swing);
  vec3 sight = position - uEye;
  float range = length(sight);
  size *= smoothstep(0.0, 0.1, fallen) * smoothRamp(1.0, 0.97, fallen) * smoothstep(0.3, 0.8, range);
  size *= smoothRamp(0.5 * LEAF_BOX, 0.4 * LEAF_BOX, length(fromEye)) * uMotes.w * mix(0.7, 1.15, more.w);

  // It rocks like a pendulum's bob as it swings.
  vec3 along = normalize(vec3(way.x, 1.1 * sin(swing), way.y));
  vec3 across = normalize(vec3(-way.y, 0.9 * cos(swing + spin), way.x));
  gl_Position = matrix_viewProjection * vec4(position + (along * aPosition.y + across * (0.62 * aPosition.x)) * size, 1.0);
  vec4 place = shadowPlace(position);
  half3 key = keyLightAt(position, position.y - landing, place.w) * quickShadow(place);
  float facing = abs(dot(cross(along, across), uKeyDirection));
  half3 light = uSkyLight + key * (0.25 + 0.5 * facing + 0.9 * thrownOnwards(sight / range));
  vec4 haze = hazeAt(position);
  half3 albedo = fromSrgb(species.rgb) * mix(vec3(0.8, 0.55, 0.6), vec3(1.1), more.y);
  vColour = vec4(encoded(perceived(mix(albedo * light, haze.rgb, haze.a))), 1.0);
}

void main() {
  gl_Position = NOWHERE;
  vec4 luck = hash4(uvec3(aPosition.z, 5u, 6u));
  vec4 more = hash4(uvec3(aPosition.z, 7u, 8u));
  vCorner = aPosition.xy;
  vLeaf = float(aPosition.z < MOST_LEAVES);
  if (aPosition.z < MOST_LEAVES) leaf(luck, more);
  else speck(luck, more);
}
