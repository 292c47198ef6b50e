#include "basics"

#ifdef TRAILS
  // The clipmap's layer of trails: see `trailByte` in terrain/sim/ground-tile.ts.
  uniform sampler2DArray uGroundTrails;

  // The metres from a place in the wrapped world to the edge of what is trodden. It is below 0 on a trail.
  half offTrailAt(vec2 world, float level) {
    float step = exp2(level);
    half near = textureLod(uGroundTrails, vec3((world / step + 0.5) / GROUND_TEXELS, level), 0.0).r;
    return (0.5 - near) * TRAIL_SPAN_TEXELS * step;
  }
#endif
