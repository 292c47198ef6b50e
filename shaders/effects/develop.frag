#include "display"

uniform sampler2D uDrawn;

void main() {
  gl_FragColor = vec4(decoded(texelFetch(uDrawn, ivec2(gl_FragCoord.xy), 0).rgb), 1.0);
}
