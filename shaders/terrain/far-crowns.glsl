#include "noise"

// `bearing` is whole numbers, so that the pattern repeats with the wrapped world.
half crownsSeenAlong(vec2 bearing, vec3 world) {
  float across = dot(world.xz, vec2(bearing.y, -bearing.x)) / 512.0;
  float up = dot(world.xz, round(0.5 * bearing)) / WORLD_WRAP + world.y / 96.0;
  half4 noise = texture(uNoise, vec2(across, up), -0.5);
  return clamp01(0.5 + 1.7 * (noise.b - 0.5) + 2.2 * (noise.a - 0.5));
}

// Far woods, from 0 in the middle of a crown to 1 in the gaps. Round marks on the ground would flatten into lines, so
// these are stretched away from the viewer. They keep to fixed bearings, or they would slide as the player walks.
half farCrowns(vec3 world) {
  vec2 away = world.xz - worldOf(uEye.xz);
  // A point on a square round the viewer. It is just over 8 out, so that it never rounds down.
  vec2 bearing = away * (8.001 / max(max(abs(away.x), abs(away.y)), 1e-3));
  // Each of the two nearest bearings changes only where it has no weight.
  vec2 even = 2.0 * round(0.5 * bearing);
  vec2 odd = sign(bearing) * min(2.0 * floor(0.5 * abs(bearing)) + 1.0, 8.0);
  half oddness = smoothstep(0.2, 0.8, distance(bearing, even));
  return mix(crownsSeenAlong(even, world), crownsSeenAlong(odd, world), oddness);
}
