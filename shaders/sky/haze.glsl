#include "cloud-layers"
#include "ground-mist"

#ifdef FAR_LAND
  // Haze thins to a half in this height, and twilight's to an eighth in the second.
  const vec2 HAZE_HEIGHTS = vec2(620.0, 330.0);
  // The share of its reach at which the land starts to melt into the sky.
  const float LAND_FADE = 0.65;
#else
  const float LAND_FADE = 0.55;
#endif

// The mean density of the haze on the way to a point. Among mountains it lies in the valleys, so that the foot of each
// range is paler than the crest before it.
float hazeDensityTo(vec3 position) {
  float midway = 0.5 * (position.y + uEye.y) - uWaterLevel;
  #ifdef FAR_LAND
    float twilight = 0.2 * uMist * meanDensity(position, min(uMistLevel, uWaterLevel + 100.0), HAZE_HEIGHTS.y);
    return uHazeDensity * exp2(-max(midway, 0.0) / HAZE_HEIGHTS.x) + twilight;
  #else
    return uHazeDensity + uMist * clamp01(1.0 - midway / 16.0);
  #endif
}

// The colour of the air between the eye and a point (rgb), and how much of the point it hides (a).
// It goes by distance, not depth, so it holds still when the head turns.
vec4 airAt(vec3 position) {
  vec3 ray = position - uEye;
  float range = length(ray) + 1e-4;
  float ofSight = range * (uFogDensity + uSubmerged.w * 0.2);
  // Fog is thick from the feet. Under cloud the near land stays clear, and the view closes in beyond it.
  float murk = 2.65 * ofSight * mix(ofSight * ofSight, sqrt(ofSight), max(uFogginess, 0.12 + 0.88 * uSubmerged.w));
  // Motes throw a low sun's light forwards. It is kept off the ground at the feet, and off the far land.
  float sunward = square(square(square(0.5 + 0.5 * dot(ray, uSunDirection) / range)));
  float depth = range * (hazeDensityTo(position) + uSunHaze * sunward * clamp01(range / 30.0) / (1.0 + range / 140.0)) + murk;
  float amount = 1.0 - exp(-depth) * (1.0 - smoothRamp(LAND_FADE * uLandReach, uLandReach, range));

  // Thin clear air scatters blue first; only a great depth of it is as pale as the horizon.
  float thin = (1.0 - amount * amount) * clamp01(1.0 - uFogDensity * 400.0 - sunward * uSunHaze * 400.0);
  vec3 colour = skyGradient(ray / range);
  #ifdef FAR_LAND
    // The air in the valleys has lost a low sun, and is lit as the far side of the sky is.
    float shaded = (1.0 - amount * amount) * max(smoothRamp(0.1, -0.12, ray.y / range) * smoothRamp(150.0, 900.0, range), uShadedAir);
    colour = mix(colour, uHazeAway * vec3(0.8, 0.9, 1.1), 0.88 * shaded * (1.0 - uSubmerged.w) * clamp01(1.0 - uFogDensity * 4000.0));
  #endif
  return vec4(colour * mix(vec3(1.0), vec3(0.62, 0.78, 1.0), thin), amount);
}

// Adds the mist and the valleys' cloud to the `air` before a point.
vec4 misted(vec4 air, vec3 position) {
  #ifdef VALLEY_CLOUD
    return valleyClouded(groundMisted(air, position), position);
  #else
    return groundMisted(air, position);
  #endif
}

// All of them together.
vec4 hazeAt(vec3 position) {
  return misted(airAt(position), position);
}
