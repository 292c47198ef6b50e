#include "clipmap"
#include "cloud-layers"
#include "cloud-sea"
#include "display"
#include "range-shade"

// The height of the billows at a place (x), and how far it falls towards the light (y).
half2 billowsAt(vec2 place) {
  half here = heaped(texture(uNoise, place));
  return vec2(here, here - heaped(texture(uNoise, place + uKeyDirection.xz * 0.009)));
}

void main() {
  vec2 place = swellPlace(vPosition.xz);
  half2 swells = billowsAt(place);
  // The swells push the puffs aside, which rounds them over their crests.
  half2 puffs = billowsAt(3.0 * place + uCloudSeaDrift.w + 0.03 * swells.x);
  half wisps = texture(uNoise, 11.0 * place).g;
  half height = 0.55 * swells.x + 0.33 * puffs.x + 0.12 * wisps;

  half lit = clamp01(0.25 + 0.5 * height + (1.5 * swells.y + puffs.y) * (1.6 - uKeyDirection.y));
  #ifdef FAR_LAND
    lit *= pastRanges(vPosition + vec3(0.0, uValleyCloud.z * (puffs.x - 0.5), 0.0));
  #endif
  half3 light = valleyCloudLight(lit * (1.3 + 0.8 * vView.y)) * (0.62 + 0.5 * height);

  // It frays where it meets a slope, and opens from its creases as it burns off.
  float range = distance(vPosition.xz, uEye.xz);
  float ground = heightOf(textureLod(uGroundShape, groundPlace(vPosition.xz, groundLevelAt(range)), 0.0));
  half clearance = min((vPosition.y - ground) / (uValleyCloud.z + 0.01 * range), 4.0);
  half opacity = smoothstep(0.0, 1.0, clearance * (0.3 + 2.2 * puffs.x * wisps)) * vView.x;
  opacity *= smoothstep(0.0, 0.3, height - 1.0 + 1.3 * uValleyCloud.w);
  gl_FragColor = vec4(toDisplayDithered(mix(light, vAir.rgb, vAir.a)), 1.0) * opacity;
}
