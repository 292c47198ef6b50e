#include "lamps"
#include "land-varyings"
#include "noise"

#ifdef VERTEXSHADER
  void lightLandByLamps(vec3 position, half3 normal) {
    #ifdef LAMPS
      half3 from;
      vec2 fromHearth = offsetFromHearth(position);
      // Blades and litter stand up into light that comes from the side.
      vLamps = vec4(lampLight(position, normal, 0.25, from), length(fromHearth));
      vToLamps = vec4(from.xz, fromHearth);
    #endif
  }
#elif defined(LAMPS) && defined(NEAR)
  // In its radii. Between two hearths the offset passes through 0, and only the blended length tells that neither is near.
  half distanceFromHearth() {
    return max(length(vToLamps.zw), vLamps.a - 2.0);
  }

  // Round a hearth the ground is trodden bare, and scorched.
  half3 scorched(half3 albedo, half grain) {
    half4 noise = noiseAt(vWorld.xz / 4.0);
    half away = distanceFromHearth() + 1.1 * noise.g + 0.6 * noise.a + grain - 1.35;
    half3 earth = vec3(0.11, 0.08, 0.055) * (grain * (0.45 + 1.1 * noise.a) * max(away, 0.9));
    return mix(earth, albedo, clamp01(1.2 * away - 2.0));
  }

  half3 lampsOnLand(half3 albedo, half3 normal) {
    half relief = max(1.0 + 1.8 * dot(normal.xz - vNormal.xz, vToLamps.xy), 0.15);
    // A hearth's stones shade the ground at their feet.
    return underLamps(albedo, vLamps.rgb) * (relief * clamp(distanceFromHearth() - 1.0, 0.15, 1.0));
  }
#elif defined(LAMPS)
  half3 scorched(half3 albedo, half grain) {
    return albedo;
  }

  half3 lampsOnLand(half3 albedo, half3 normal) {
    return underLamps(albedo, vLamps.rgb);
  }
#endif
