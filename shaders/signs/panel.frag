#include "basics"

uniform sampler2D uGlyphAtlas;
uniform sampler2D uMapPicture;

varying vec2 vOffset;
varying vec2 vUv;
// In sRGB: it is a sign, not a thing in the world.
varying vec4 vColour;
// The half size, the corner radius and the kind.
varying vec4 vShape;

void main() {
  float pixel = 0.7 * length(fwidth(vOffset));
  // The bias keeps small letters crisp.
  float cover = texture(uGlyphAtlas, vUv, -0.6).a;
  vec3 colour = vColour.rgb;
  int shape = int(vShape.w + 0.5);
  if (shape == SHAPE_RAY) {
    cover = (1.0 - abs(vOffset.y)) * (1.0 - square(vOffset.x));
  } else if (shape == SHAPE_ARROW) {
    // An arrowhead with a notched tail.
    vec2 arrow = vec2(abs(vOffset.x), vOffset.y);
    float outside = max(0.92 * arrow.x - 0.39 * (arrow.y + vShape.y), 0.88 * (arrow.y - 0.5 * vShape.y) - 0.47 * arrow.x);
    cover = clamp01(0.5 - outside / pixel);
  } else if (shape != SHAPE_LETTER) {
    vec2 beyond = abs(vOffset) - vShape.xy + vShape.z;
    cover = clamp01(0.5 - (length(max(beyond, 0.0)) + min(max(beyond.x, beyond.y), 0.0) - vShape.z) / pixel);
    if (shape == SHAPE_MAP || shape == SHAPE_PICTURE) {
      vec4 land = textureLod(uMapPicture, vUv, 0.0);
      colour *= land.rgb;
      cover *= land.a;
    }
  }
  gl_FragColor = vec4(colour, 1.0) * (cover * vColour.a);
}
