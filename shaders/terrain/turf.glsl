#include "bearings"
#include "ground"
#include "ground-colours"
#include "land-varyings"

// Fallen leaves, needles, moss and standing grass: terrain/sim/floor-tile.ts paints it.
uniform mediump sampler2D uFloor;

half tuftsSeenAlong(vec2 bearing) {
  vec2 place = vWorld.xz / 128.0;
  return texture(uFloor, vec2(dot(place, vec2(bearing.y, -bearing.x)), vWorld.y / 28.0 - 0.125 * dot(place, bearing)), 0.2).a;
}

// Litter, with moss coming up through it.
half3 forestFloor(half4 broad, half4 detail, half mottle) {
  half2 tones = detail.gb;
  #if defined(FINE_TURF) && defined(NEAR)
    half3 fallen = texture(uFloor, vWorld.xz * 0.625 + broad.r * 0.35, -0.5).rgb;
    tones = mix(tones, vec2(mix(fallen.r, fallen.g, vFloor.x), fallen.b), vFloor.y);
  #endif
  // What lies on top is dry and yellow, and what lies under it damp and red.
  half3 litter = vLitter.rgb * (tones.x * (vec3(1.6, 1.45, 1.6) + vec3(0.8, 1.3, 0.8) * tones.x));
  #if SHADING == 0
    return litter;
  #else
    half mossy = clamp01(9.0 * mottle + 3.5 * tones.y - 2.5 * tones.x + vLitter.a);
    return mix(litter, vGrass * vec3(1.35, 1.4, 0.95) * tones.y, mossy);
  #endif
}

// Grass, which thins out into the forest floor under trees.
void addTurf(inout Ground ground, half4 broad, half4 detail, half mottle, Bearings bearings) {
  // Between the blades the ground is in their shade. Where they give out, it must look as they do from afar.
  half underBlades = vRange.y;
  half standing = vCover.z - underBlades;
  // Beyond them it is rough with tussocks, or it would look mown.
  half tussocks = (broad.a - 0.5) * (1.0 - 0.6 * underBlades);
  #ifdef FINE_TURF
    half tufts = mix(tuftsSeenAlong(bearings.even), tuftsSeenAlong(bearings.odd), bearings.oddness) - PLAIN_FLOOR;
    tussocks += (tufts - 0.6 * tussocks) * vRange.w;
  #endif
  half tone = (0.35 + 1.3 * detail.r) * (1.0 - 0.42 * underBlades) * (1.0 + 1.15 * tussocks);
  // Their tops are pale with seed and the sky's sheen, as near blades are, and there is shade between them.
  tone *= 1.0 - 0.2 * standing * clamp01(0.2 - 6.0 * tussocks);
  half3 albedo = vGrass * swardTint(broad, vZones.y, vLevels.y) * tone;
  albedo = mix(albedo, vec3(1.05, 1.0, 0.5) * albedo.g, standing * clamp01(0.22 + 0.9 * tussocks));
  ground.albedo = mix(albedo, forestFloor(broad, detail, mottle), ragged(vCover.y, 0.6 * mottle + 0.4 * detail.g, 0.3));
  ground.normal.xz += vec2(tussocks, 0.6 * detail.r + broad.b - 0.8) * (0.45 * standing);
  ground.grassy = vCover.z;
}
