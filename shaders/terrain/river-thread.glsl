#include "land-varyings"

// Far off, a river is narrower than the land's grid and has no channel. But the way across it still passes through 0
// along its middle, so the land can paint it at its true width.
#if defined(RIVERS) && !defined(NEAR) && !defined(TOON_LAND)
  #define RIVER_THREAD

  // The way across (x), how surely there is a river (y), and how white it is (z).
  varying half3 vThread;

  #ifdef VERTEXSHADER
    void threadRiver(vec4 inland, float range) {
      float speed = length(inland.gb);
      // A lake's shore has no current, and the way across also changes sign between two rivers.
      float sure = smoothstep(0.1, 0.26, speed) * smoothRamp(9.0, 4.0, inland.r) * smoothstep(110.0, 200.0, range);
      vThread = vec3(inland.a, sure, smoothstep(0.7, 2.4, speed));
    }
  #else
    // Silver on the level and white where it is steep. One that is thinner than a pixel is painted fainter instead.
    half3 threaded(half3 colour, half3 light, half noise) {
      half pixel = fwidth(vThread.x) + 0.05;
      half cover = clamp01((1.0 + 0.7 * pixel - abs(vThread.x)) / pixel) * min(1.0, 2.2 / pixel);
      half3 water = mix(uSkyLight * vec3(0.42, 0.52, 0.58), 0.62 * light, clamp01(vThread.z * (3.0 * noise - 0.3)));
      return mix(colour, water, cover * vThread.y * (1.0 - 0.6 * vCover.w));
    }
  #endif
#endif
