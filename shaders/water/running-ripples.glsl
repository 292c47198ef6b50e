#include "noise"
#include "water-varyings"

// The foam round stones and in their wakes, in a window that wraps round as the player moves.
uniform mediump sampler2D uStoneWakes;

// A flow map: two copies of the ripples are carried along, and each fades out before it is put back upstream.
half4 carriedNoise(half2 bend) {
  float age = fract(vLanes.z);
  float otherAge = fract(vLanes.z + 0.5);
  vec2 place = vStream.xy + bend;
  half4 first = texture(uNoise, place - vStream.zw * age);
  half4 second = texture(uNoise, place - vStream.zw * otherAge + 0.43);
  half share = age;
  share = abs(2.0 * share - 1.0);
  // The mean of two noises is flatter than either, which would show as a pulse.
  return (mix(first, second, share) - 0.5) * (1.0 + 1.66 * share * (1.0 - share));
}

Ripples ripplesAt(half depth) {
  half4 lanes = texture(uNoise, vLanes.xy) - 0.5;
  half4 fine = carriedNoise(0.12 * lanes.ga);
  half wake = textureLod(uStoneWakes, vWorld / STONE_WAKE_METRES, 0.0).r * vSurf.z;
  half amount = vRush.x + wake + (0.6 * lanes.a + 0.5 * lanes.g) * vRush.z;
  #if SHADING != 0
    half shallow = 1.0 - clamp01(depth / uSurf.x);
    amount += shallow * vSurf.y * abs(2.0 * fract(1.114 * shallow + vSurf.x) - 1.0);
  #endif
  // Even thick foam is a net with water in its holes, and lies in heaps that shade each other.
  half lace = 0.7 * fine.b + 0.6 * fine.g + 0.7 * fine.a;
  half foam = clamp01(1.7 * (amount + lace) - 0.1) * clamp01(4.0 * amount + 1.6) * min(0.8 + 0.7 * lace, 1.0);
  return Ripples((0.7 * fine.rg + 0.35 * lanes.ar) * (vRush.y + 0.4 * wake), foam);
}

// Far off, a channel is cut wider than its river, to fit the land's grid. The water keeps to its true width.
half withinBanks() {
  half across = vLanes.w;
  return clamp01(3.0 - 2.0 * abs(across));
}
