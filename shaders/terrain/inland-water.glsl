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
