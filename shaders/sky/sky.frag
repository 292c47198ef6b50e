#include "clouds"
#include "display"
#include "sky-gradient"

// The disc's light, and its radius in radians.
uniform vec4 uSunDisc;

varying vec3 vDirection;

void main() {
  vec3 direction = normalize(vDirection);
  vec3 colour = skyGradient(direction);
  vec4 cloud = cloudsAt(direction);
  float aboveHaze = smoothstep(-0.002, 0.012, direction.y) * (1.0 - uSubmerged.w);

  float fromSun = distance(direction, uSunDirection) / uSunDisc.w;
  float sun = smoothstep(1.0, 0.85, fromSun) * 6.0 + 0.9 / (1.0 + fromSun * fromSun * fromSun * 0.25);
  float fromMoon = distance(direction, uMoonDirection);
  vec3 lights = uSunDisc.rgb * sun + vec3(0.6, 0.75, 1.0) * (uMoonGlow / (1.0 + fromMoon * fromMoon * 90.0));

  float clear = 1.0 - cloud.a;
  colour = (colour + lights * (aboveHaze * clear * clear)) * clear + cloud.rgb;
  gl_FragColor = vec4(toDisplayDithered(colour), 1.0);
}
