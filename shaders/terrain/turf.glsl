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

// What lies on top is dry and yellow, and what lies under it damp and red.
half3 litterOf(half tone) {
  return vLitter * (tone * (vec3(1.6, 1.45, 1.6) + vec3(0.8, 1.3, 0.8) * tone));
}

// Litter, with moss coming up through it.
half3 forestFloor(half4 broad, half plain, half mottle) {
  #if defined(FINE_TURF) && defined(NEAR)
    half3 fallen = texture(uFloor, vWorld.xz * 0.625 + broad.r * 0.35, -0.5).rgb;
    half tone = plain * vFloor.x + dot(fallen.rg, vFloor.yz);
    half mossy = clamp01(9.0 * mottle + 3.5 * fallen.b - 2.5 * tone + vFloor.w);
    return mix(litterOf(tone), vGrass * MOSS * fallen.b, mossy);
  #else
    return litterOf(plain);
  #endif
}

// Grass, which thins out into the forest floor under trees.
void addTurf(inout Ground ground, half4 broad, half4 detail, half mottle, Bearings bearings) {
  // Beyond the blades it is rough with tussocks, or it would look mown.
  half tussocks = (broad.a - 0.5) * vTufts.x;
  #ifdef FINE_TURF
    half tufts = mix(tuftsSeenAlong(bearings.even), tuftsSeenAlong(bearings.odd), bearings.oddness) - PLAIN_FLOOR;
    #if defined(MOUNTAINS) && !defined(NEAR)
      // Across a whole slope, their tile would show as hatching.
      tufts *= clamp01(1.4 - 0.003 * vRange.x);
    #endif
    tussocks += tufts * vTufts.y;
  #endif
  half tone = (0.35 + 1.3 * detail.r) * (vTufts.z + 1.3 * tussocks);
  half3 albedo = vGrass * swardTint(broad, vZones.y, vLevels.y) * tone;
  // Their tops are pale with seed and the sky's sheen, as near blades are.
  albedo = mix(albedo, vec3(1.05, 1.0, 0.5) * albedo.g, vRange.y * clamp01(0.22 + 0.9 * tussocks));
  // From afar, the tufts pass for undergrowth.
  half3 wooded = forestFloor(broad, detail.g + 0.45 * tussocks, mottle);
  ground.albedo = mix(albedo, wooded, ragged(vCover.y, 0.6 * mottle + 0.4 * detail.g, 0.3));
  ground.grassy = vCover.z;
}
