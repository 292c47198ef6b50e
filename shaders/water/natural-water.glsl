#include "clouds"
#include "lamps"
#include "ring-map"
#include "shadow"
#include "reflection-panorama"
#include "sky-gradient"
#include "water-varyings"
#ifdef RUNNING_WATER
  #include "running-ripples"
#else
  #include "still-ripples"
#endif

uniform mediump sampler2D uReflectionPanorama;
uniform mediump sampler2D uRingMap;

// The slopes of the rain's rings. The tile is read twice, the second time turned, which hides its repeats.
half2 rainRings() {
  half2 slope = textureLod(uRingMap, vWorld / RAIN_TILE_METRES, 0.0).rg - LEVEL;
  #if SHADING != 0
    half2 turned = textureLod(uRingMap, skewed(vWorld) * (11.0 / 64.0 / RAIN_TILE_METRES), 0.0).rg - LEVEL;
    slope += 0.6 * turned + 0.8 * vec2(-turned.y, turned.x);
  #endif
  return slope * (2.0 * RING_SLOPES.x * vNearness.y);
}

half2 wakeRings() {
  vec2 place = (view_position.xz - uEye.xz - vToEye.xz) / WAKE_METRES + 0.5;
  return (textureLod(uRingMap, place, 0.0).ba - LEVEL) * (2.0 * RING_SLOPES.z * vNearness.z);
}

half3 reflection(half3 ray) {
  half4 cloud = cloudsAt(cloudPlace(ray), cloudsSeen(ray.y));
  half4 shore = textureLod(uReflectionPanorama, panoramaPlace(ray), 0.0);
  #if SHADING == 0
    half3 sky = vSky;
  #else
    half3 sky = skyGradient(ray);
  #endif
  sky = sky * (1.0 - cloud.a) + cloud.rgb;
  return sky * (1.0 - shore.a) + shore.rgb * shore.rgb / max(shore.a, 0.01);
}

// A colour and its opacity. What lamps add to it goes into `emitted`.
half4 naturalWater(half depth, inout half3 emitted) {
  half3 toEye = normalize(vToEye);
  Ripples ripples = ripplesAt(depth);
  half2 drops = vec2(0.0);
  if (uRain > 0.0) drops = rainRings();
  half2 wake = wakeRings();
  half2 slope = vWave.xy + ripples.slope + drops + wake;
  // The slopes are gentle enough for this to be a unit vector.
  half3 normal = vec3(-slope.x, 1.0 - 0.5 * dot(slope, slope), -slope.y);
  half rise = dot(normal, toEye);

  half3 key = vKeyLight;
  #if SHADING != 0
    key *= quickShadow(vShadow);
  #endif
  half3 daylight = uSkyLight + key * (0.7 * uKeyDirection.y);

  if (uSubmerged.w > 0.5) {
    // The sky shows through a window overhead, and all round it the surface mirrors the depths.
    half wavering = 2.5 * dot(slope, toEye.xz);
    half3 seen = mix(uSubmerged.rgb, daylight * vec3(0.3, 0.56, 0.66), smoothstep(0.6, 0.7, abs(rise) + wavering));
    return vec4(seen * (1.0 + 2.0 * wavering), 1.0);
  }

  half3 ray = 2.0 * rise * normal - toEye;
  ray.y = abs(ray.y);
  #ifdef RUNNING_WATER
    half leastMirrored = vLeastMirrored;
    // A stream is clear, until bubbles cloud it and light it from within.
    half stain = vRush.w;
    half3 deep = uWater.rgb + vec2(0.1, 0.17).xyy * vRush.w;
  #else
    // A little more than water really mirrors, since the sky here is not as bright as a real one.
    half leastMirrored = 0.1 + 0.17 * uNightVision;
    // The shallows are stained too, and at night hide their bed, or they could not be told from the shore.
    half stain = min(2.0 * depth, 0.3);
    half3 deep = uWater.rgb;
  #endif
  half mirrored = mix(leastMirrored, 0.95, square(square(1.0 - abs(rise))));
  half murky = 1.0 - exp(-uWater.a * (depth + stain + 1.6 * uNightVision) * (1.0 + 0.6 / (abs(toEye.y) + 0.25)));
  half body = murky * (1.0 - mirrored);
  half3 colour = mix(deep, vec3(0.012, 0.017, 0.026), 0.6 * uRain) * daylight * ((1.0 + 1.2 * vWave.z) * body);
  half opacity = body + mirrored;
  colour = (colour + reflection(ray) * (mirrored * (1.0 - 0.25 * uRain))) / opacity;

  // A squared distance keeps its precision close to the light, where a dot product would not.
  half3 miss = ray - uKeyDirection;
  half missed = dot(miss, miss);
  half glitter = exp2(missed * vGlitter.x) * vGlitter.y + 0.06 * square(square(clamp01(1.0 - 3.1 * missed)));
  half3 sparkle = key * (glitter * (0.25 + mirrored) * square(clamp01(1.0 - 2.0 * uCloudVeil)));
  opacity = min(1.0, opacity + sparkle.g);

  #ifdef LAMPS
    emitted = lampsMirrored(view_position - vToEye, ray) * (0.3 * mirrored + 0.1);
    opacity = min(1.0, opacity + emitted.r);
  #endif

  // An even sky looks the same however a ring bends it, so the flank that is turned from the eye catches the light.
  half2 rings = drops * clamp01(10.5 * vNearness.y - 1.15) + 0.3 * wake;
  half foam = max(ripples.foam, min(0.45, 2.2 * dot(rings, toEye.xz) + 0.6 * (abs(rings.x) + abs(rings.y))));
  opacity = max(opacity, foam);
  half edge = clamp01(depth / 0.035);
  #if defined(RUNNING_WATER) && SHADING != 0
    edge *= withinBanks();
  #endif
  return vec4(mix(colour + sparkle, daylight * 0.62, foam / opacity), opacity * edge);
}
