#include "noise"
#include "stone-wakes"
#include "water-varyings"

// A cycle of the flow map takes a quarter of TAU seconds, so a whole number of them fit before the time wraps.
const float CYCLE_SECONDS = TAU / 4.0;
// Each cycle starts this far on in the tile, or the same ripples would come round again.
const vec2 CYCLE_JUMP = vec2(0.375, 0.25);
const float RIPPLE_TILE_METRES = 4.0;
// In metres a second. Any faster, and the pattern would tear where the current shears.
const float FASTEST_PATTERN = 3.2;

float whitenessOf(float speed) {
  return smoothRamp(WHITE_WATER_SPEEDS.x, WHITE_WATER_SPEEDS.y, speed);
}

// Rapids stand in waves, which stay where they are and only heave.
float heaveAt(vec2 world, float speed, float depth, float range) {
  float lump = noiseAt(world / 32.0).b - 0.5;
  float heave = lump * (0.7 + 0.3 * sin(3.0 * uTime + 40.0 * lump));
  return heave * whitenessOf(2.0 * speed - 0.5) * clamp(depth + 0.25, 0.0, 0.45) * clamp01(2.0 - range / 20.0);
}

struct Current {
  vec2 flow;
  float speed;
  // Each from 0 to 1: it is not still, it is white, and it is not the sea.
  float running;
  float white;
  float inland;
  // The sine of its slope.
  float fall;
};

// `lean` is the level part of the bed's normal. Quick water is as steep as its bed.
Current currentOf(vec2 flow, vec2 lean, float level) {
  float speed = length(flow) + 1e-3;
  float fall = max(dot(lean, flow) / speed, 0.0) * smoothstep(0.6, 1.4, speed);
  return Current(flow, speed, smoothstep(0.08, 0.45, speed), whitenessOf(speed), clamp01(level - uWaterLevel), fall);
}

// Says where the ripples are read. `broad` is a noise some 4 m across.
void carryRipples(Current current, float height, float across, vec4 broad, float range) {
  vec2 carried = current.flow * (min(1.0, FASTEST_PATTERN / current.speed) * sqrt(1.05 - square(current.fall)));
  carried += uWindDirection * (0.14 * (1.0 - current.running));
  // Neighbours are at different points of the cycle, so that the river does not pulse as one.
  float lead = 2.0 * broad.r;
  vStream.xy = vWorld / RIPPLE_TILE_METRES + fract(uTime / CYCLE_SECONDS * CYCLE_JUMP) + lead * CYCLE_JUMP;
  vStream.zw = carried * (CYCLE_SECONDS / RIPPLE_TILE_METRES) + CYCLE_JUMP;

  // The way across is the same all along a line of the current, so noise that is read by it is drawn out into lanes.
  vLanes.xy = (vWorld + vec2(0.0, height)) / 128.0 + uTime / TAU / 100.0 * vec2(3.0, 2.0);
  vLanes.x += 0.13 * clamp(across, -1.5, 1.5) * current.running;
  vLanes.zw = vec2(uTime / CYCLE_SECONDS + lead, across * current.running * current.inland * smoothstep(100.0, 220.0, range));
}

// Turns what has been written for a lake's surface into a river's or a tarn's.
void breakSurface(Current current, vec4 broad, float range) {
  // A sheer fall has veils before it, and the wet rock shows between them.
  float veiled = smoothstep(0.88, 0.96, current.fall) * smoothRamp(300.0, 150.0, range);
  float foam = current.running * (0.3 + 0.13 * vNearness.w) + 0.6 * current.white + 0.2 * current.fall - 0.3 * veiled + 2.0 * vSurf.z - 0.81;
  float rough = 0.18 * min(current.speed, 2.2) * (0.3 + 1.4 * broad.g);
  // At a glancing look, ripples hide their far sides. What is left of them is more even, and leans towards the eye.
  vec3 toEye = normalize(uEye - view_position + vToEye);
  float seen = clamp(0.3 + 2.0 * toEye.y, 0.3, 1.0);
  vec2 lean = toEye.xz * ((1.0 - seen) * (0.5 * rough + 0.3 * current.white)) + current.flow * (0.6 * current.fall / current.speed);
  vWave.xy -= lean * min(1.0, 0.6 / (length(lean) + 1e-3));
  vWave.w *= 1.0 - 0.8 * veiled;

  vRush = vec4(foam, uSurf.y * mix(1.1, 0.4, current.inland) + rough * seen, current.running * (0.45 + 0.5 * current.white), 0.1);
  vRush.w += 1.3 * current.white * (1.0 - veiled);
  vSurf.y *= mix(1.9, 0.9, current.inland) * (1.0 - current.running) * vNearness.w;
  vSurf.z = clamp01((0.5 * STONE_WAKE_METRES - 5.0 - range) / 8.0);
  // A tarn is dark and deep, and so is a better mirror than the sea.
  vLeastMirrored = 0.1 + 0.17 * uNightVision + 0.3 * current.inland * (1.0 - current.running) * smoothstep(0.2, 1.5, vWave.w);
  // Broken water spreads the glitter.
  vGlitter /= vec2(1.0 + 3.0 * current.running, 1.0 + 4.0 * current.running + 8.0 * current.white);
  #if SHADING == 0
    vec4 lanes = textureLod(uNoise, vLanes.xy, log2(max(range, 20.0) / 10.0)) - 0.5;
    vStream.xy += 0.12 * lanes.ga;
    vRush.x += (lanes.a + lanes.g) * vRush.z + stoneWakeAt(vWorld) * vSurf.z + 0.5 * vSurf.y * clamp01(1.0 - vWave.w / uSurf.x);
  #endif
}
