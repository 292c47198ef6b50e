#include "lamps"
#include "land-varyings"

#ifdef VERTEXSHADER
  void lightLandByLamps(vec3 position, half3 normal) {
    #ifdef LAMPS
      half3 from;
      // Blades and litter stand up into light that comes from the side.
      vLamps = lampLight(position, normal, 0.3, from);
      #ifdef NEAR
        vToLamps = from.xz;
      #endif
    #endif
  }
#else
  half3 lampsOnLand(half3 albedo, half3 normal) {
    #if defined(LAMPS) && defined(NEAR)
      return underLamps(albedo) * vLamps * max(1.0 + 1.8 * dot(normal.xz - vNormal.xz, vToLamps), 0.15);
    #elif defined(LAMPS)
      return underLamps(albedo) * vLamps;
    #else
      return vec3(0.0);
    #endif
  }
#endif
