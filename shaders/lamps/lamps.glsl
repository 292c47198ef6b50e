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
  uniform highp float uLampClearings[MOST_LAMPS];
  uniform highp int uLampCount;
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

// Green under an orange flame would come out olive. An eye that is used to the flame sees it as gold.
half3 underLamps(half3 albedo) {
  return mix(albedo, vec3(luminance(albedo)), 0.55);
}

// What lamps add to a leaf or a blade, which lets light through, or to wood.
half3 lampsOnPlant(half3 albedo, vec3 position, half3 normal, half leafiness) {
  #ifdef LAMPS
    return underLamps(albedo) * lampLight(position, normal * (1.0 - 0.65 * leafiness), 0.08 + 0.42 * leafiness);
  #else
    return vec3(0.0);
  #endif
}

// The share of its height that a low plant keeps. Nothing grows in a hearth, and what is round it is trodden down.
float untrodden(vec3 root) {
  float kept = 1.0;
  #ifdef LAMPS
    for (int lamp = 0; lamp < uLampCount; lamp++) {
      float radius = uLampClearings[lamp];
      if (radius > 0.0) kept *= clamp01((distance(root.xz, uLampPlaces[lamp].xz) / radius - 1.0) * 0.4);
    }
  #endif
  return kept;
}

// The lamps as water mirrors them along `ray`. Ripples too small to draw tip it more up and down than sideways,
// which draws each lamp out into a streak.
half3 lampsMirrored(vec3 position, half3 ray) {
  half3 sum = vec3(0.0);
  #ifdef LAMPS
    for (int lamp = 0; lamp < uLampCount; lamp++) {
      vec3 towards = uLampPlaces[lamp].xyz - position;
      float inverse = inversesqrt(dot(towards, towards) + 0.1);
      half nearness = inverse;
      half3 way = towards * inverse;
      half3 miss = ray - way;
      half aside = ray.x * way.z - ray.z * way.x;
      half blur = 1.0 + 70.0 * dot(miss, miss) + square(aside / (0.008 + 0.2 * nearness));
      half inCone = clamp01(dot(way, uLampCones[lamp].xyz) + uLampCones[lamp].w);
      sum += uLampLights[lamp].rgb * (inCone * square(1.0 / blur));
    }
  #endif
  return sum;
}
