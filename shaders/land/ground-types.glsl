#include "ground-map"

// Four layers for each level: three of the ground types' shares, then the inland water's flow (xy) and height (z).
uniform sampler2DArray uGroundFeatures;
// Two rows for each type: its colour and its pattern's number, then its glow at this moment.
uniform vec4 uGroundTypes[24];

const float INLAND_WATER_SPAN = 2.0;
const float INLAND_WATER_LOWEST = -0.5;

struct Paint {
  // Premultiplied by a, the share of the ground that any type covers.
  vec4 colour;
  vec3 glow;
  // The shares of moss, veins, cracks and spots.
  vec4 pattern;
};

vec4 featuresAt(vec3 place, int layer) {
  return textureLod(uGroundFeatures, vec3(place.xy, place.z * 4.0 + float(layer)), 0.0);
}

Paint paintAt(vec3 fine, vec3 coarse, float melt) {
  Paint paint = Paint(vec4(0.0), vec3(0.0), vec4(0.0));
  for (int layer = 0; layer < 3; layer++) {
    vec4 shares = featuresAt(fine, layer);
    if (melt > 0.0) shares = mix(shares, featuresAt(coarse, layer), melt);
    for (int i = 0; i < 4; i++) {
      vec4 type = uGroundTypes[8 * layer + 2 * i];
      paint.colour += shares[i] * vec4(type.rgb, 1.0);
      paint.glow += shares[i] * uGroundTypes[8 * layer + 2 * i + 1].rgb;
      paint.pattern += shares[i] * vec4(equal(vec4(type.a), vec4(0.0, 1.0, 2.0, 3.0)));
    }
  }
  return paint;
}
