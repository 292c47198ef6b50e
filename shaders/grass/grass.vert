#include "ground-colours"
#include "haze"
#include "lamps"
#include "perception"
#include "plant-light"
#include "region-ground"
#include "trail-map"
#include "wind"

// The blade's number in its batch, its side (−1, 0 or 1), and the share of its height, which is below 0 in the ground.
attribute vec3 aPosition;
// The corner of a square of plots, the number in each plot of the batch's first blade, and the square's side: 1 or 2.
attribute vec4 aBatch;

// Blades in a plot at full density; how far that holds; where blades lose their bend; their width.
uniform vec4 uGrass;
// The height of short grass, and of tall.
uniform vec2 uGrassHeights;
// The player's feet and hands, and a companion: where each is, and how far it reaches.
uniform vec4 uPushers[4];
// The radius of the companion's patch of shade.
uniform float uCompanionShade;
uniform mat4 matrix_viewProjection;

#ifndef SHADOW_PASS
  varying half3 vShaded;
  varying half3 vSunlit;
  varying vec4 vShadow;
#endif

const float SHORTEST_CASTER = 0.3;
const vec3 STRAW = vec3(0.36, 0.3, 0.19);

vec2 pushAt(vec3 root, float height) {
  vec2 push = vec2(0.0);
  for (int i = 0; i < 4; i++) {
    vec2 away = root.xz - uPushers[i].xz;
    float gap = length(away) + 1e-3;
    float lowEnough = clamp01((root.y + height + 0.15 - uPushers[i].y) * 5.0);
    push += away / gap * (smoothRamp(uPushers[i].w + 1e-3, 0.0, gap) * lowEnough);
  }
  return push;
}

void main() {
  // Any first few points of this sequence are evenly spread, so a far plot is a near one with its last blades left out.
  uint blade = uint(aPosition.x);
  uint spread = uint(aBatch.w) - 1u;
  uint number = uint(aBatch.z) + (blade >> (2u * spread));
  vec2 corner = aBatch.xy + vec2(blade & spread, (blade >> 1) & spread);
  uvec2 plot = uvec2(mod(worldOf(corner), WORLD_WRAP));
  vec4 luck = hash4(uvec3(plot, number + 1u));
  vec2 inPlot = vec2(uvec2(number) * uvec2(3242174889u, 2447445414u) >> 8) / 16777216.0 + 0.06 * luck.zw;
  vec2 spot = fract(inPlot + hash4(uvec3(plot, 0u)).xy);
  vec2 ground = corner + spot;

  vec3 place = groundPlace(ground, 0.0);
  vec4 shape = textureLod(uGroundShape, place, 0.0);
  vec4 biome = textureLod(uGroundBiome, place, 0.0);
  vec3 root = vec3(ground.x, heightOf(shape) - 0.02, ground.y);
  float range = distance(ground, uEye.xz);
  float share = pow(min(1.0, uGrass.y / range), GRASS_THINNING);
  float rank = float(number) / uGrass.x;
  float grown = clamp01((1.0 - rank / share) * 4.0) * smoothRamp(uGrassReach, 0.6 * uGrassReach, range);
  // Where grass is thin it keeps to a tuft in each plot, since lone blades look like scratches.
  vec2 fromTuft = fract(inPlot) - 0.5;
  float loneliness = mix(luck.x, min(1.0, 3.0 * dot(fromTuft, fromTuft)), 0.8 - 0.8 * square(biome.r * (1.0 - uSnowCover)));
  // Snow buries all but a few straws.
  vec4 patches = patchesAt(ground, 0.0);
  float unburied = mix(1.0, 0.3 * clamp01(6.0 * patches.a - 3.7), uSnowCover);
  grown *= clamp01((biome.r * unburied - loneliness) * 8.0) * (1.0 - 0.3 * uSnowCover);
  grown *= untrodden(root);
  #ifdef TRAILS
    // Tufts creep in from the edge, and feet keep them short.
    grown *= clamp01(1.5 * offTrailAt(worldOf(ground), 0.0) + 0.45 - 0.8 * loneliness);
  #endif
  if (grown <= 0.0) {
    gl_Position = NOWHERE;
    return;
  }

  enterRegionsAt(place);
  float tallness = square(smoothstep(0.3, 0.85, 0.6 * patches.r + 0.4 * patches.a + 0.3 * (biome.g - 0.4)));
  float height = mix(uGrassHeights.x, uGrassHeights.y, tallness) * (0.55 + 0.7 * luck.y * luck.y + 0.3 * luck.z) * (0.7 + 0.3 * biome.r) * grown * regionGrassHeight;
  #ifdef SHADOW_PASS
    // Short blades seldom cover a texel of the shadow map, and the few that did would leave spots.
    if (height < SHORTEST_CASTER) {
      gl_Position = NOWHERE;
      return;
    }
  #endif
  // Fewer blades are wider, so the field looks as thick.
  float halfWidth = 0.5 * uGrass.w * inversesqrt(share) * (0.7 + 0.6 * luck.z) * min(1.0, 2.0 * grown);

  vec2 facing = turn(vec2(1.0, 0.0), luck.w * TAU);
  vec2 lean = facing * (0.15 + 0.55 * fract(luck.x * 17.0)) + (patches.ba - 0.5) * 0.7;
  float gust = 0.0;
  #ifndef SHADOW_PASS
    gust = gustAt(ground);
    lean += uWindDirection * (0.03 + 0.17 * gust + 2.2 * herbSway(luck.y * 3.0 + patches.a * 20.0)) * windAt(gust);
    // The orbit camera stands up to 22 m from the fox.
    if (range < 24.0) lean += 1.6 * pushAt(root, height);
  #endif

  // A far blade is one straight triangle. A near one becomes just that as it gets there: its waist sinks to the ground.
  float straight = smoothRamp(0.6 * uGrass.z, uGrass.z, range);
  float rise = aPosition.z < 1.0 ? aPosition.z * (1.0 - straight) : 1.0;
  float along = max(rise, 0.0);
  float bend = along * along;
  vec3 spine = vec3(lean.x * bend, rise, lean.y * bend) * (height * inversesqrt(1.0 + dot(lean, lean) * bend));
  vec2 toEye = normalize(uEye.xz - ground + 1e-4);
  vec2 across = normalize(mix(vec2(-facing.y, facing.x) * sign(dot(facing, toEye)), vec2(-toEye.y, toEye.x), 0.25 + 0.6 * straight));
  vec3 position = root + spine + vec3(across.x, 0.0, across.y) * (aPosition.y * halfWidth);
  gl_Position = matrix_viewProjection * vec4(position, 1.0);

  #ifndef SHADOW_PASS
    // Far off, a blade is just the colour of the ground.
    float distinct = 1.0 - smoothRamp(0.2 * uGrassReach, 0.9 * uGrassReach, range);
    float zone = zoneHeight(root.y, biome);
    vec3 albedo = grassColour(zone, biome, patches) * swardTint(noiseAt(swardPlace(worldOf(ground))), zone - uZones.y, zoneShift(biome));
    vec3 shade = mix(vec3(0.36, 0.44, 0.42), vec3(1.3, 1.25, 1.3), along) * (0.8 + 0.4 * fract(luck.y * 29.0));
    if (fract(luck.z * 31.0) > 0.94) shade *= vec3(1.7, 1.15, 1.5);
    #ifdef REGIONS
      // Where flowers carpet the ground, some blades pass for them, and far ones take the ground's tint.
      vec4 carpet = carpetAt(place);
      albedo = mix(albedo, 0.8 * carpet.rgb, mix(0.75 * carpet.a, step(fract(luck.w * 23.0), 0.6 * carpet.a) * along, distinct) * smoothstep(2.0, 14.0, range));
    #endif
    // Bent grass shows its pale backs, which is how a gust is seen to cross a field.
    albedo *= mix(vec3(1.0), shade, distinct) * (1.0 + 0.2 * along * gust * min(uWindStrength, 2.0));
    albedo = mix(wetted(albedo, 0.4 * uWetness), STRAW, 0.7 * uSnowCover);
    // Blades would hide a patch of shade on the ground, so those round the companion take it too.
    albedo *= 1.0 - 0.45 * smoothRamp(uCompanionShade + 1e-3, 0.35 * uCompanionShade, distance(root, uPushers[3].xyz));

    vec3 normal = normalize(normalOf(shape) + vec3(lean.x, 0.0, lean.y) * (0.55 * distinct));
    float sun = clamp01(0.3 + 0.75 * dot(normal, uKeyDirection)) * 0.92;
    vShadow = shadowPlace(position + uKeyDirection * 0.06);
    vec4 haze = hazeAt(position);
    albedo *= 1.0 - haze.a;
    // Tips that lean over mirror the sky, and wet ones more. With no sun, that is all that draws a blade.
    float sheen = (0.022 + 0.06 * uWetness) * along * along * distinct * (1.0 - haze.a) * (0.2 + 1.6 * fract(luck.x * 17.0) * luck.y);
    vec3 lamplit = lampsOnPlant(albedo, position, normal, 1.0);
    vShaded = perceived((albedo * ambientLight(normal) + uSkyLight * sheen) * groundOpenness(textureLod(uGroundCover, place, 0.0)) + haze.rgb * haze.a, lamplit);
    vSunlit = perceived(albedo * mix(vec3(1.0), uGilding, along * distinct) * keyLightAt(position, 0.0, vShadow.w) * (sun + THROUGH_LEAF * (0.7 * backlight(position) * along * distinct)));
  #endif
}
