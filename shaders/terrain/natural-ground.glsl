#include "far-woods"
#include "ground"
#include "ground-colours"
#include "land-regions"
#include "land-varyings"
#include "lighting"
#include "mountain-cover"
#include "rock-and-snow"
#include "turf"
#ifdef RIVERS
  #include "river-bed"
#endif

// Banks of grey gravel lie on the sand.
half3 strand(half4 broad, half4 detail) {
  half3 sand = SAND * (detail.a * (1.152 + 0.576 * broad.g));
  return mix(sand, ROCK * (0.25 + 1.7 * detail.g), clamp01(7.0 * broad.r + 2.1 * (broad.a + detail.b) - 6.3));
}

// Grass, earth, sand, rock, snow or far woods, with the relief of each.
Ground naturalGround() {
  #ifdef REGIONS
    rockTint = vRockTint;
    // Litter is the region's earth, a little paler.
    earthTint = 0.8 * vLitter / (uGroundColours[GROUND_DIRT].rgb + 1e-3);
    #ifndef NEAR
      woodsTint = vWoodsTint;
    #endif
  #endif
  vec2 sward = swardPlace(vWorld.xz);
  half4 broad = texture(uNoise, sward, -1.0);
  half4 detail = PLAIN_DETAIL;
  #ifdef NEAR
    // The broad noise bends it, so that its repeats never line up.
    detail = mix(detail, texture(uGroundDetail, vWorld.xz * 0.5 + broad.r * 0.9), vRange.z);
  #endif
  half mottle = 0.5 * (broad.g + broad.a);
  half4 shingle = broad;
  #ifdef DISTANT
    // From so far off, a shore is a line of one colour.
    shingle = vec4(0.5);
  #endif
  Ground ground = Ground(strand(shingle, detail), vNormal, 0.0, 0.5 * (detail.a + mottle), 0.3 * detail.g, broad.rg, 1.0);
  #if defined(RIVERS) && defined(HAS_SHORE)
    half inland = inlandShare();
    half stony = addGravel(ground, shingle, detail, inland);
  #endif

  #ifdef HAS_TURF
    half3 sand = ground.albedo;
    half3 earth = DIRT * (2.6 * detail.g);
    half wetness = uWetness * (1.0 - 0.5 * vCover.z);
    half beach = 0.0;
    Bearings bearings = bearingsAlong(vToEye.xz);
    addTurf(ground, broad, detail, mottle, bearings);
    Mountainside side = mountainsideAt();
    #if defined(MOUNTAINS) && !defined(NEAR)
      foldTurf(ground, side, broad);
    #endif
    #ifdef HAS_SHORE
      beach = clamp01(vLevels.z);
      // Waves leave a broken line of leaves along the sand, and keep a strip of it wet.
      half wrack = 3.4 * detail.g + 0.9 * broad.b - 1.78 - 5.0 * abs(vLevels.x - 0.4 * mottle - 0.1);
      half turfed = 1.2 - 0.8 * mottle - 0.6 * detail.r;
      #ifdef RIVERS
        // A river leaves none, and its stones stand out of the turf one by one.
        wrack -= 4.0 * inland;
        turfed += inland * (stony - 0.4);
      #endif
      #ifndef DISTANT
        sand = mix(sand, earth * 0.6, 0.85 * clamp01(4.0 * wrack));
      #endif
      ground.albedo = mix(ground.albedo, sand, ragged(beach, turfed, 0.22));
      wetness = max(wetness, smoothRamp(0.27, 0.13, vLevels.x + 0.1 * mottle));
      ground.smoothness *= step(0.0, vLevels.x);
    #endif
    #if defined(RIVERS) && defined(HAS_ROCK)
      // No beach clings to a gorge's walls.
      half sprayed = sprayedShare(mottle);
      beach *= 1.0 - sprayed;
      wetness = max(wetness, 1.5 * sprayed);
    #endif
    #if defined(HAS_ROCK) || defined(HAS_SNOW)
      addRockAndSnow(ground, side, broad, detail, earth, beach, wetness);
    #else
      ground.albedo = wetted(ground.albedo, wetness);
    #endif
    #ifdef HAS_WOODS
      addFarWoods(ground, side, sward, broad, bearings);
    #endif
    ground.normal = normalize(ground.normal);
  #else
    ground.albedo = wetted(ground.albedo, 1.0);
  #endif
  return ground;
}
