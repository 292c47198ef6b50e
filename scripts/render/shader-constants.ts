import { CROSS_FADE } from '../flora/plant-ranges';
import { WORLD_WRAP_METRES } from '../world/wrap';

/** Where the last of the land's close-up detail ends. Stone beyond it is drawn with a shorter shader. */
export const GROUND_DETAIL_METRES = 42;
/** Stone keeps its snow from this far below the snowline. */
export const SNOW_ON_STONE_METRES = 1;
/** A row of a list of plants is a power of two long, so that a shader finds a plant without dividing. */
const ROW_BITS = 6;
export const ROW_PLANTS = 2 ** ROW_BITS;

const FLOATS = { WORLD_WRAP: WORLD_WRAP_METRES, CROSS_FADE, GROUND_DETAIL_METRES, SNOW_ON_STONE_METRES };
const INTEGERS = { ROW_BITS, ROW_PLANTS };

/** The figures on which scripts and shaders must agree, as GLSL. An exponent makes even a whole number a float. */
export const SHADER_CONSTANTS = [
  ...Object.entries(FLOATS).map(([name, value]) => `#define ${name} ${value.toExponential()}`),
  ...Object.entries(INTEGERS).map(([name, value]) => `#define ${name} ${value}`),
].join('\n');
