#include "cloud-layers"
#include "sky-varyings"

attribute vec3 aPosition;
uniform mat4 matrix_projection;
uniform mat4 matrix_view;
// The disc's light, and its radius in radians.
uniform mediump vec4 uSunDisc;

void main() {
  vec3 fromMoon = aPosition - uMoonDirection;
  vAir = skyGradient(aPosition);
  vCloudPlace = cloudPlace(aPosition);
  vSeen = vec2(cloudsSeen(aPosition.y), smoothstep(-0.002, 0.012, aPosition.y) * (1.0 - uSubmerged.w));
  #ifdef VALLEY_CLOUD
    vec3 farthest = uEye + aPosition * uLandReach;
    vAir = valleyClouded(vec4(vAir, 1.0), farthest).rgb;
    vSeen *= 1.0 - inValleyCloud(farthest);
  #endif
  vMoonGlow = vSeen.y * uMoonGlow / (1.0 + 90.0 * dot(fromMoon, fromMoon));
  vFromSun = (aPosition - uSunDirection) / (8.0 * uSunDisc.w);
  // Only the view's turn applies, which puts the sky at infinity for both eyes.
  vec4 clip = matrix_projection * vec4(mat3(matrix_view) * aPosition, 0.0);
  gl_Position = vec4(clip.xy, clip.w * 0.999999, clip.w);
}
