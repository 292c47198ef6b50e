#include "firmament"

varying vec2 vStreak;
varying vec3 vDirection;
varying float vBrightness;

void main() {
  vec3 direction = normalize(vDirection);
  float head = pow(clamp01(vStreak.x), 14.0);
  float along = (0.7 * square(vStreak.x) + head) * smoothstep(0.0, 0.035, 1.0 - vStreak.x);
  float across = exp(-square(vStreak.y) * mix(9.0, 5.0, head));
  vec3 colour = mix(vec3(1.0, 0.78, 0.6), vec3(0.82, 1.0, 0.96), vStreak.x);
  float seen = uNight.x * clearSkyAt(direction) * smoothstep(0.0, 0.15, direction.y);
  gl_FragColor = vec4(colour * (along * across * vBrightness * seen), 1.0);
}
