#include "ground"
#include "land-varyings"
#include "mountainside"
#include "noise"

// What covers a mountainside. Ribs are bare, and what falls from them gathers in the gullies and on the ledges.

// The upward part of the normal, as scree and snow find it.
half flatnessOn(Mountainside side) {
  return vNormal.y + 0.09 * side.tilt.y - 0.55 * side.rib;
}

// Turf is green in the gullies, and dry on the ribs. Dark scrub lies about on it.
void foldTurf(inout Ground ground, Mountainside side, half4 broad) {
  half dryness = 1.6 * side.rib + side.country.g - 0.5;
  half scrub = clamp01(5.0 * (side.country.a + side.country.r) + 4.0 * broad.g - 7.2) * side.shown.y;
  ground.albedo *= 1.0 + side.shown.x * (vec3(0.7, 0.25, 0.4) * dryness - vec3(0.45, 0.42, 0.3) * scrub - vec3(0.17, 0.2, 0.05));
  ground.normal += 0.7 * side.tilt;
  ground.grassy *= 1.0 - 0.6 * side.shown.x;
}

// The share of far ground that is crag, or a fan of scree that runs down into the turf.
half outcropsOn(Mountainside side, half flatness, half aboveTreeline) {
  half crag = smoothRamp(0.8, 0.58, flatness + 0.12 * (side.country.g - 0.5));
  half fan = clamp01(-3.6 * side.rib + 0.06 * min(aboveTreeline, 3.0) + 1.6 * side.country.r + 0.8 * side.tone - 1.95);
  return max(crag, fan);
}

// Scree is fresh and pale. Cliffs are banded by their beds, rusty in some and stained dark by water in others.
half3 stoneTintOn(Mountainside side, half rubble, half blur) {
  half4 beds = vec4(0.5);
  #if SHADING != 0
    // They dip a little.
    vec2 place = vec2(vWorld.x + vWorld.z, vWorld.x - vWorld.z) / WORLD_WRAP;
    beds = textureLod(uNoise, place * vec2(2.0, 3.0) + vec2(0.0, vWorld.y / 150.0), blur - 3.4);
  #endif
  half rust = clamp01(1.6 * side.country.r + 0.6 * side.tone + 1.5 * beds.r - 1.7);
  half3 cliff = mix(vec3(0.76, 0.8, 0.87), vec3(1.2, 1.0, 0.8), rust) * (0.3 + 0.8 * beds.g + 0.6 * beds.a);
  // Little of the sky reaches into a gully, which keeps its shape in the shade.
  return mix(cliff * (1.0 + 0.9 * side.rib + 0.35 * side.tilt.y), vec3(1.25, 1.2, 1.13), rubble) * side.tone;
}

// How much further than in its crevices turf spreads over rock. `ledge` is how far the rock's own relief faces up.
half turfHeldOn(Mountainside side, half flatness, half ledge, half aboveRockline) {
  half lodging = 0.45 * min(flatness, 0.7) + 0.22 * ledge + 0.3 * side.country.g - 0.34;
  return lodging * clamp01(-0.2 * aboveRockline);
}
