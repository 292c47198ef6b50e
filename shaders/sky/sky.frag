#include "clouds"
#include "display"
#include "sky-varyings"

uniform mediump vec4 uSunDisc;

void main() {
  half4 cloud = cloudsAt(vCloudPlace, vSeen.x);
  half fromSun = min(8.0 * length(vFromSun), 50.0);
  half sun = smoothRamp(1.0, 0.85, fromSun) * 6.0 + 0.9 / (1.0 + 0.25 * fromSun * fromSun * fromSun);
  half3 lights = uSunDisc.rgb * (sun * vSeen.y) + vec3(0.6, 0.75, 1.0) * vMoonGlow;
  half clear = 1.0 - cloud.a;
  gl_FragColor = vec4(toDisplayDithered((vAir + lights * square(clear)) * clear + cloud.rgb), 1.0);
}
