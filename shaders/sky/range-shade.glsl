#include "basics"

#ifdef FAR_LAND
  // A coarse map of all the land in reach, drawn by terrain/range-shade.frag.
  uniform highp sampler2D uRangeShade;

  struct RangeShade {
    // The height up to which the ranges' shadow lies here, and how far off the ridge is that throws it.
    float top;
    float thrown;
    // The height of the lowest ground near by.
    float floor;
  };

  RangeShade rangeShadeAt(vec2 position) {
    vec3 map = textureLod(uRangeShade, position * uRangeShadePlace.z + uRangeShadePlace.xy, 0.0).rgb;
    return RangeShade(map.r, map.g, map.b);
  }

  // The share of the key light that gets past the ranges. The top of a shadow is nearly a plane, so even a coarse map
  // puts its edge in the right place. That is softer far from its ridge, and where the land's vertices are few.
  float pastRanges(vec3 position) {
    RangeShade shade = rangeShadeAt(position.xz);
    float penumbra = 5.0 + 0.008 * shade.thrown + 0.005 * distance(position.xz, uEye.xz);
    return smoothRamp(-penumbra, penumbra, position.y - shade.top);
  }
#endif
