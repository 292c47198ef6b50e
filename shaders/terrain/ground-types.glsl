#include "land-patch"

// Three layers for each level, of the ground types' shares.
uniform sampler2DArray uGroundFeatures;
// For each layer, with a column for each of its types: their colours, their glows at this moment, and their patterns.
uniform mat4 uGroundTypes[GROUND_TYPE_MATRICES];

struct Paint {
  // Premultiplied by a, the share of the ground that any type covers.
  vec4 colour;
  vec3 glow;
  // The shares of moss, veins, cracks and spots.
  vec4 pattern;
};

vec4 featuresIn(vec3 place, int layer) {
  return textureLod(uGroundFeatures, vec3(place.xy, place.z * float(FEATURE_LAYERS) + float(layer)), 0.0);
}

vec4 featuresAt(PatchVertex at, int layer) {
  vec4 fine = featuresIn(at.fine, layer);
  return at.morph > 0.0 ? mix(fine, featuresIn(at.coarse, layer), at.morph) : fine;
}

Paint paintAt(PatchVertex at) {
  vec4 first = featuresAt(at, 0);
  vec4 second = featuresAt(at, 1);
  vec4 third = featuresAt(at, 2);
  return Paint(
    uGroundTypes[0] * first + uGroundTypes[3] * second + uGroundTypes[6] * third,
    (uGroundTypes[1] * first + uGroundTypes[4] * second + uGroundTypes[7] * third).rgb,
    uGroundTypes[2] * first + uGroundTypes[5] * second + uGroundTypes[8] * third
  );
}
