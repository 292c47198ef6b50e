#include "noise"
#include "stone-wakes"
#include "water-varyings"

// A flow map: two copies of the ripples are carried along, and each fades out before it is put back upstream.
half4 carriedNoise(vec2 place) {
  vec2 ages = fract(vLanes.z + vec2(0.0, 0.5));
  half4 first = texture(uNoise, place - vStream.zw * ages.x);
  half4 second = texture(uNoise, place - vStream.zw * ages.y + vec2(0.0, 0.43));
  half share = ages.x;
  share = abs(2.0 * share - 1.0);
  // The mean of two noises is flatter than either, which would show as a pulse.
  return (mix(first, second, share) - 0.5) * (1.0 + 1.66 * share * (1.0 - share));
}

Ripples ripplesAt(half depth) {
  #if SHADING == 0
    // The vertices have read the lanes and the wakes.
    half4 fine = carriedNoise(vStream.xy);
    half amount = vRush.x;
    half heaped = 0.8;
    half2 slope = fine.rg * vRush.y;
  #else
    half4 lanes = texture(uNoise, vLanes.xy) - 0.5;
    half4 fine = carriedNoise(vStream.xy + 0.12 * lanes.ga);
    half wake = stoneWakeAt(vWorld) * vSurf.z;
    half shallow = 1.0 - clamp01(depth / uSurf.x);
    half surf = shallow * vSurf.y * abs(2.0 * fract(1.114 * shallow + vSurf.x) - 1.0);
    half amount = vRush.x + wake + surf + (lanes.a + lanes.g) * vRush.z - 0.3 * shallow * vRush.w;
    half heaped = 0.8 + 0.5 * lanes.a;
    half2 slope = (fine.rg + 0.5 * lanes.ar) * (vRush.y + 0.3 * wake);
  #endif
  // Even thick foam is a net with water in its holes.
  half lace = fine.b + fine.g + fine.a;
  half foam = clamp01(1.6 * amount + 1.1 * lace) * clamp01(heaped + 0.55 * lace);
  return Ripples(slope, foam);
}

// Far off, a channel is cut wider than its river, to fit the land's grid. The water keeps to its true width.
half withinBanks() {
  half across = vLanes.w;
  return clamp01(3.0 - 2.0 * abs(across));
}
