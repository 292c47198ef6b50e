#include "noise"

// world/crags.ts paints it.
uniform sampler2D uCrags;

struct Crags {
  // Both are about a half.
  float tone;
  float height;
  // What the slabs add to the land's normal.
  vec3 tilt;
};

// Slabs a stride across, on buttresses of the same pattern. `blur` is the mip level for a tile of 32 m.
Crags cragsAt(vec2 world, float height, vec3 normal, float blur) {
  vec4 broad = textureLod(uCrags, skewed(world / 256.0), blur - 0.7);
  vec2 broadSlope = (broad.gb - 0.5) * mat2(3.0, -4.0, 4.0, 3.0) * 0.8;

  // Seen from above, the pattern would stretch down a steep face, so there it is read from the side. The views meet
  // along the buttresses' ragged edges, and each buttress shifts its slabs, which hides the tile.
  bool steep = normal.y + 0.2 * broad.a < 0.83;
  bool facesX = abs(normal.x) + 0.6 * (broad.r - 0.5) > abs(normal.z);
  vec2 place = steep ? vec2(facesX ? world.y : world.x, 1.2 * height) : world;
  vec4 fine = textureLod(uCrags, place / 8.0 + 0.05 * broad.a, blur + 1.2);
  vec2 slope = (fine.gb - 0.5) * 4.0;
  vec3 fineSlope = !steep ? vec3(slope.x, 0.0, slope.y) : facesX ? vec3(0.0, slope.y, slope.x) : vec3(slope, 0.0);

  // Close up, a buttress is a blur, and gives way.
  float far = clamp(0.65 + 0.22 * blur, 0.12, 1.0);
  return Crags(
    fine.r * mix(1.0, 2.0 * broad.r, far),
    mix(fine.a, broad.a, 0.2 + 0.35 * far),
    -0.7 * (fineSlope + vec3(broadSlope.x, 0.0, broadSlope.y) * far)
  );
}
