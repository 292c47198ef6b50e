#include "cutout"
#include "plant-instance"
#include "plant-light"
#include "plant-varyings"
#include "ground-colours"
#include "haze"
#include "lamps"
#include "perception"
#include "region-ground"
#include "shadow"
#include "tone-curve"
#include "wind"

// Vertices come from a texture, so that one call draws all of a plant's variants.
// This is the vertex's number, and its part of the multi-draw: see vegetation/sim/level-geometry.ts.
attribute vec2 aPosition;
uniform highp usampler2D uPlantVertices;
// Where each part's instances begin in the list. There are four to a row.
uniform vec4 uFirstListed[PLANT_FOURS];
uniform mat4 matrix_viewProjection;

// A surface's texel where it leaves the plant's colour as it is.
const float PLAIN_TEXEL = 0.7071;
// As a share of the plant's size. It is a little more than a leaf flutters by.
const float CORE_DEPTH = 0.012;

// The solid parts of the finest mesh are all wood or stone, which leaves the code for leaves out of its shader.
bool isLeaf(float leafiness) {
  #if defined(SOLID) && defined(NEAR)
    return false;
  #elif defined(SOLID) || defined(SHADOW_PASS)
    return leafiness > 0.0;
  #else
    return true;
  #endif
}

vec3 swayOf(PlantInstance plant, vec3 local, float flex, float leafiness) {
  vec3 response = plant.wind;
  float phase = plant.quirk * TAU;
  float gust = gustAt(plant.root.xz);
  float height = max(local.y, 0.0);
  vec3 along = vec3(uWindDirection.x, 0.0, uWindDirection.y);
  float lean = plant.herb ? (0.05 * gust + 1.6 * herbSway(phase)) * (height + 0.3 * length(local.xz)) * height :
    (0.006 * gust + 0.35 * trunkSway(phase)) * height * height;
  float bob = 0.22 * canopySway(phase + local.y * 9.0, local.xz) * flex;
  float flutter = 0.0012 * sin(uWindPhase * 6.5 + dot(local, vec3(61.0, 47.0, 53.0))) * leafiness * (0.4 + gust);
  return (along * (lean * response.x + bob * response.y) + vec3(0.4, 1.0, -0.4) * (0.5 * bob * response.y + flutter * response.z)) * windAt(gust);
}

vec3 posedNormal(vec3 bytes, mat2 yaw, vec2 tilt) {
  vec3 normal = bytes * 2.0 - 1.0;
  normal.xz = yaw * normal.xz - tilt * normal.y;
  return normal;
}

void main() {
  int which = int(aPosition.y);
  int firstListed = int(uFirstListed[(which >> 2) & (PLANT_FOURS - 1)][which & 3]);
  ListedPlant listed = listedPlant(which < MAX_PLANTS ? firstListed + gl_InstanceID : which - MAX_PLANTS);
  PlantInstance plant = plantInstance(listed);
  if (plant.herb) plant.size *= untrodden(plant.root);
  int texel = 2 * (listed.firstVertex + int(aPosition.x));
  uvec4 first = texelFetch(uPlantVertices, ivec2(texel & (VERTEX_ROW - 1), texel >> VERTEX_ROW_BITS), 0);
  uvec4 second = texelFetch(uPlantVertices, ivec2((texel & (VERTEX_ROW - 1)) + 1, texel >> VERTEX_ROW_BITS), 0);
  vec3 local = uintBitsToFloat(first.xyz);
  // Layer, turn, flex and leafiness.
  vec4 part = unpackBytes(second.z);
  // The last word holds a leaf's corner, or the shading of wood or stone with its edges rounded off.
  uint cornerWord = isLeaf(part.w) ? second.w : 0u;
  vec2 corner = vec2(ivec2(cornerWord << 16, cornerWord) >> 16) / CORNER_STEPS;

  vec2 spin = turn(vec2(1.0, 0.0), listed.pose.x * TAU);
  mat2 yaw = mat2(spin.x, spin.y, -spin.y, spin.x);
  vec3 offset = vec3(yaw * local.xz * plant.stretch, local.y).xzy;
  vec2 tilt = tiltOf(listed);
  offset = tilted(offset, tilt);
  vec3 atRest = plant.root + offset * plant.size;
  #ifndef SHADOW_PASS
    offset += swayOf(plant, offset, part.z, part.w);
  #endif
  vec3 position = plant.root + offset * plant.size;

  #ifdef SHADOW_PASS
    vec3 toViewer = uKeyDirection;
  #else
    vec3 toViewer = normalize(uEye - position);
  #endif
  vec3 right = normalize(vec3(toViewer.z, 0.0, -toViewer.x) + 1e-4);
  vec3 spread = right * corner.x + cross(toViewer, right) * corner.y;
  float puff = cornerWord == 0u ? 0.0 : 1.0;
  #ifndef SHADOW_PASS
    vec4 shading = unpackBytes(first.w);
    vec3 normal = posedNormal(shading.xyz, yaw, tilt);
    // Leaves on the far side of a crown are hidden by the rest, and cost as much to fill, so they close up.
    // Bare twigs hide nothing, and stay. So do leaves by the stem near the top, where a crown is only a lobe thick.
    float thick = plant.bare ? 0.0 : smoothstep(1.2, 2.5, plant.size) * clamp01(14.0 * length(local.xz) - 2.5 * local.y + 1.0);
    spread *= 1.0 - thick * smoothRamp(-0.15, -0.55, dot(normal, toViewer * vec3(1.0, 0.25, 1.0)));
  #endif
  position += spread * plant.size;
  #ifdef SOLID
    // A core stands just behind its card, and so shows only through the gaps in it.
    position += normalize(position - uEye) * (CORE_DEPTH * plant.size * puff);
  #endif

  vSurface = vec3(vec2(second.x & 0xffffu, second.x >> 16) / UV_STEPS, part.x * 255.0);
  gl_Position = matrix_viewProjection * vec4(position, 1.0);

  #ifdef SHADOW_PASS
    // Crowns overlap so much that their own gaps never line up. These run through all of them along the light, and
    // let flecks of sun down to the floor.
    vec2 alongLight = position.xz - uKeyDirection.xz * (position.y - uWaterLevel - 10.0) / uKeyDirection.y;
    vGaps = vec3(worldOf(alongLight) / 32.0, part.w * smoothstep(0.1, 0.4, uKeyDirection.y) * step(3.0, plant.size));
  #else
    float lod0End = plant.detailEnd;
    #ifdef NEAR
      vec2 between = vec2(0.0, lod0End);
    #else
      vec2 between = vec2(lod0End, plant.meshEnd);
    #endif
    float shown = min(fadedIn(plant.range, between.x), fadedOut(plant.range, between.y));
    float opacity = clamp01((shown * 1.25 - part.y) * 4.0);
    #ifdef SOLID
      // It cannot fade, so a core waits for its card to be whole.
      if (opacity <= 0.99 * puff) gl_Position = NOWHERE;
    #else
      vCoverage = vec3(coverageRamp(2.5, plant.bare && part.w > 0.0), opacity);
      if (opacity <= 0.0) gl_Position = NOWHERE;
    #endif

    normal = normalize(normal + puff * PUFF_ROUNDING * normalize(spread + 1e-6));
    float height = position.y - plant.root.y;
    float openness = shading.w;
    float leafiness = part.w;

    vec4 material = unpackBytes(second.y);
    vec3 albedo = mix(fromSrgb(material.rgb), plant.colour, material.a);
    albedo *= 1.0 + leafiness * (fract(part.y * 13.0) - 0.5) * vec3(0.42, 0.34, 0.2);
    #ifdef NEAR
      enterRegionsAt(groundPlace(plant.root.xz, 0.0));
      vSoil = PLAIN_TEXEL * min(sqrt(1.1 * mix(DIRT, MEADOW, 0.2) / (albedo + 1e-3)), 2.0);
    #endif
    albedo = wetted(albedo, uWetness * (1.0 - 0.6 * leafiness));

    // The cheap casters only roughly fit the leaves, so a leaf looks for shadows from a little way out.
    float clearance = mix(0.05, 0.07 * plant.size + 0.05, leafiness);
    vec4 shadow = shadowPlace(atRest + uKeyDirection * clearance + normal * 0.06);
    vec3 key = keyLightAt(position + uKeyDirection * (0.3 * plant.size), height, shadow.w);
    vec4 haze = hazeAt(position);
    albedo *= 1.0 - haze.a;
    // Under an overhang of stone, the light comes off more stone, which is paler than the turf.
    float up = plant.stone ? max(normal.y, -0.25) : normal.y;
    vec3 shaded = albedo * plantAmbient(up, openness * neighbourShade(plant.woods, height), leafiness);
    #ifdef SNOWY
      // Among the summits stone keeps some snow, and is lit by it. Impostors are not, so that has gone by the end of the mesh.
      float lasting = plant.stone ? clamp01(0.33 * (plant.root.y - uZones.w / uZoneScale + SNOW_ON_STONE_METRES)) * clamp01(3.0 - 3.3 * plant.range / plant.meshEnd) : 0.0;
      vec3 glare = (uSkyLight + key * uKeyDirection.y) * (0.3 * lasting * (1.0 - normal.y));
      shaded += albedo * glare;
    #endif
    shaded += uSkyLight * (leafSheen(normal.y, openness, leafiness) * (1.0 - haze.a));
    #ifdef TOON
      vec3 sunlit = albedo * key;
      vFacing = dot(normal, uKeyDirection);
    #else
      vec3 sunlit = albedo * key * plantDirect(dot(normal, uKeyDirection), openness, leafiness, backlight(position));
    #endif
    // Surfaces hold the root of their tone, so the screen's colour is nearly in step with a texel. A line through
    // black and a plain texel spares each pixel the tone curve.
    vec3 air = perceived(haze.rgb * haze.a);
    vec3 lamplit = lampsOnPlant(albedo, position, normal, leafiness) * (0.4 + 0.6 * openness);
    shaded = perceived(shaded, lamplit + plant.colour * (material.a * plant.glow * uExposure * (1.0 - haze.a))) + air;
    vec3 shownAir = encoded(air);
    vHaze = shownAir;
    vec4 ground = vec4(plant.root.y, 0.0, 0.0, 0.0);
    if (!isLeaf(leafiness)) ground = textureLod(uGroundShape, groundPlace(position.xz, groundLevelAt(plant.range)), 0.0);
    float aboveGround = position.y - heightOf(ground);
    #ifdef NEAR
      vDepth = gl_Position.w;
      vFoot = aboveGround / min(0.18, 0.04 * plant.size + 1e-3);
      // There is no soil where stone stands on bedrock.
      if (plant.stone) vFoot += 0.7 * max(smoothRamp(ROCK_FLATNESS.x, ROCK_FLATNESS.y, normalOf(ground).y), clamp01(plant.root.y * uZoneScale - uZones.z));
    #endif
    #ifdef STONE_RELIEF
      // Slabs are somewhat larger on a larger rock, and lie flat, as beds do.
      vStone = offset * vec3(1.0, 1.25, 1.0) * (0.11 * listed.place.w + 0.09) + plant.quirk * vec3(7.0, 13.0, 17.0);
      float towardsSun = dot(normal, uKeyDirection);
      vRelief = vec4(normal, plant.stone ? clamp01(3.0 - 3.3 * plant.range / lod0End) : 0.0);
      vSunward = (uKeyDirection - normal * towardsSun) * (2.6 * vRelief.w / (max(towardsSun, 0.0) + 0.3));
    #endif
    #ifdef SNOWY
      float cover = max(uSnowCover, 0.62 * lasting);
      // The normal and openness of what snow lies on. If it went by each facet, it would lie in shards.
      vec4 bed = vec4(normal, openness);
      if (!isLeaf(leafiness)) {
        bed = unpackBytes(second.w);
        bed.xyz = normalize(posedNormal(bed.xyz, yaw, tilt));
      }
      // A block's corners lean up with its top, and would draw the cap far down its sides.
      float level = plant.stone ? bed.y - 0.15 : bed.y;
      // From beneath, a bough hides its load.
      float load = cover * snowOn(level, bed.w, leafiness) * (plant.herb ? 0.62 : 1.0) * (1.0 + 0.35 * leafiness * min(toViewer.y, 0.0));
      // Among the summits, stones have a drift round their feet.
      float driftMetres = (0.06 + 0.05 * plant.size) * cover;
      float drift = 1.0 + 0.6 * sin(2.0 * bed.x + bed.z + TAU * plant.quirk) + 3.0 * min(bed.y, 0.0) - aboveGround / (driftMetres + 1e-4);
      vec3 landNormal = normalOf(ground);
      // There is none where the snowline is patchy, or on a slope that snow slides off.
      float drifted = smoothstep(0.8, 1.0, lasting) * smoothstep(0.7, 1.0, snowHeld(landNormal.y));
      vLoad = vec3(load, drift * drifted - 3.0 * (1.0 - drifted), leafiness);
      #ifdef NEAR
        // No soil shows in snow.
        vFoot += 2.0 * cover * drifted + 0.3 * uSnowCover;
      #endif
      // A drift is lit as the land round it is. Lit as the wall behind it, it would look like a plinth.
      float foot = clamp01(vLoad.y + 1.0);
      bed = mix(bed, vec4(landNormal, 1.0), foot);
      float sun = (plant.stone ? 1.1 : 0.5) * bed.w * clamp01(dot(bed.xyz, uKeyDirection) + 0.3 * (1.0 - foot)) * quickShadow(shadow);
      vec3 hollow = mix(vec3(1.0), vec3(0.35, 0.42, 0.52), foot * min(0.35 * plant.size, 0.55));
      vec3 onSnow = (uSkyLight * (plant.stone ? 0.8 + 0.4 * bed.y : 0.55 + 0.45 * openness) + key * sun) * hollow + 2.0 * glare * (1.0 - foot);
      vSnow = encoded(perceived(underCloud(SNOW_ON_PLANTS) * onSnow * (1.0 - haze.a), lampsOnPlant(SNOW_ON_PLANTS, position, bed.xyz, 0.5)) + air);
    #endif
    #ifdef LIT_BY_PIXEL
      vShaded = (encoded(shaded) - shownAir) / PLAIN_TEXEL;
      vSunlit = (encoded(shaded + perceived(sunlit)) - shownAir) / PLAIN_TEXEL - vShaded;
      vShadow = shadow;
    #else
      // One look at the shadow map for a whole card is too coarse to trust fully.
      sunlit *= mix(quickShadow(shadow), 0.6, 0.25 * leafiness * shadow.w);
      vShaded = (encoded(shaded + perceived(sunlit)) - shownAir) / PLAIN_TEXEL;
    #endif

    #ifdef OUTLINE
      vHaze = encoded(uOutline.rgb + air);
      // Lines thin out with distance, or far plants would be all ink.
      float width = uOutline.w * min(plant.range, 12.0 + 0.35 * plant.range);
      gl_Position = shown < 0.5 ? NOWHERE : matrix_viewProjection * vec4(position + normal * min(width, 0.03 * plant.size), 1.0);
    #endif
  #endif
}
