#include "display"

uniform sampler2D uDrawn;

void main() {
  vec3 shown = texelFetch(uDrawn, ivec2(gl_FragCoord.xy), 0).rgb;
  // The screen would clip these unseen, but a blur would spread them.
  shown = any(isnan(shown)) ? vec3(0.0) : clamp(shown, 0.0, 4.0);
  // Stars, sparks and lightning are added past white, and that is light as well.
  gl_FragColor = vec4(decoded(shown) + 4.0 * max(shown - 1.0, 0.0), 1.0);
}
