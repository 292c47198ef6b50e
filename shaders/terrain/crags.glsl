#include "ground"
#include "land-varyings"
#include "mountainside"
#include "noise"

// terrain/sim/crags.ts paints it.
uniform mediump sampler2D uCrags;

struct Crags {
  // All three are about a half.
  half tone;
  half height;
  half grit;
  // What the slabs add to the land's normal.
  half3 tilt;
  // How much of the sun gets past the next slab.
  half sunlit;
};

// How many tiles of buttresses fit the world's wrap.
const float BUTTRESSES = 68.0;

// Of the highest slab above the lowest crevice, in metres.
const half SLAB_RELIEF = 0.42;
const half SLAB_TOP = 0.75;

// Seen from above, the tile would stretch down a steep face, so there it is read from one side or the other.
struct Projection {
  bool fromAbove;
  bool alongZ;
};

#define projected(vector, view) vec2(view.alongZ ? vector.z : vector.x, view.fromAbove ? vector.z : 1.25 * vector.y)

// `place` is in metres, and `shift` in tiles.
half4 slabsAt(vec2 place, half shift, half blur) {
  return textureLod(uCrags, place / 8.0 + shift, blur);
}

// Parallax occlusion mapping. Follows the line of sight down from the slabs' tops to `bed`, where it meets the land's
// own surface at `place`, and returns where it first meets a slab. `back` leads to the eye, by a unit of their height.
vec2 slabInSight(vec2 place, vec2 back, float bed, half shift, half blur) {
  float steps = clamp(ceil(12.0 * length(back) * (SLAB_TOP - bed)), 0.0, 8.0);
  float stride = (SLAB_TOP - bed) / max(steps, 1.0);
  float lastGap = 0.2;
  for (float left = steps; left > 0.0; left--) {
    float height = (left - 1.0) * stride;
    float gap = bed + height - slabsAt(place + back * height, shift, blur + 1.5).a;
    if (gap < 0.0) return place + back * (height + stride * gap / (gap - lastGap));
    lastGap = gap;
  }
  return place;
}

// `under` is the slope of the buttress that they lie on.
Crags slabsAlong(Projection view, vec2 place, half2 under, half shift, half blur, half closeUp) {
  half4 fine = vec4(0.5);
  #ifdef CLOSE_UP
    // Close up, grit chips the edges that magnifying would blur.
    fine = mix(fine, textureLod(uGroundDetail, place * 1.125, blur + 3.5), closeUp);
  #endif
  // Slabs flake in their own pattern, which breaks up their edges.
  half4 flakes = vec4(0.5);
  #if defined(NEAR) || (SHADING != 0 && !defined(DISTANT))
    flakes = textureLod(uCrags, place * 0.5625 + 9.0 * shift, blur + 2.9);
  #endif
  half4 slabs = vec4(0.5);
  #if SHADING != 0 || !defined(DISTANT)
    slabs = slabsAt(place, shift + 0.002 * fine.b + 0.012 * flakes.a, blur + 1.4);
  #endif
  half pitted = 0.3 + 1.4 * flakes.r;
  half2 slope = under + 2.0 * STEEPEST_SLAB * (slabs.gb + 0.55 * flakes.gb - 0.775) + 0.5 * fine.gb - 0.25;
  #ifdef CLOSE_UP
    // A crevice's shade is soft, and from close by would look out of focus, so there it gets a ragged lip.
    half lip = clamp01(30.0 * slabs.r + 9.0 * flakes.a - 12.5);
    slabs.r = mix(slabs.r, mix(0.85 * slabs.r, 0.2 + 0.55 * slabs.r, lip), closeUp);
  #endif
  half3 tilt = view.fromAbove ? vec3(slope.x, 0.0, slope.y) : view.alongZ ? vec3(0.0, slope.yx) : vec3(slope, 0.0);
  return Crags(slabs.r * pitted * (0.55 + 0.35 * fine.g + 0.6 * fine.a), slabs.a, fine.b, tilt, 1.0);
}

// Slabs a stride across, on buttresses of the same pattern. `blur` is the mip level for a tile of 32 m, and `noise`
// bends the lines where projections meet. Turf or snow lies up to the height `buried`, and the slabs stand out of it.
// They break up into scree by the share `rubble`.
Crags cragsAt(half2 noise, half buried, half blur, half rubble) {
  half level = 3.0 * vNormal.y + 0.6 * noise.x - 2.6;
  half facesX = abs(vNormal.x) - abs(vNormal.z) + 0.6 * noise.y - 0.3;
  Projection view = Projection(level > 0.0, level <= 0.0 && facesX > 0.0);
  vec2 place = projected(vWorld, view);
  // On a cliff they stand as pillars, across the beds.
  half4 broad = textureLod(uCrags, place * vec2(1.0, view.fromAbove ? 1.0 : 0.5) * (BUTTRESSES / WORLD_WRAP), blur - 1.4);
  // Each buttress shifts its slabs, which hides the tile.
  half shift = 0.08 * broad.a;
  // Close up, a buttress is a blur, and gives way.
  half far = clamp(0.6 + 0.14 * blur, 0.12, 1.0);
  half buttress = 0.2 + 0.35 * far;
  #ifdef MOUNTAINS
    bool isScree = rubble > broad.a;
    place *= isScree ? 3.0 : 1.0;
    blur += isScree ? 1.5 : 0.0;
    far *= 1.0 - 0.75 * rubble;
  #endif

  half closeUp = 0.0;
  #ifdef NEAR
    half relief = SLAB_RELIEF * clamp01(2.0 - vRange.x / 14.0);
    // Faces that are turned to the eye are less foreshortened than the land is.
    blur -= 1.6 * relief;
    closeUp = clamp01(-0.5 * blur) * clamp01(0.1 * (GROUND_DETAIL_METRES - vRange.x));
  #endif
  #ifdef CLOSE_UP
    half bed = max((buried - buttress * broad.a) / (1.0 - buttress), 0.15);
  #endif
  #ifdef PARALLAX
    half rise = dot(vToEye, vNormal);
    half3 back = (vToEye - vNormal * rise) * (relief / (max(rise, 0.0) + 0.3));
    place = slabInSight(place, projected(back, view), bed, shift, blur);
  #endif
  half2 under = (broad.gb - 0.5) * (2.4 * STEEPEST_SLAB * far);
  Crags slabs = slabsAlong(view, place, under, shift, blur, closeUp);
  #ifdef MOUNTAINS
    // It is dark between loose stones.
    slabs.tone *= 1.0 + rubble * (1.5 * slabs.height - 0.72);
  #endif
  #ifdef CLOSE_UP
    half sunRise = dot(uKeyDirection, vNormal);
    half3 sunward = 0.16 * (uKeyDirection - vNormal * sunRise);
    half blocker = slabsAt(place + projected(sunward, view), shift, blur + 1.5).a;
    slabs.sunlit = clamp01(1.0 - 30.0 * (relief * (blocker - max(slabs.height, bed)) - 0.16 * max(sunRise - 0.1, 0.0)));
  #endif

  #ifdef CLOSE_UP
    // Where two projections meet, a crack runs between them.
    bool turnsCorner = level < -abs(facesX);
    half lead = 8.0 * (turnsCorner ? abs(facesX) : abs(level));
    #ifdef PARALLAX
      // There the slab that stands higher shows.
      if (lead < 1.0) {
        bool fromAbove = !turnsCorner && !view.fromAbove;
        Projection next = Projection(fromAbove, !fromAbove && (turnsCorner != (facesX > 0.0)));
        Crags other = slabsAlong(next, projected(vWorld, next), under, shift, blur, closeUp);
        other.sunlit = slabs.sunlit;
        lead += slabs.height - other.height;
        if (lead < 0.0) slabs = other;
      }
    #endif
    // Of an even width, it would look like a seam.
    half width = 0.02 + 1.6 * square(clamp01(slabs.height - 0.1)) * slabs.grit;
    slabs.tone *= 1.0 - 0.62 * square(clamp01(1.0 - abs(lead) / width)) * clamp01(2.0 * closeUp);
  #endif

  slabs.tone *= mix(1.0, 2.0 * broad.r, far);
  slabs.height = mix(slabs.height, broad.a, buttress);
  slabs.tilt *= -0.7;
  return slabs;
}
