#include "basics"
#include "noise"

// world/crags.ts paints it.
uniform sampler2D uCrags;
// Close-up turf, leaf litter, grit and sand.
uniform sampler2D uGroundDetail;

struct Crags {
  // All three are about a half.
  float tone;
  float height;
  float grit;
  // What the slabs add to the land's normal.
  vec3 tilt;
};

// The slabs as they are seen along one axis. `across` and `up` are the other two.
Crags slabsAlong(vec3 place, vec3 across, vec3 up, float shift, float blur) {
  vec2 flattened = vec2(dot(place, across), dot(place, up));
  // Close up, grit chips the edges that magnifying would blur.
  vec4 fine = blur < 0.0 ? textureLod(uGroundDetail, flattened * 0.5, blur + 2.6) : vec4(0.5);
  fine = mix(fine, vec4(0.5), clamp01(0.5 * blur + 1.0));
  vec4 slabs = textureLod(uCrags, flattened / 8.0 + shift + 0.009 * fine.b, blur + 1.2);
  vec2 slope = (slabs.gb - 0.5) * 4.0 + (fine.gb - 0.5) * 0.7;
  // A crevice's shade is soft, and from close by would look out of focus, so there it gets a ragged lip.
  float lip = clamp01(30.0 * (slabs.r + 0.45 * fine.b - 0.52));
  slabs.r = mix(slabs.r, mix(0.85 * slabs.r, 0.2 + 0.55 * slabs.r, lip), clamp01(-0.5 * blur));
  return Crags(slabs.r * (0.55 + 0.35 * fine.g + 0.6 * fine.a), slabs.a, fine.b, across * slope.x + up * slope.y);
}

// Slabs a stride across, on buttresses of the same pattern. `blur` is the mip level for a tile of 32 m.
Crags cragsAt(vec2 world, float height, vec3 normal, float blur) {
  const vec3 X = vec3(1.0, 0.0, 0.0);
  const vec3 Y = vec3(0.0, 1.0, 0.0);
  const vec3 Z = vec3(0.0, 0.0, 1.0);
  vec4 broad = textureLod(uCrags, skewed(world / 256.0), blur - 0.7);
  vec2 broadSlope = (broad.gb - 0.5) * mat2(3.0, -4.0, 4.0, 3.0) * 0.8;

  // Seen from above, the pattern would stretch down a steep face, so there it is read from the side. Each buttress
  // shifts its slabs, which hides the tile.
  vec3 place = vec3(world.x, 1.2 * height, world.y);
  float level = (normal.y + 0.2 * broad.a - 0.83) * 3.0;
  float facesX = abs(normal.x) + 0.6 * (broad.r - 0.5) - abs(normal.z);
  vec3 side = facesX > 0.0 ? Z : X;
  Crags slabs = slabsAlong(place, level > 0.0 ? X : side, level > 0.0 ? Z : Y, 0.05 * broad.a, blur);

  // Where two views meet, the slab that stands higher shows, and a crack runs between them.
  bool turnsCorner = level < -abs(facesX);
  float margin = turnsCorner ? abs(facesX) : abs(level);
  if (margin < 0.12 && blur < 0.0) {
    bool fromAbove = !turnsCorner && level <= 0.0;
    Crags other = slabsAlong(place, fromAbove ? X : turnsCorner ? X + Z - side : side, fromAbove ? Z : Y, 0.05 * broad.a, blur);
    float lead = slabs.height - other.height + 8.0 * margin;
    if (lead < 0.0) slabs = other;
    slabs.tone *= 1.0 - 0.5 * clamp01(1.0 - 25.0 * abs(lead)) * clamp01(-blur);
  }

  // Close up, a buttress is a blur, and gives way.
  float far = clamp(0.65 + 0.22 * blur, 0.12, 1.0);
  return Crags(
    slabs.tone * mix(1.0, 2.0 * broad.r, far),
    mix(slabs.height, broad.a, 0.2 + 0.35 * far),
    slabs.grit,
    -0.7 * (slabs.tilt + vec3(broadSlope.x, 0.0, broadSlope.y) * far)
  );
}
