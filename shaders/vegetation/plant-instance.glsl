#include "basics"
#include "listed-plants"

// A row for each plant of the registry; vegetation/render/plant-table.ts fills it.
uniform highp usampler2D uPlants;

struct PlantInstance {
  vec3 root;
  // Shrunk towards the end of its reach, and out of season.
  float size;
  float stretch;
  float range;
  vec3 colour;
  float woods;
  float quirk;
  float glow;
  bool herb;
  bool bare;
  bool stone;
  // How strongly its stem, branches and leaves answer the wind.
  vec3 wind;
  // Where its finest mesh ends, and where its last one does.
  float detailEnd;
  float meshEnd;
  // Its pictures' half width and half height (xy), and their first layer (z).
  vec3 frame;
};

vec4 plantTable(ListedPlant listed, int column) {
  return uintBitsToFloat(texelFetch(uPlants, ivec2(column, listed.kind.x), 0));
}

PlantInstance plantInstance(ListedPlant listed) {
  vec4 place = listed.place;
  vec4 kind = listed.kind;
  vec4 habit = plantTable(listed, 0);
  vec4 reach = plantTable(listed, 1);
  vec4 season = plantTable(listed, 2);
  vec4 frame = plantTable(listed, 3);
  vec2 ground = localOf(place.xz);
  vec3 root = vec3(ground.x, place.y, ground.y);
  float range = distance(root, uEye);
  float rank = listed.colourRank.a;
  float quirk = kind.w / 255.0;
  float end = reach.y * (1.0 - fract(habit.w) * rank);
  float presence = smoothRamp(end, end * 0.78, range) * clamp01((reach.x * 1.1 - rank) * 10.0);

  // Neighbours turn at different times, and to different shades, which differ less in a dull season.
  float vivid = clamp01(1.15 - 3.2 * season.b / (season.r + season.g + 1e-4));
  vec3 turned = season.rgb * mix(vec3(1.0), mix(vec3(0.85, 1.2, 1.0), vec3(1.15, 0.68, 0.8), fract(quirk * 7.0)), 0.25 + 0.75 * vivid);
  vec3 colour = mix(fromSrgb(listed.colourRank.rgb), turned, clamp01(season.a * (1.0 + (quirk - 0.5) * 2.0 * (1.0 - season.a))));
  colour *= 0.85 + 0.3 * quirk;
  float glow = frame.w * (0.88 + 0.12 * sin(uTime * 1.57 + quirk * 40.0));
  bvec3 is = bvec3(ivec3(habit.w) & ivec3(1, 2, 4));
  // Herbs stand in the snow, not on it, and it presses the low ones down.
  if (is.x) {
    root.y -= 0.2 * uSnowCover;
    presence *= 1.0 - uSnowCover * clamp(2.15 - 2.55 * place.w, 0.0, 0.7);
  }
  return PlantInstance(root, place.w * presence, listed.pose.w * 2.0, range, colour, smoothstep(0.35, 0.9, kind.z / 255.0), quirk, glow, is.x, is.y, is.z, habit.xyz, reach.z, reach.w, frame.xyz);
}

vec2 tiltOf(ListedPlant listed) {
  return listed.pose.yz * 2.0 - 256.0 / 255.0;
}

// Its foot follows the slope, and the rest leans out from it. A plain shear would draw a boulder into a wedge.
vec3 tilted(vec3 offset, vec2 tilt) {
  return vec3(offset.x, dot(offset.xz, tilt), offset.z) + vec3(-tilt.x, 1.0, -tilt.y) * (offset.y / (1.0 + dot(tilt, tilt)));
}

// A level comes in wholly before the last one starts to go, so the plant never thins between them.
float fadedIn(float range, float from) {
  return clamp01((range - from) / (from * CROSS_FADE + 1e-3) + 1.0);
}

float fadedOut(float range, float to) {
  return clamp01((to - range) / (to * CROSS_FADE) + 1.0);
}
