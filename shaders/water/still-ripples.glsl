#include "noise"
#include "water-varyings"

// Lines of bubbles that run in to the shore and thin out behind, and flecks on the highest crests.
half foamAt(half depth, half lace) {
  half shallow = 1.0 - clamp01(depth / uSurf.x);
  half lap = square(abs(2.0 * fract(1.114 * shallow + vSurf.x) - 1.0));
  half foam = max(shallow * (2.0 - shallow) * (lap + shallow * shallow * shallow) * vSurf.y, vSurf.z);
  // Even thick foam is a net with water in its holes.
  half net = smoothstep(0.8, 1.18, foam + lace) * clamp01(8.0 * foam) * clamp(2.6 * lace - 0.9, 0.15, 0.8);
  // A faint scum joins the patches, which alone would look like painted dashes.
  return max(net, 0.3 * square(shallow) * (0.3 + lace));
}

Ripples ripplesAt(half depth) {
  float drift = uTime / TAU / 100.0;
  half4 broad = texture(uNoise, vWorld / 16.0 + drift * vec2(7.0, 4.0));
  half4 fine = texture(uNoise, skewed(vWorld) / 16.0 + drift * vec2(-23.0, 19.0) + 0.06 * broad.r);
  half2 breeze = 0.7 * broad.rg + 0.6 * fine.rg - 0.65;
  #if SHADING != 0
    // Under a swimmer's chin those are too broad to hide the mirror's texels.
    breeze += (textureLod(uNoise, vWorld * 1.5 + drift * vec2(40.0, -31.0) + 0.12 * fine.r, 1.0).rg - 0.5) * vNearness.x;
  #endif
  return Ripples(breeze * uSurf.y, foamAt(depth, 0.5 * fine.b + 0.2 * fine.g + 0.3 * fine.a) * vNearness.w);
}
