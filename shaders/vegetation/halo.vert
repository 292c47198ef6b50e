#include "plant-instance"
#include "haze"
#include "noise"

// A corner, and the quad's number: 0 is the plant's halo, and the rest are its spores.
attribute vec3 aPosition;
uniform mat4 matrix_viewProjection;

varying vec2 vCorner;
varying vec3 vLight;

// The rest of the disc's radius is too faint to see.
const float SHOWN_SHARE = 0.9;

// Glow with no full-screen pass: a soft disc of light in front of each shining plant.
void main() {
  ListedPlant listed = listedPlant(gl_InstanceID);
  PlantInstance plant = plantInstance(listed);
  // Its height and radius as shares of the plant's size, the share of spores, and its reach.
  vec4 halo = plantTable(listed, 4);
  vec3 middle = plant.root + vec3(0.0, halo.x * plant.size, 0.0);
  float radius = halo.y * plant.size;
  float strength = 0.16 * plant.glow * clamp01(2.5 * (1.0 - plant.range / (halo.w + 1e-3)));

  if (aPosition.z > 0.5) {
    vec4 luck = hash4(uvec3(aPosition.z, listed.kind.w, listed.pose.x * 255.0));
    float age = fract(uTime * (0.5 + 0.1 * floor(luck.x * 4.0)) / TAU + luck.y);
    vec2 wander = (luck.zw - 0.5) * 2.5 + uWindDirection * uWindStrength * 2.0 * age + 0.3 * sin(uTime * vec2(0.9, 0.7) + luck.zw * 30.0);
    middle += vec3(wander.x, 3.6, wander.y) * age;
    radius = 0.045 + 0.0025 * plant.range;
    strength = step(aPosition.z, halo.z * HALO_SPORES) * 1.3 * sin(age * TAU / 2.0) * smoothRamp(40.0, 25.0, plant.range) * step(0.01, plant.size);
  }

  vec3 toEye = uEye - middle;
  float range = length(toEye);
  // It would fill the view from inside, and there is nothing to draw for a spore that is not there.
  strength *= smoothRamp(1.2 * radius, 3.0 * radius + 0.3, range) * (1.0 - hazeAt(middle).a);
  if (strength < 0.002) {
    gl_Position = NOWHERE;
    return;
  }
  toEye /= range;
  vec3 right = normalize(vec3(toEye.z, 0.0, -toEye.x) + 1e-4);
  vCorner = aPosition.xy * SHOWN_SHARE;
  // Brought forwards, so that the ground and the plant itself do not cut a hard edge through it.
  vec3 position = middle + (right * vCorner.x + cross(toEye, right) * vCorner.y + 0.7 * toEye) * radius;
  vLight = sqrt(plant.colour) * strength;
  gl_Position = matrix_viewProjection * vec4(position, 1.0);
}
