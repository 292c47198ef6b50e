#include "clipmap"
#include "cloud-layers"
#include "cloud-sea"
#include "display"
#include "range-shade"

// SHADING is the tier's.
const int STEPS = SHADING == 0 ? 2 : 5;

// Rounded heaps with creases between them, from 0 to 1.
half heapsAt(vec2 place, half blur) {
  half4 noise = textureLod(uNoise, place, vView.z + blur);
  return (1.0 - 0.85 * noise.b * noise.b) * (0.45 + 0.55 * noise.r);
}

// Parallax occlusion: how far down through the billows the line of sight gets, from 0 to 1.
half depthSeen() {
  half depth = 0.0;
  half gap = 1.0 - heapsAt(vPlace.xy, 0.0);
  for (int i = 1; i <= STEPS; i++) {
    half down = float(i) / float(STEPS);
    half next = min(1.0 - down - heapsAt(vPlace.xy + vPlace.zw * down, 0.0), gap);
    depth += clamp01(gap / (gap - next + 0.004));
    gap = next;
  }
  return depth / float(STEPS);
}

void main() {
  half depth = depthSeen();
  vec2 place = vPlace.xy + vPlace.zw * depth;
  // Puffs stand on the heaps. Pushing them down the heaps' sides keeps them round when they are seen from low down.
  vec2 puffPlace = 3.0 * place + 2.0 * vPlace.zw * depth + uCloudSeaDrift.w;
  vec2 sunward = uKeyDirection.xz * 0.011;
  half puffs = heapsAt(puffPlace, 1.6);
  half height = 0.75 * (1.0 - depth) + 0.25 * puffs;
  half facing = 1.3 * (1.0 - depth - heapsAt(place + sunward, 0.0)) + 0.55 * (puffs - heapsAt(puffPlace + sunward, 1.6));

  float y = uValleyCloud.x + uValleyCloud.z * height;
  half lit = clamp01(1.1 * height - 0.15 + 0.4 * uKeyDirection.y + facing * (1.4 - uKeyDirection.y));
  #ifdef FAR_LAND
    lit *= pastRanges(vec3(vPosition.x, y, vPosition.z));
  #endif
  half3 light = valleyCloudLight(lit * (1.5 + vView.y)) * (0.42 + 0.85 * height);

  // It frays where it meets a slope, and opens from its creases as it burns off.
  float range = distance(vPosition.xz, uEye.xz);
  float ground = heightOf(textureLod(uGroundShape, groundPlace(vPosition.xz, groundLevelAt(range)), 0.0));
  half clearance = min((y - ground) / (0.8 * uValleyCloud.z + 0.018 * range), 4.0);
  half opacity = smoothstep(0.0, 1.0, clearance * (0.4 + 1.4 * puffs)) * vView.x;
  opacity *= smoothstep(0.0, 0.3, height - 1.0 + 1.3 * uValleyCloud.w);
  gl_FragColor = vec4(toDisplayDithered(mix(light, vAir.rgb, vAir.a)), 1.0) * opacity;
}
