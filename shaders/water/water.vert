#include "land-patch"
#include "ground-types"
#include "haze"
#include "inland-water"
#include "lighting"
#include "ring-map"
#include "shadow"
#include "water-varyings"
#ifdef RUNNING_WATER
  #include "current"
#endif

// Each wave's radians a metre along x and z, its phase, and its height. The longest come first.
uniform vec4 uWaves[WAVE_COUNT];
uniform mat4 matrix_viewProjection;

// Shallows damp the swell to this share, or it would climb far up a flat shore.
const float SHORE_SWELL = 0.45;

// The water is drawn on the land's own patches, so its depth is exact at every pixel and it reaches as far.
void main() {
  PatchVertex at = patchVertex();
  vec4 shape = readGround(uGroundShape, at);
  float bed = heightOf(shape);
  float run = distance(at.position, uEye.xz);

  vec3 wave = vec3(0.0);
  for (int i = 0; i < WAVE_COUNT; i++) {
    // A wave goes before the grid gets too coarse to carry it.
    vec4 one = uWaves[i];
    float share = clamp01(2.0 - run * length(one.xy) / (0.55 * uPatchReach.x));
    if (share == 0.0) break;
    float phase = dot(at.position, one.xy) + one.z;
    wave += one.w * share * vec3(one.xy * cos(phase), sin(phase));
  }

  float level = uWaterLevel;
  #ifdef INLAND_WATER
    vec4 inland = readGround(uGroundWater, at);
  #endif
  #ifdef RIVERS
    level = max(level, bed - inland.r);
    wave *= mix(1.0, INLAND_SWELL, clamp01(level - uWaterLevel));
  #endif
  wave.z *= mix(SHORE_SWELL, 1.0, smoothstep(0.0, 1.0, level - bed));
  vec3 position = vec3(at.position.x, level + wave.z, at.position.y);

  vec2 flow = vec2(0.0);
  #ifdef RIVERS
    // A river runs on under the sea's level, but only along its own channel.
    flow = inland.gb * clamp01(1.0 - 2.0 * (inland.r + level - bed));
  #elif defined(INLAND_WATER)
    flow = inland.gb * step(position.y, bed - inland.r);
    position.y = max(position.y, bed - inland.r);
  #endif
  #ifdef RUNNING_WATER
    Current current = currentOf(flow, shape.zw, level);
    position.y += heaveAt(worldOf(position.xz), current.speed, level - bed, run);
    #if SHADING == 0
      // Behind a sheer fall's veils it sinks into the rock, where it is not shaded.
      position.y -= smoothstep(0.94, 0.965, current.fall) * smoothRamp(120.0, 60.0, run) * (level - bed + 1.0);
    #endif
  #endif

  vWorld = worldOf(position.xz);
  vToEye = view_position - position;
  vWave = vec4(0.3 * wave.xy, wave.z, position.y - bed);
  vHaze = hazeAt(position);
  #ifdef TOON_WATER
    Paint paint = paintAt(at);
    vPaint = paint.colour;
    vGlow = paint.glow;
    vFlow = flow / max(1.0, length(flow));
  #else
    float range = distance(position, uEye);
    vec4 shadow = shadowPlace(position);
    vKeyLight = keyLightAt(position, 0.0, shadow.w);
    #if SHADING == 0
      vKeyLight *= quickShadow(shadow);
      vSky = skyGradient(normalize(vToEye) * vec3(-1.0, 1.0, -1.0));
    #else
      vShadow = shadow;
    #endif
    vNearness = vec4(0.35 * max(4.0 - range, 0.0), 0.3 * clamp01(1.0 - range / 22.0), clamp01(0.5 * WAKE_METRES - 1.0 - run), 0.8 * smoothRamp(90.0, 30.0, range));
    // Far ripples blur together, so the glitter spreads into a path.
    float spread = 0.0006 + 0.012 * smoothstep(5.0, 120.0, range);
    vGlitter = vec2(-0.72 / spread, 0.12 * inversesqrt(spread));
    vec4 broad = noiseAt(vWorld / 32.0);
    vSurf = vec3(2.2 * broad.r - fract(uTime * 1.3 / TAU), 0.3 + 0.5 * broad.g, smoothstep(0.07, 0.3, wave.z) * broad.a * (0.25 + 0.4 * uRain));
    #ifdef RUNNING_WATER
      carryRipples(current, position.y, inland.a, broad, range);
      breakSurface(current, broad, range);
    #endif
  #endif
  gl_Position = clippable(matrix_viewProjection * vec4(sunkAtReach(position), 1.0));
}
