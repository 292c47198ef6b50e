#include "basics"

// The nearest lamps and fires. Their light is `emitted` (see perception.glsl), so it keeps its warmth in the dark.
// In a scene with none, each of these functions is a constant.

#ifdef LAMPS
  // Where each is, and the inverse of its range.
  uniform highp vec4 uLampPlaces[MOST_LAMPS];
  // Its light, and how much of that falls off by the square of the distance.
  uniform mediump vec4 uLampLights[MOST_LAMPS];
  // The dot product of this and the way to the lamp, plus w, is the share of its light that the cone lets out.
  uniform highp vec4 uLampCones[MOST_LAMPS];
  uniform highp int uLampCount;
  // Where each of their hearths is in x and z, and the inverse of its radius.
  uniform highp vec3 uHearths[MOST_LAMPS];
  uniform highp int uHearthCount;
#endif

// The light on a surface. `wrap` carries it round past the edge. `from` gets the mean of the ways to the lamps.
half3 lampLight(vec3 position, half3 normal, half wrap, out half3 from) {
  half3 sum = vec3(0.0);
  from = vec3(0.0);
  #ifdef LAMPS
    for (int lamp = 0; lamp < uLampCount; lamp++) {
      vec3 towards = uLampPlaces[lamp].xyz - position;
      float squared = dot(towards, towards) + 1e-4;
      if (squared * square(uLampPlaces[lamp].w) >= 1.0) continue;
      float inverse = inversesqrt(squared);
      half3 way = towards * inverse;
      half share = square(1.0 - squared * inverse * uLampPlaces[lamp].w) / (1.0 + uLampLights[lamp].w * squared);
      share *= clamp01(dot(way, uLampCones[lamp].xyz) + uLampCones[lamp].w);
      half3 light = uLampLights[lamp].rgb * (share * clamp01(wrap + dot(normal, way)));
      sum += light;
      from += way * (light.r + light.g + light.b);
    }
    from /= sum.r + sum.g + sum.b + 1e-3;
  #endif
  return sum;
}

half3 lampLight(vec3 position, half3 normal, half wrap) {
  half3 from;
  return lampLight(position, normal, wrap, from);
}

// What a surface gives back. Under an orange flame green would come out olive, and wood red, but an eye that is used
// to the flame sees both as gold.
half3 underLamps(half3 albedo, half3 light) {
  half warmth = clamp01(1.0 - light.b / (light.r + 1e-4));
  return mix(albedo, vec3(luminance(albedo)), 0.72 * warmth * warmth) * light;
}

// What lamps add to a leaf or a blade, which lets light through, or to wood.
half3 lampsOnPlant(half3 albedo, vec3 position, half3 normal, half leafiness) {
  #ifdef LAMPS
    return underLamps(albedo, lampLight(position, normal * (1.0 - 0.55 * leafiness), 0.08 + 0.34 * leafiness));
  #else
    return vec3(0.0);
  #endif
}

// From the nearest hearth to a point, in that hearth's radii.
vec2 offsetFromHearth(vec3 position) {
  vec2 nearest = vec2(20.0);
  #ifdef LAMPS
    for (int hearth = 0; hearth < uHearthCount; hearth++) {
      vec2 offset = (position.xz - uHearths[hearth].xy) * uHearths[hearth].z;
      if (dot(offset, offset) < dot(nearest, nearest)) nearest = offset;
    }
  #endif
  return nearest;
}

// The share of its height that a low plant keeps. Nothing grows in a hearth, and what is round it is trodden down.
float untrodden(vec3 root) {
  return clamp01(0.5 * length(offsetFromHearth(root)) - 0.8);
}

// The lamps as water mirrors them along `ray`. Ripples too small to draw tip it more up and down than sideways,
// which draws each lamp out into a streak.
half3 lampsMirrored(vec3 position, half3 ray) {
  half3 sum = vec3(0.0);
  #ifdef LAMPS
    // The lowest tier has so few that a loop of fixed length, which is unrolled, costs less. Empty slots are black.
    #if SHADING == 0
      const int count = FEWEST_LAMPS;
    #else
      int count = uLampCount;
    #endif
    for (int lamp = 0; lamp < count; lamp++) {
      half3 towards = uLampPlaces[lamp].xyz - position;
      half squared = min(dot(towards, towards) + 0.1, 6e4);
      half inverse = inversesqrt(squared);
      half3 way = towards * inverse;
      half3 miss = ray - way;
      half aside = (ray.x * way.z - ray.z * way.x) * min(2.2 * squared * inverse, 36.0);
      half inCone = clamp01(dot(way, uLampCones[lamp].xyz) + uLampCones[lamp].w);
      half streak = square(clamp01(1.0 - 6.0 * dot(miss, miss) - aside * aside));
      sum += uLampLights[lamp].rgb * (inCone * streak * (0.1 + 0.7 * streak * streak));
    }
  #endif
  return sum;
}
