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
  return heave * whitenessOf(2.0 * speed - 0.5) * clamp(depth, 0.0, 0.4) * clamp01(2.0 - range / 20.0);
}

// `lean` is the level part of the bed's normal, and `broad` a noise some 4 m across.
void writeCurrent(vec3 position, vec2 flow, float across, vec2 lean, vec4 broad, float range) {
  float speed = length(flow);
  float white = whitenessOf(speed);
  float running = smoothstep(0.08, 0.45, speed);
  float inland = clamp01(position.y - uWaterLevel);
  // Where it is white, the water is as steep as its bed.
  float fall = max(dot(lean, flow) / (speed + 0.01), 0.0) * white;
  vec2 carried = flow * (min(1.0, FASTEST_PATTERN / (speed + 0.01)) * sqrt(1.05 - fall * fall));
  carried += uWindDirection * (0.14 * (1.0 - running));
  // Neighbours are at different points of the cycle, so that the river does not pulse as one.
  float cycles = uTime / CYCLE_SECONDS + 2.0 * broad.r;
  vStream.xy = vWorld / RIPPLE_TILE_METRES + fract(uTime / CYCLE_SECONDS * CYCLE_JUMP) + 2.0 * broad.r * CYCLE_JUMP;
  vStream.zw = carried * (CYCLE_SECONDS / RIPPLE_TILE_METRES) + CYCLE_JUMP;

  // The way across is the same all along a line of the current, so noise that is read by it is drawn out into lanes.
  vLanes.xy = (vWorld + vec2(0.0, position.y)) / 128.0 + uTime / TAU / 100.0 * vec2(3.0, 2.0);
  vLanes.x += 0.13 * clamp(across, -1.5, 1.5) * running;
  vLanes.zw = vec2(cycles, across * running * smoothstep(100.0, 220.0, range) * inland);

  vWave.xy -= flow * (0.6 * fall / (speed + 0.01));
  vSurf.y *= mix(1.0, 0.3, inland) * (1.0 - running) * vNearness.w;
  vRush.x = 0.13 * running * vNearness.w + 0.62 * white + 0.2 * fall + vSurf.z - 0.45;
  // A sheer fall has veils before it, and the wet rock shows between them.
  vRush.x -= 0.3 * smoothstep(0.9, 0.97, fall) * smoothRamp(300.0, 150.0, range);
  vRush.y = uSurf.y * mix(1.1, 0.55, inland) + 0.18 * min(speed, 2.2) * (0.3 + 1.4 * broad.g);
  vRush.zw = vec2(running * (0.45 + 0.5 * white), 1.3 * white + 0.1);
  vSurf.z = clamp01((0.5 * STONE_WAKE_METRES - 5.0 - range) / 8.0);
  #if SHADING == 0
    vec4 lanes = textureLod(uNoise, vLanes.xy, log2(max(range, 20.0) / 10.0)) - 0.5;
    vStream.xy += 0.12 * lanes.ga;
    vRush.x += (lanes.a + lanes.g) * vRush.z + stoneWakeAt(vWorld) * vSurf.z + vSurf.y * clamp01(1.0 - vWave.w / uSurf.x) * 0.5;
  #endif
  // Broken water spreads the glitter.
  vGlitter /= vec2(1.0 + 3.0 * running, 1.0 + 4.0 * running + 8.0 * white);
}
