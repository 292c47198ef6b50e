#include "clipmap"

#ifdef INLAND_WATER
  // The metres by which the ground is above a river or a lake (r), the current along x and z (gb), and the way across a
  // river (a). terrain/sim/relief/inland-water.ts describes them.
  uniform highp sampler2DArray uGroundWater;
#endif

// The twin of `Ground.waterAt`: the metres by which ground of this height is above any water, or minus its depth.
float aboveWaterAt(vec3 position, float level) {
  float above = position.y - uWaterLevel;
  #ifdef INLAND_WATER
    above = min(above, textureLod(uGroundWater, groundPlace(position.xz, level), 0.0).r);
  #endif
  return above;
}

// The twin of `waterLevelAt`: the height of the water at a place. On dry land it is lower than the ground.
float waterLevelAt(vec2 position, float level) {
  #ifdef RIVERS
    vec3 place = groundPlace(position, level);
    return max(uWaterLevel, heightOf(textureLod(uGroundShape, place, 0.0)) - textureLod(uGroundWater, place, 0.0).r);
  #else
    return uWaterLevel;
  #endif
}
