#include "ground"
#include "noise"

// world/crags.ts paints it.
uniform sampler2D uCrags;
// Each eye's own, which gives the slabs their depth in a headset.
uniform vec3 view_position;

struct Crags {
  // All three are about a half.
  float tone;
  float height;
  float grit;
  // What the slabs add to the land's normal.
  vec3 tilt;
  // How much of the sun gets past the next slab.
  float sunlit;
};

// Of the highest slab above the lowest crevice, in metres.
const float SLAB_RELIEF = 0.42;
const float SLAB_TOP = 0.75;

float slabHeight(vec3 place, vec3 across, vec3 up, float shift, float blur) {
  return textureLod(uCrags, vec2(dot(place, across), dot(place, up)) / 8.0 + shift, blur + 1.5).a;
}

// Follows the line of sight down from the slabs' tops to `bed`, where it meets the land's own surface at `place`, and
// returns where it first meets a slab. `back` leads towards the eye, by one unit of their height.
vec3 slabInSight(vec3 place, vec3 back, float bed, vec3 across, vec3 up, float shift, float blur) {
  float steps = clamp(ceil(12.0 * length(back) * (SLAB_TOP - bed)), 0.0, 8.0);
  float stride = (SLAB_TOP - bed) / max(steps, 1.0);
  float lastGap = 0.2;
  for (float left = steps; left > 0.0; left--) {
    float height = (left - 1.0) * stride;
    float gap = bed + height - slabHeight(place + back * height, across, up, shift, blur);
    if (gap < 0.0) return place + back * (height + stride * gap / (gap - lastGap));
    lastGap = gap;
  }
  return place;
}

// The slabs as they are seen along one axis. `across` and `up` are the other two.
Crags slabsAlong(vec3 place, vec3 across, vec3 up, float shift, float blur, float closeUp) {
  vec2 flattened = vec2(dot(place, across), dot(place, up));
  // Close up, grit chips the edges that magnifying would blur.
  vec4 fine = vec4(0.5);
  if (closeUp > 0.0) fine = mix(fine, textureLod(uGroundDetail, flattened * 0.5, blur + 2.6), closeUp);
  vec4 slabs = textureLod(uCrags, flattened / 8.0 + shift + 0.005 * fine.b, blur + 1.2);
  // Its height moves the pitting on, which would otherwise streak down a slab's side.
  vec4 wear = textureLod(uNoise, flattened * 0.375 + 0.2 * slabs.a, blur + 1.6);
  float pitted = (0.55 + 0.5 * wear.g + 0.4 * wear.a) * (0.78 + 0.28 * clamp01(12.0 * (wear.g + 0.5 * wear.a + 0.2 * fine.b - 0.74)));
  vec2 slope = (slabs.gb - 0.5) * 4.0 + (fine.gb - 0.5) * 0.7 + (wear.ga - 0.5) * 0.6;
  // A crevice's shade is soft, and from close by would look out of focus, so there it gets a ragged lip.
  float lip = clamp01(30.0 * (slabs.r + 0.3 * fine.b - 0.445));
  slabs.r = mix(slabs.r, mix(0.85 * slabs.r, 0.2 + 0.55 * slabs.r, lip), closeUp);
  return Crags(slabs.r * pitted * (0.55 + 0.35 * fine.g + 0.6 * fine.a), slabs.a, fine.b, across * slope.x + up * slope.y, 1.0);
}

// Slabs a stride across, on buttresses of the same pattern. `blur` is the mip level for a tile of 32 m.
// Turf or snow lies up to the height `buried`, and the slabs stand out of it.
Crags cragsAt(vec3 position, vec3 normal, float buried, float blur) {
  vec2 world = worldOf(position.xz);
  const vec3 X = vec3(1.0, 0.0, 0.0);
  const vec3 Y = vec3(0.0, 1.0, 0.0);
  const vec3 Z = vec3(0.0, 0.0, 1.0);
  vec4 broad = textureLod(uCrags, skewed(world / 256.0), blur - 0.7);
  vec2 broadSlope = (broad.gb - 0.5) * mat2(3.0, -4.0, 4.0, 3.0) * 0.8;

  // Seen from above, the pattern would stretch down a steep face, so there it is read from the side. Each buttress
  // shifts its slabs, which hides the tile.
  const vec3 SQUASH = vec3(1.0, 1.2, 1.0);
  vec3 place = vec3(world.x, position.y, world.y) * SQUASH;
  float level = (normal.y + 0.2 * broad.a - 0.83) * 3.0;
  float facesX = abs(normal.x) + 0.6 * (broad.r - 0.5) - abs(normal.z);
  vec3 side = facesX > 0.0 ? Z : X;
  vec3 across = level > 0.0 ? X : side;
  vec3 up = level > 0.0 ? Z : Y;
  float shift = 0.05 * broad.a;
  // Close up, a buttress is a blur, and gives way.
  float far = clamp(0.65 + 0.22 * blur, 0.12, 1.0);
  float buttress = 0.2 + 0.35 * far;

  #ifdef FAR_GROUND
    const float relief = 0.0;
    const float closeUp = 0.0;
  #else
    float range = distance(uEye, position);
    float relief = SLAB_RELIEF * clamp01(2.0 - range / 14.0);
    // Faces that are turned to the eye are less foreshortened than the land is.
    blur -= 1.6 * relief;
    float closeUp = clamp01(-0.5 * blur) * clamp01(0.1 * (GROUND_DETAIL_METRES - range));
  #endif
  vec3 toEye = normalize(view_position - position);
  float rise = dot(toEye, normal);
  vec3 back = (toEye - normal * rise) * SQUASH * (relief / (max(rise, 0.0) + 0.3));
  float bed = max((buried - buttress * broad.a) / (1.0 - buttress), 0.15);
  if (relief > 0.0) place = slabInSight(place, back, bed, across, up, shift, blur);
  Crags slabs = slabsAlong(place, across, up, shift, blur, closeUp);
  float sunlit = 1.0;
  if (relief > 0.0) {
    float sunRise = dot(uKeyDirection, normal);
    float blocker = slabHeight(place + 0.16 * (uKeyDirection - normal * sunRise), across, up, shift, blur);
    sunlit = clamp01(1.0 - 30.0 * (relief * (blocker - max(slabs.height, bed)) - 0.16 * max(sunRise - 0.1, 0.0)));
  }

  // Where two views meet, the slab that stands higher shows, and a crack runs between them.
  bool turnsCorner = level < -abs(facesX);
  float margin = turnsCorner ? abs(facesX) : abs(level);
  if (closeUp > 0.0 && margin < 0.12) {
    bool fromAbove = !turnsCorner && level <= 0.0;
    Crags other = slabsAlong(place, fromAbove ? X : turnsCorner ? X + Z - side : side, fromAbove ? Z : Y, shift, blur, closeUp);
    float lead = slabs.height - other.height + 8.0 * margin;
    if (lead < 0.0) slabs = other;
    // Of an even width, it would look like a seam.
    float width = 0.02 + 1.6 * square(clamp01(slabs.height - 0.1)) * slabs.grit;
    slabs.tone *= 1.0 - 0.62 * square(clamp01(1.0 - abs(lead) / width)) * clamp01(2.0 * closeUp);
  }

  return Crags(
    slabs.tone * mix(1.0, 2.0 * broad.r, far),
    mix(slabs.height, broad.a, buttress),
    slabs.grit,
    -0.7 * (slabs.tilt + vec3(broadSlope.x, 0.0, broadSlope.y) * far),
    sunlit
  );
}
