#include "clouds"
#include "sky-gradient"

const int RAYS = 192;
const float GOLDEN_ANGLE = 2.3999632;

// A pixel for each face: turned up, to the sun's side, and away from it. See SkyShade, which reads them.
void main() {
  vec3 sunward = normalize(vec3(uSunDirection.x + 1e-5, 0.0, uSunDirection.z));
  vec3 normal = gl_FragCoord.x < 1.0 ? vec3(0.0, 1.0, 0.0) : gl_FragCoord.x < 2.0 ? sunward : -sunward;
  vec3 light = vec3(0.0);
  for (int ray = 0; ray < RAYS; ray++) {
    float up = (float(ray) + 0.5) / float(RAYS);
    vec2 across = turn(vec2(sqrt(1.0 - up * up), 0.0), GOLDEN_ANGLE * float(ray));
    vec3 direction = vec3(across.x, up, across.y);
    vec4 cloud = cloudsAt(direction);
    light += (skyGradient(direction) * (1.0 - cloud.a) + cloud.rgb) * max(dot(direction, normal), 0.0);
  }
  light *= 2.0 / (float(RAYS) * max(luminance(uSkyLight), 1e-6));
  gl_FragColor = vec4(sqrt(light / 4.0), 1.0);
}
