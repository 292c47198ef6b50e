#include "inverse-tone-map"

uniform sampler2D uDrawn;

void main() {
  gl_FragColor = vec4(inverseToneMapped(texelFetch(uDrawn, ivec2(gl_FragCoord.xy), 0).rgb), 1.0);
}
