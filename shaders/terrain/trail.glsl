#include "ground"
#include "ground-colours"
#include "land-varyings"
#include "lighting"
#include "trail-map"

#ifdef TRAILS
  // Wears the ground down to packed earth and grit. The edge is found for each pixel, since a trail is hardly wider than
  // the land's finest squares.
  void treadTrail(inout Ground ground) {
    #ifdef NEAR
      half off = offTrailAt(vWorld.xz, 0.0);
      vec2 across = dFdx(vWorld.xz);
      vec2 up = dFdy(vWorld.xz);
    #else
      float level = clamp(log2(vRange.x / FINEST_REACH) + 1.0, 0.0, 2.0);
      float finer = min(floor(level), 1.0);
      half off = mix(offTrailAt(vWorld.xz, finer), offTrailAt(vWorld.xz, finer + 1.0), level - finer);
    #endif
    half soft = min(0.1 + fwidth(off), 1.0);
    // Most of the ground is nowhere near one.
    if (off > 1.4) return;

    half4 detail = PLAIN_DETAIL;
    half4 clumps = ground.broad.xyyx;
    #ifdef NEAR
      detail = mix(detail, textureGrad(uGroundDetail, vWorld.xz * 0.625 + 0.5 * ground.broad.x, across * 0.625, up * 0.625), vRange.z);
      clumps = textureGrad(uNoise, vWorld.xz / 16.0, across / 16.0, up / 16.0);
      off += 0.55 * (clumps.a - 0.5) + 0.5 * (clumps.r - 0.5) + 0.5 * (detail.r - PLAIN_DETAIL.r);
    #endif
    half worn = smoothRamp(soft, -soft, off) * smoothRamp(4.0 * FINEST_REACH, 2.5 * FINEST_REACH, vRange.x);
    // Feet polish the middle pale, and push the dark loose earth to the sides.
    half middle = clamp01(-2.2 * off + 0.8 * (clumps.g - 0.5));
    half3 earth = mix(1.15 * DIRT, mix(1.5 * DIRT, 0.6 * SAND, 0.45), middle);
    earth *= (0.25 + 1.15 * detail.a + 0.5 * detail.b) * (0.7 + 0.3 * (clumps.a + ground.broad.y));
    half stony = clamp01(9.0 * detail.b + 2.0 * clumps.g - 6.4);
    earth = wetted(mix(earth, ROCK * (0.35 + 0.9 * detail.a), 0.8 * stony), uWetness);
    // Snow is only trodden grey.
    half snowy = smoothRamp(0.35, 0.6, ground.albedo.b);
    earth = mix(earth, ground.albedo * (0.5 + 0.4 * detail.b), snowy);
    // The turf beside it is bruised and dry.
    ground.albedo *= mix(vec3(1.0), vec3(1.25, 1.05, 0.95), ground.grassy * smoothRamp(0.7, 0.0, off));
    ground.albedo = mix(ground.albedo, earth, worn);
    ground.normal = normalize(mix(ground.normal, vNormal, 0.8 * worn));
    ground.smoothness = mix(ground.smoothness, 0.3 + 0.6 * middle * clumps.r, worn);
    ground.grassy *= 1.0 - worn;
  }
#endif
