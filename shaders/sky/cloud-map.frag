#include "clouds"

// Billows at two sizes, repeating in all three directions.
uniform highp sampler3D uBillows;
// Towards the light that the clouds are lit by, which is the sun for a while after it has set on the land.
uniform vec3 uCloudLight;
// Where the small clouds (xy) and the flat layer (zw) have drifted to.
uniform vec4 uCloudDrift;
// The same for the wisps (xy), and for the billows (zw).
uniform vec4 uWispDrift;
// The cover of the small clouds, the flat layer and the wisps.
uniform vec3 uCloudCover;

varying vec2 vUv;

const float CUMULUS_DEPTH = 760.0;
const float CUMULUS_SIGHT = 13000.0;
const float FRAYED_RANGE = 3000.0;
const int STEPS = 72;

// How far along a ray a layer lies. The earth's curve brings every layer down to the horizon.
float rangeTo(float height, float up) {
  return 2.0 * height / (up + sqrt(up * up + 0.002));
}

// Above 0 inside a cloud, before the billows eat into it: a dome on a flat base.
float heapAt(vec2 position, float height) {
  float small = noiseAt(position / SMALL_CLOUD_TILE + uCloudDrift.xy).r - 1.0 + uCloudCover.x;
  // A small cloud never gets far above 0, so the billows tear it ragged instead of leaving an egg.
  small = min(0.75 * small - 0.01, 0.3 * small + 0.02) - 5.0 * height * height - 0.3 * height;
  float heap = max(cumulusOver(position) - 0.27 * height * height - 0.09 * height, small);
  return min(heap, height * 1.6 + 0.035);
}

float billowAt(vec2 position, float height, float fineness) {
  return textureLod(uBillows, vec3(position / BILLOW_TILE + uWispDrift.zw, height * CUMULUS_DEPTH / BILLOW_TILE) * fineness, 0.0).r;
}

// What the billows leave of a heap.
float erodedAt(vec2 position, float height, float heap) {
  float billow = 0.62 * billowAt(position, height, 1.0) + 0.38 * billowAt(position, height, 4.0);
  return heap + 0.02 - billow * (0.13 + 0.12 * height);
}

float densityAt(vec2 position, float height, float heap) {
  return clamp01(erodedAt(position, height, heap) * 22.0);
}

// A base is darker in its hollows, and under the thick of the cloud.
float skyLightIn(vec2 position, float height, float heap) {
  float thickness = max(cumulusOver(position) - 0.1, 0.0);
  return clamp01(1.02 + 0.9 * height - 3.6 * min(heap, 0.13) - 0.6 * thickness * (1.0 - height));
}

// Light is thrown forwards, so thin cloud shines when the sun is behind it.
float forwardGlow(vec3 direction) {
  return 0.09 / (1.06 - dot(direction, uCloudLight));
}

// Each of these returns direct light, sky light and opacity, premultiplied.

#ifdef FINE_CLOUDS
#include "fine-heaps"
#else
vec3 heapedClouds(vec3 direction) {
  float near = rangeTo(CUMULUS_BASE, direction.y);
  float far = rangeTo(CUMULUS_BASE + CUMULUS_DEPTH, direction.y);
  float glow = forwardGlow(direction);
  vec3 sum = vec3(0.0);
  float through = 1.0;
  float range = near;
  for (int i = 0; i < STEPS && through > 0.02 && range < min(far, CUMULUS_SIGHT); i++) {
    float height = (range - near) / (far - near);
    vec2 position = uEye.xz + direction.xz * range;
    float heap = heapAt(position, height);
    float stride = 9.0 + 0.0065 * range;
    // Clear air is crossed in strides as long as it must be to the nearest cloud.
    range += max(stride, -heap * 900.0);
    if (heap <= -0.02) continue;
    // Overhead, two sizes of billow are a blur.
    if (range < FRAYED_RANGE) heap += 0.045 * (0.5 - billowAt(position, height, 11.0)) * smoothRamp(FRAYED_RANGE, 900.0, range);
    float density = densityAt(position, height, heap);
    if (density <= 0.0) continue;

    vec2 toLight = uCloudLight.xz;
    float climb = uCloudLight.y / CUMULUS_DEPTH;
    vec2 close = position + toLight * 55.0;
    float closeHeight = height + climb * 55.0;
    float depth = 0.9 * densityAt(close, closeHeight, heapAt(close, closeHeight)) +
      1.5 * clamp01(heapAt(position + toLight * 190.0, height + climb * 190.0) * 9.0 - 0.4);
    float direct = 0.6 * exp(-depth * 1.3) + 0.13 * exp(-depth * 0.35) + glow * exp(-depth * 1.6 - density);
    float ambient = skyLightIn(position, height, heap);
    float opacity = 1.0 - exp(-density * stride * 0.03);
    sum += vec3(direct, ambient, 1.0) * (opacity * through * square(smoothRamp(CUMULUS_SIGHT, 500.0, range)));
    through *= 1.0 - opacity;
  }
  return sum;
}
#endif

float flatThickness(vec2 position) {
  vec2 place = position / FLAT_CLOUD_TILE + uCloudDrift.zw;
  float sheet = noiseAt(place).g;
  float dapple = noiseAt(skewed(place) + 0.02 * sheet).g;
  return 0.72 * sheet + 0.28 * dapple - 1.0 + uCloudCover.y;
}

// Dappled sheets, which close up into overcast.
vec3 flatClouds(vec3 direction) {
  float range = rangeTo(1700.0, direction.y);
  vec2 position = uEye.xz + direction.xz * range;
  float thickness = flatThickness(position);
  float facing = clamp01(0.5 + 5.0 * (thickness - flatThickness(position + uCloudLight.xz * 110.0)));
  float thin = exp(-max(thickness, 0.0) * 3.5);
  float opacity = smoothstep(0.0, 0.2, thickness) * exp(-square(range / 38000.0));
  return vec3((0.3 + 0.45 * facing + forwardGlow(direction)) * thin, 0.42 + 0.58 * sqrt(thin) + 0.1 * (facing - 0.5), 1.0) * opacity;
}

vec3 wisps(vec3 direction) {
  float range = rangeTo(5000.0, direction.y);
  vec2 place = (uEye.xz + direction.xz * range) / WISP_TILE + uWispDrift.xy;
  vec4 drift = noiseAt(place);
  // Eddies curl the strands and break them into tufts. Straight ones look like a smear.
  vec4 eddies = noiseAt(place * 3.0);
  // They lie along the usual wind, a little east of north. Whole numbers let their drift wrap.
  float strands = noiseAt(mat2(2.0, -2.0, 1.0, 7.0) * place + vec2(0.05, 0.2) * drift.r + vec2(0.0, 0.09) * eddies.r).g;
  strands *= 0.6 + 0.7 * eddies.g;
  float cover = smoothstep(0.0, 0.35, drift.r - 1.0 + uCloudCover.z);
  float opacity = 0.55 * cover * smoothstep(0.3, 0.95, strands + 0.12 * cover) * exp(-square(range / 60000.0));
  return vec3(0.7 + forwardGlow(direction), 1.0, 1.0) * opacity;
}

vec3 over(vec3 front, vec3 back) {
  return front + back * (1.0 - front.z);
}

void main() {
  vec2 disc = (vUv - 0.5) / 0.495;
  float radius2 = dot(disc, disc);
  if (radius2 > 1.0) {
    gl_FragColor = vec4(0.0);
    return;
  }
  vec3 direction = vec3(2.0 * disc.x, 1.0 - radius2, 2.0 * disc.y) / (1.0 + radius2);
  vec3 heaps = heapedClouds(direction);
  // A closed sheet overhead leaves the heaps under it no bright rim.
  heaps.xy *= mix(vec2(1.0), vec2(0.16, 0.85), smoothstep(0.5, 0.85, uCloudCover.y));
  vec3 cloud = over(heaps, over(flatClouds(direction), wisps(direction)));
  gl_FragColor = vec4(sqrt(cloud.x / 4.0), cloud.y, 0.0, cloud.z);
}
