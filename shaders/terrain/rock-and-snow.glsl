#include "crags"
#include "ground-colours"
#include "land-varyings"
#include "lighting"
#include "mountain-cover"
#include "snow"

// Ground that is steeper than this is all rock. A mountain's turf clings on between its crags.
#ifdef MOUNTAINS
  const half BARE_FLATNESS = 0.58;
#else
  const half BARE_FLATNESS = ROCK_FLATNESS.y;
#endif

// Lays bedrock and snow over the soft ground, and wets what the snow leaves.
void addRockAndSnow(inout Ground ground, Mountainside side, half4 broad, half4 detail, half3 earth, half beach, half wetness) {
  half pixelMetres = 0.9 * length(fwidth(vWorld));
  half blur = log2(pixelMetres) + 4.0;
  half mottle = 0.5 * (broad.g + broad.a);
  half4 zones = vZones + ZONE_MOTTLE * (2.0 * mottle - 1.0);
  half3 albedo = ground.albedo;
  half relief = mix(mottle, 0.5, side.shown.x);
  half rocky = 0.0;
  half snowy = 0.0;
  half3 tilt = vec3(0.0);
  half flatness = vNormal.y;
  half rubble = 0.0;
  #ifdef MOUNTAINS
    flatness = flatnessOn(side);
    // Snow lasts far down the gullies.
    zones.zw += side.rib * vec2(5.0, -16.0) * side.shown.y;
    rubble = smoothRamp(0.68, 0.82, flatness) * clamp01(0.2 * zones.z + 1.0 + side.shown.y);
  #endif

  #ifdef HAS_ROCK
    rocky = smoothRamp(ROCK_FLATNESS.x, BARE_FLATNESS, vNormal.y);
    #ifdef DISTANT
      rocky = mix(rocky, outcropsOn(side, flatness, zones.y), side.shown.y);
    #endif
    rocky = max(rocky * (1.0 - beach), smoothRamp(-ROCK_BELOW_ZONE, 3.0, zones.z));
    // Trees keep the soil round their roots, on all but a wall.
    rocky *= 1.0 - vCover.y * clamp(4.0 * vNormal.y - 1.8, 0.0, 0.8);
  #endif
  #ifdef HAS_SNOW
    half fallen = uSnowCover * smoothstep(0.02, 0.16, vLevels.x) * (vCover.x * 0.35 + 0.65);
    snowy = max(smoothRamp(-SNOW_BELOW_ZONE, 2.5, zones.w), fallen);
    // Outcrops break through the lasting snow, and give a far summit its scale.
    half held = snowHeld(flatness - 0.75 * max(broad.g - 0.5, 0.0) * (1.0 - uSnowCover) * (1.0 - side.shown.x));
    #ifdef MOUNTAINS
      // Some lodges on any cliff.
      held = max(held, 0.2);
    #endif
    // However steep, a fresh fall clings to soil and fills the rock's crevices.
    snowy *= max(held, uSnowCover * mix(0.75, 0.46, rocky));
  #endif

  #ifdef HAS_ROCK
    if (rocky > 0.01 && snowy < 0.99) {
      Crags crags = cragsAt(broad.gr, (raggedEdge(min(rocky, 1.0 - snowy)) - 0.3 * mottle) / 0.75, blur, rubble);
      ground.sunlit = crags.sunlit;
      relief = 0.3 * relief + 0.75 * crags.height;
      // Slabs come up through the turf by their tops first, in a rim of stony earth.
      half3 scree = mix(earth * 0.8, ROCK * (1.7 * detail.g), clamp01(7.0 * detail.b - 3.2));
      albedo = mix(albedo, scree, (0.85 - 0.5 * side.shown.x) * ragged(min(1.0, 1.5 * rocky), 0.6 * relief + 0.4 * detail.g, 0.2));
      rocky = ragged(rocky, relief, 0.04 + 0.4 * rubble * side.shown.y);
      half2 blotches = mix(broad.rg, vec2(0.6, 0.5), side.shown.x);
      half3 stone = mix(ROCK * vec3(1.1, 1.05, 0.95), ROCK * vec3(0.9, 1.02, 1.16), blotches.x) * (crags.tone * (0.35 + 2.1 * crags.grit));
      #ifdef CLOSE_UP
        // Pale crusts of lichen spread over the tops of the slabs.
        stone *= 1.0 + vec3(0.42, 0.5, 0.36) * clamp01(16.0 * crags.grit + 9.0 * broad.a + 5.0 * relief - 16.6);
      #endif
      // Moss keeps to the crevices, and to the lower slopes.
      half moss = 0.55 * blotches.y + 0.4 * crags.grit - relief - 0.25 + 0.16 * clamp01(-0.2 * zones.y);
      #ifdef MOUNTAINS
        stone *= stoneTintOn(side, rubble, blur);
        moss += turfHeldOn(side, flatness, crags.tilt.y, zones.z) * (1.0 - rubble * side.shown.y);
      #endif
      half mossy = clamp01(22.0 * moss);
      albedo = mix(albedo, mix(stone, vGrass * vec3(0.85, 0.85, 0.75) * (2.6 * crags.grit - 0.55), 0.95 * mossy), rocky);
      tilt = crags.tilt * rocky;
    }
  #endif

  #ifdef HAS_SNOW
    half snowNoise = 0.95 - relief + 0.1 * detail.b;
    #ifdef MOUNTAINS
      snowNoise += 0.45 * tilt.y;
    #endif
    // Snow rounds off, and is thin and grey, where it meets the rock. It lights that rock, and leaves its foot wet.
    half rim = clamp01(1.0 - 9.0 * abs(snowNoise - raggedEdge(snowy)));
    albedo *= (1.0 + 1.6 * snowy * rocky * min(uCloudVeil, 1.0)) * (1.0 - 0.35 * rim);
    snowy = ragged(snowy, snowNoise, min(0.02 + pixelMetres, 0.1));
    tilt *= 1.0 - snowy + 0.4 * rim * snowy;
  #endif
  ground.normal += tilt;
  #ifdef MOUNTAINS
    ground.normal += side.tilt * (0.3 * rocky * (1.0 - max(rubble, snowy)));
    ground.grassy *= 1.0 - rocky;
  #endif
  ground.albedo = wetted(albedo, wetness);

  #ifdef HAS_SNOW
    if (snowy > 0.0) {
      Snow snow = snowAt(broad, detail, blur, pixelMetres, side.shown.x);
      // The tone curve would all but erase the shade of what stands in it.
      half shade = min(snow.hollow + clamp01(-1.5 * side.rib) + 0.45 * rim * rim + clamp01(1.25 - 1.5 * vCover.x), 1.3);
      ground.albedo = mix(ground.albedo, underCloud(SNOW) * (1.0 - vec3(0.5, 0.38, 0.2) * shade) * snow.tone, snowy);
      ground.normal.xz += snowy * snow.tilt;
      // A high sun would push all of it onto the tone curve's shoulder, and reach into every hollow.
      ground.sunlit *= 1.0 - snowy * clamp01(vKeyLight.g * uKeyDirection.y - 0.5) * (0.34 + 0.28 * snow.hollow);
    }
  #endif
  ground.grassy *= 1.0 - snowy;
  ground.smoothness = (1.0 - snowy) * mix(ground.smoothness, 1.5 * relief, rocky);
}
