#include "clipmap"
#include "inland-water"
#include "lamps"
#include "lighting"
#include "perception"
#include "roofs"
#include "tone-curve"

// A corner of the drop's quad, and the drop's number.
attribute vec3 aPosition;

// How far rain (xyz) and snow have fallen and blown, in boxes.
uniform vec3 uRainTravel;
uniform vec3 uSnowTravel;
// The way that rain falls, and the share of the particles that are snow.
uniform vec4 uFall;
// The box's width and height, the share of the drops that a full canopy lets through, and how much of a blizzard it is.
uniform vec4 uRainBox;
uniform mat4 matrix_viewProjection;
uniform mat4 matrix_projection;
uniform vec4 viewport_size;

varying half2 vCorner;
// As the screen shows it.
varying half4 vColour;
varying half vSnow;

void main() {
  vec4 luck = hash4(uvec3(aPosition.z, 1u, 2u));
  vec4 more = hash4(uvec3(aPosition.z, 3u, 4u));
  float snow = step(luck.w, uFall.w);
  float driven = snow * uRainBox.w;
  // Half the drops keep to a smaller box, where they can be seen. Speeds are whole numbers, so the travel can wrap.
  float nested = more.x < 0.55 + 0.35 * snow ? 3.0 : 1.0;
  vec3 box = uRainBox.xyx / nested;
  vec3 travel = mix(uRainTravel, uSnowTravel, snow) * nested;
  travel.y *= SLOWEST_DROP + floor(more.y * 6.0);
  vec3 fromEye = (fract(luck.xyz + travel - uEye / box) - 0.5) * box;
  fromEye.xz += snow * 0.22 * sin(uTime * vec2(1.3, 0.9) + more.zw * 40.0);
  vec3 position = uEye + fromEye;
  float range = length(fromEye);

  vec4 cover = textureLod(uGroundCover, groundPlace(position.xz, 0.0), 0.0);
  vec2 tops = groundAndCanopy(position.xz, 0.0);
  float sheltered = position.y < tops.y ? smoothstep(0.3, 0.8, cover.r) * (1.0 - uRainBox.z) : 0.0;
  if (more.z < sheltered || isUnderRoof(position - vec3(0.0, 0.3, 0.0)) || position.y < waterLevelAt(position.xz, 0.0) || uSubmerged.w > 0.5) {
    gl_Position = NOWHERE;
    return;
  }

  // Nothing is drawn thinner than a pixel, or it would flicker; it is made fainter instead.
  float pixel = 2.0 * range / (matrix_projection[1][1] * viewport_size.y);
  float trueRadius = mix(0.0013, 0.007 + 0.009 * more.w, snow) * (1.0 + 0.25 * driven);
  float radius = max(trueRadius, pixel * mix(0.8, 1.2, snow));
  vec3 side = normalize(cross(uFall.xyz + vec3(uWindDirection.x, 0.0, uWindDirection.y) * (2.5 * driven), fromEye));
  vec3 along = mix(uFall.xyz * (0.16 + 0.14 * more.w), cross(side, fromEye / range) * (radius * (1.0 + 2.5 * driven)), snow);
  gl_Position = matrix_viewProjection * vec4(position + side * (aPosition.x * radius) + along * aPosition.y, 1.0);

  vec3 edge = abs(fromEye) / box;
  float opacity = smoothRamp(0.5, 0.4, max(edge.x, max(edge.y, edge.z))) * smoothstep(0.25, 0.9, range);
  opacity *= mix(0.5 * pow(trueRadius / radius, 0.4), 0.95 * sqrt(trueRadius / radius), snow);
  vec3 light = uSkyLight + 0.3 * uKeyLight;
  // Against a whiteout, white flakes would vanish. Those that turn their shaded side show.
  vec3 flake = mix(vec3(1.25), vec3(0.76, 0.72, 0.7), driven * step(0.4, fract(7.0 * more.w)));
  vColour = vec4(encoded(perceived(light * mix(vec3(0.75, 0.83, 0.98), flake, snow), lampLight(position, vec3(0.0), 0.3))), opacity);
  vCorner = aPosition.xy;
  vSnow = snow;
}
