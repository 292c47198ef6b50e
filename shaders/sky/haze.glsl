#include "ground-mist"
#include "sky-gradient"

// The colour of the air between the eye and a point (rgb), and how much of the point it hides (a).
// It goes by distance, not depth, so it holds still when the head turns.
vec4 airAt(vec3 position) {
  vec3 ray = position - uEye;
  float range = length(ray) + 1e-4;
  float lowness = clamp01((uWaterLevel + 16.0 - 0.5 * (position.y + uEye.y)) / 16.0);
  float ofSight = range * (uFogDensity + uSubmerged.w * 0.2);
  // Fog is thick from the feet. Under cloud the near land stays clear, and the view closes in beyond it.
  float murk = 2.65 * ofSight * mix(ofSight * ofSight, sqrt(ofSight), max(uFogginess, 0.12 + 0.88 * uSubmerged.w));
  // Motes throw a low sun's light forwards. It is kept off the ground at the feet, and off the far land.
  float sunward = square(square(square(0.5 + 0.5 * dot(ray, uSunDirection) / range)));
  float depth = range * (uHazeDensity + uMist * lowness + uSunHaze * sunward * clamp01(range / 30.0) / (1.0 + range / 140.0)) + murk;
  float amount = 1.0 - exp(-depth) * (1.0 - smoothRamp(0.55 * uLandReach, uLandReach, range));

  // Thin clear air scatters blue first; only a great depth of it is as pale as the horizon.
  float thin = (1.0 - amount * amount) * clamp01(1.0 - uFogDensity * 400.0 - sunward * uSunHaze * 400.0);
  return vec4(skyGradient(ray / range) * mix(vec3(1.0), vec3(0.62, 0.78, 1.0), thin), amount);
}

// The air and the mist together.
vec4 hazeAt(vec3 position) {
  return misted(airAt(position), position);
}
