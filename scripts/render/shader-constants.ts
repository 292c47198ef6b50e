import { BILLBOARD_HEIGHT } from '../flora/billboard-baker';
import { CROSS_FADE } from '../flora/plant-ranges';
import { GROUND_LIMITS } from '../world/ground-shading';
import { FIRST_RING_METRES, RAYS, RING_GROWTH, RINGS } from '../world/horizon';
import { RINGS as WAKE_RINGS } from '../world/wake';
import { WAVE_COUNT } from '../world/waves';
import { WORLD_WRAP_METRES } from '../world/wrap';

/** Stone keeps its snow from this far below the snowline. */
export const SNOW_ON_STONE_METRES = 1;
/** A row of a list of plants is a power of two long, so that a shader finds a plant without dividing. */
const ROW_BITS = 6;
export const ROW_PLANTS = 2 ** ROW_BITS;

const FLOATS = {
  ...GROUND_LIMITS,
  WORLD_WRAP: WORLD_WRAP_METRES,
  CROSS_FADE,
  BILLBOARD_HEIGHT,
  SNOW_ON_STONE_METRES,
  HORIZON_FIRST_RING: FIRST_RING_METRES,
  HORIZON_RING_GROWTH: RING_GROWTH,
};
const INTEGERS = { ROW_BITS, ROW_PLANTS, HORIZON_RAYS: RAYS, HORIZON_RINGS: RINGS, WAKE_RINGS, WAVE_COUNT };

/** The figures on which scripts and shaders must agree, as GLSL. An exponent makes even a whole number a float. */
export const SHADER_CONSTANTS = [
  ...Object.entries(FLOATS).map(([name, value]) => `#define ${name} ${value.toExponential()}`),
  ...Object.entries(INTEGERS).map(([name, value]) => `#define ${name} ${value}`),
].join('\n');
