import { between, type Random, seededRandom } from '../../../core/math/random';
import { lerp, smoothstep, TAU } from '../../../core/math/scalar';
import {
  add,
  blend,
  cross,
  direction,
  distance,
  dot,
  normalise,
  scale,
  subtract,
  UP,
  type Vector,
} from '../../../core/math/vector';
import { FINISHES } from '../../../scene/engine-components';
import { HEARTH_METRES } from './fire-figures';

const STONES = 12;
const LEANING_LOGS = 6;
const HEART: Vector = [0, 0.12, 0];
const SOOT: Vector = [0.008, 0.008, 0.009];
const ASH: Vector = [0.014, 0.014, 0.016];

export interface HearthShape {
  positions: number[];
  normals: number[];
  /** Linear colour, and how hot it is. */
  colours: number[];
  /** As `finishAt` takes it. */
  surfaces: number[];
  indices: number[];
}

interface Spot {
  at: Vector;
  colour: Vector;
  heat: number;
  grain: Vector;
}

/** Adds a surface that closes on itself as `round` goes from 0 to TAU, while `along` goes from 0 to 1. */
function addSurface(
  shape: HearthShape,
  finish: (typeof FINISHES)[number],
  [rings, sides]: [number, number],
  spotAt: (along: number, round: number) => Spot,
): void {
  const first = shape.positions.length / 3;
  for (let ring = 0; ring <= rings; ring++) {
    for (let side = 0; side < sides; side++) {
      const [along, round] = [ring / rings, (side / sides) * TAU];
      const { at, colour, heat, grain } = spotAt(along, round);
      // At a pole there is no way round, so the normal is taken just beside it.
      const near = lerp(0.02, 0.98, along);
      const lengthwise = subtract(spotAt(near + 0.02, round).at, spotAt(near - 0.02, round).at);
      const across = subtract(spotAt(near, round + 0.1).at, spotAt(near, round - 0.1).at);
      shape.positions.push(...at);
      shape.normals.push(...normalise(cross(across, lengthwise)));
      shape.colours.push(...colour, heat);
      shape.surfaces.push(...grain, FINISHES.indexOf(finish));
      const [here, next] = [side, (side + 1) % sides].map((one) => first + ring * sides + one);
      if (ring < rings) shape.indices.push(here, next, here + sides, next, next + sides, here + sides);
    }
  }
}

/** A river stone: a ball with flats knocked off it, sooty on the side of the fire. */
function addStone(shape: HearthShape, random: Random, bearing: number): void {
  const out = direction(bearing, 0);
  const beside = cross(out, UP);
  const size = [between(random, 0.11, 0.15), between(random, 0.1, 0.16), between(random, 0.155, 0.2)];
  const middle = add(scale(out, HEARTH_METRES + between(random, -0.02, 0.03)), UP, 0.045);
  const flats = Array.from({ length: 12 }, () => ({
    normal: direction(random() * TAU, between(random, -0.4, 1.4)),
    depth: between(random, 0.66, 0.9),
  }));
  const rock = scale(blend([0.23, 0.22, 0.21], [0.27, 0.22, 0.17], random()), between(random, 0.5, 0.9));
  addSurface(shape, 'stone', [9, 14], (along, round) => {
    const way = direction(round, lerp(Math.PI / 2, -1.1, along));
    const reach = Math.min(1, ...flats.map(({ normal, depth }) => depth / Math.max(dot(normal, way), 0.01)));
    const [x, y, z] = scale(way, reach);
    const at = add(add(add(middle, out, x * size[0]), UP, y * size[1]), beside, z * size[2]);
    const soot = 0.85 * smoothstep(0.1, -0.75, x - 0.25 * y);
    return { at, colour: blend(rock, SOOT, soot), heat: 0, grain: scale(at, 2.5) };
  });
}

/** A log with a sawn foot, which has burnt thin and black towards the fire's heart. */
function addLog(shape: HearthShape, random: Random, foot: Vector, tip: Vector, radius: number): void {
  const axis = normalise(subtract(tip, foot));
  const right = normalise(cross(UP, axis));
  const up = cross(right, axis);
  const [twist, length] = [random() * TAU, distance(foot, tip)];
  const bark = scale([0.1, 0.065, 0.04], between(random, 0.7, 1.3));
  addSurface(shape, 'wood', [12, 9], (along, round) => {
    const share = smoothstep(0, 1, 0.5 + (along - 0.5) * 1.12);
    const middle = blend(foot, tip, share);
    const burnt = smoothstep(0.42, 0.24, Math.hypot(middle[0], middle[2]));
    const knots = 1 + 0.1 * Math.sin(2 * round + twist + 5 * share) + 0.06 * Math.sin(17 * share + twist);
    const girth = radius * knots * (1 - 0.3 * burnt * share) * smoothstep(0.5, 0.42, Math.abs(along - 0.5));
    const [x, y] = [Math.cos(round) * girth, Math.sin(round) * girth];
    const at = add(add(middle, right, x), up, y);
    const colour = blend(along < 0.04 ? [0.25, 0.18, 0.11] : bark, SOOT, burnt);
    const heat = burnt * smoothstep(0.42, 0.08, distance(at, HEART) - 0.1 * smoothstep(0.15, 0.4, at[1]));
    return { at, colour, heat, grain: [share * length + twist, 3 * x, 3 * y] };
  });
}

/** A fire of size 1: a bed of coals, logs that lean together over it, and a ring of stones. */
export function hearthShape(): HearthShape {
  const shape: HearthShape = { positions: [], normals: [], colours: [], surfaces: [], indices: [] };
  const random = seededRandom(11);
  addSurface(shape, 'plain', [8, 20], (along, round) => {
    const [x, , z] = direction(round, 0).map((part) => part * along * HEARTH_METRES);
    const lumps = 0.014 * Math.sin(23 * x + 9 * z) * Math.sin(19 * z - 7 * x);
    const at: Vector = [x, 0.1 - 0.06 * along + lumps - 0.14 * smoothstep(0.88, 1, along), z];
    return {
      at,
      colour: blend(SOOT, ASH, smoothstep(0.4, 0.85, along)),
      heat: smoothstep(1.05, 0.2, along),
      grain: at,
    };
  });
  for (let stone = 0; stone < STONES; stone++) addStone(shape, random, ((stone + 0.25 * random()) / STONES) * TAU);
  for (let log = 0; log < LEANING_LOGS; log++) {
    const bearing = ((log + 0.5 * random()) / LEANING_LOGS) * TAU;
    const foot = add(scale(direction(bearing, 0), between(random, 0.37, 0.45)), UP, 0.08);
    const tip = add(scale(direction(bearing + 2, 0), 0.07), UP, between(random, 0.33, 0.5));
    addLog(shape, random, foot, tip, between(random, 0.042, 0.06));
  }
  addLog(shape, random, [-0.4, 0.1, 0.16], [0.33, 0.14, -0.06], 0.06);
  addLog(shape, random, [0.1, 0.1, 0.42], [-0.12, 0.2, -0.3], 0.052);
  return shape;
}
