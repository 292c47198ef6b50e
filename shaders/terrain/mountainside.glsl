#include "land-varyings"
#include "noise"

// The shader that paints woods is never used within half of the trees' reach, so it can leave out all that is small.
#if defined(MOUNTAINS) && defined(HAS_WOODS)
  #define DISTANT
#endif

// The relief that the land's grid is too coarse to hold. It comes in with distance, as the true gullies drop out.
struct Mountainside {
  // What it adds to the land's normal.
  half3 tilt;
  // From about −0.4 in a gully to 0.3 on a rib.
  half rib;
  // Of beds and streaks, about 1.
  half tone;
  // How far its smaller (x) and its larger (y) gullies show.
  half2 shown;
  // Noise whose broadest patches are 100 m across.
  half4 country;
};

const Mountainside NO_MOUNTAINSIDE = Mountainside(vec3(0.0), 0.0, 1.0, vec2(0.0), vec4(0.5));

#if defined(MOUNTAINS) && !defined(NEAR)
  // terrain/sim/mountain-face.ts paints it.
  uniform mediump sampler2D uMountainFace;

  // No tier's near shader, which has none of this, reaches further.
  const half NEAR_LAND_METRES = 70.0;

  // The tile stands upright, so its gullies fall and its beds lie level. It is read from the nearest two of eight sides.
  // `places` is how far along each the point lies, in tiles, and `share` that of the second.
  half4 faceAt(vec2 places, float up, half share) {
    half4 squarely = texture(uMountainFace, vec2(places.x, up), -0.5);
    half4 slanting = texture(uMountainFace, vec2(places.y, up), -0.5);
    return mix(squarely, slanting, share) - 0.5;
  }

  Mountainside mountainsideAt() {
    half2 across = vec2(-vNormal.z, vNormal.x);
    half2 leans = abs(across);
    half2 sides = sign(across);
    half share = clamp01(3.0 * min(leans.x, leans.y) / (max(leans.x, leans.y) + 1e-3) - 0.75);
    vec2 along = vWorld.xz * sides / WORLD_WRAP;
    vec2 places = vec2(leans.x > leans.y ? along.x : along.y, along.x + along.y);
    // On level ground, an upright tile would be drawn out without end.
    half steep = clamp01(8.0 - 8.1 * vNormal.y);

    Mountainside side = NO_MOUNTAINSIDE;
    half4 large = vec4(0.0);
    #ifdef DISTANT
      side.shown = vec2(1.0, smoothstep(FAR_WOODS_START, 2.0, vRange.x / uTreeReach));
      large = faceAt(places * vec2(3.0, 2.0), vWorld.y / 1250.0, share) * (steep * side.shown.y);
    #else
      side.shown.x = clamp01((vRange.x - NEAR_LAND_METRES) / (0.5 * uTreeReach - NEAR_LAND_METRES));
    #endif
    side.country = mix(side.country, texture(uNoise, skewed(vWorld.xz) / WORLD_WRAP, -0.5), side.shown.x);
    half4 small = faceAt(places * vec2(14.0, 10.0), vWorld.y / 250.0 + 0.1 * large.a, share);
    // Rubble and snow smooth the floors of the larger gullies.
    small *= steep * side.shown.x * (0.8 + large.a);

    half2 slope = 3.4 * large.gb + 2.4 * small.gb;
    side.tilt = vec3(-slope.x * across.x, -0.7 * slope.y, -slope.x * across.y);
    side.rib = 0.9 * large.a + 0.55 * small.a;
    side.tone = 1.0 + 1.3 * large.r + 1.6 * small.r;
    return side;
  }
#else
  Mountainside mountainsideAt() {
    return NO_MOUNTAINSIDE;
  }
#endif
