#include "bearings"
#include "noise"

half crownsSeenAlong(vec2 bearing, vec3 world) {
  float across = dot(world.xz, vec2(-bearing.y, bearing.x)) / 512.0;
  float up = world.y / 96.0 - dot(world.xz, round(0.5 * bearing)) / WORLD_WRAP;
  half4 noise = texture(uNoise, vec2(across, up), -0.5);
  return clamp01(0.5 + 1.7 * (noise.b - 0.5) + 2.2 * (noise.a - 0.5));
}

// Far woods, from 0 in the middle of a crown to 1 in the gaps.
half farCrowns(vec3 world, Bearings bearings) {
  return mix(crownsSeenAlong(bearings.even, world), crownsSeenAlong(bearings.odd, world), bearings.oddness);
}
