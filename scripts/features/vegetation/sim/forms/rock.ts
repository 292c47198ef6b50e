import { between } from '../../../../core/math/random';
import { lerp, saturate, smoothstep, TAU } from '../../../../core/math/scalar';
import { add, direction, dot, scale, subtract, type Vector } from '../../../../core/math/vector';
import { DAMP, MOSS, type PlantMesh, type Shader } from '../plant-mesh';
import { addBlock, BLOCK_TOP } from './block';
import { groundedBy } from './debris';
import { cylinders, type Growth, type Lod } from './form';
import { weatheredStone } from './weathering';

/** Faces that lay in LOD 0's would flicker while both are drawn. A caster that stuck out would blotch it. */
const BULK: Record<Lod, number> = { lod0: 1, lod1: 0.93, caster: 0.8 };
/** The squares along each axis of a block that is not seen from close by. */
const COARSE: Vector = [2, 1, 2];

/** A squat, worn block, with a piece that has split off it. Moss keeps to one side. */
export function growRock(mesh: PlantMesh, { random, detail }: Growth): void {
  const [block, piece] = [weatheredStone(random, false), weatheredStone(random, false)];
  const shade = groundedBy(0.22);
  const bearing = TAU * random();
  addBlock(mesh, (at) => scale(block(at), BULK[detail]), detail === 'lod0' ? [4, 3, 4] : COARSE, shade);
  const [foot, size] = [scale(direction(bearing, 0), 0.36), between(random, 0.4, 0.55)];
  if (detail === 'lod0') addBlock(mesh, (at) => add(foot, piece(at), size), [2, 1, 1], shade);
  const shady = direction(bearing + 2, 0);
  mesh.stain(MOSS, (position) => 0.35 * smoothstep(0.15, 0.4, dot(position, shady)));
  mesh.stain(DAMP, (position) => 0.8 * smoothstep(0.14, 0, position[1]));
}

/** One block of an outcrop: its middle, and how much it is drawn out along each axis. */
interface Bed {
  middle: Vector;
  size: Vector;
  /** The squares along each axis, when it is seen from close by. */
  cuts: Vector;
}

/** The share of the sky that a block leaves to a point beside it. */
function clearOf({ middle, size }: Bed, at: Vector): number {
  const outside = subtract(at, middle).reduce((sum, offset, axis) => sum + (offset / size[axis] / BLOCK_TOP) ** 4, 0);
  return lerp(0.62, 1, smoothstep(0.75, 1.25, outside ** 0.25));
}

/** Lays blocks that all dip the same way, as the beds of one rock do. The cracks between them are dark. */
function addBeds(mesh: PlantMesh, { random, detail }: Growth, beds: readonly Bed[], dip: number): void {
  for (const bed of beds) {
    const { middle, size, cuts } = bed;
    const [cos, , sin] = direction(dip + between(random, -0.07, 0.07), 0);
    const place = add(middle, direction(TAU * random(), 0), 0.07);
    const bulk = between(random, 0.88, 1.04) * BULK[detail];
    const [turnCos, , turnSin] = direction(between(random, -0.5, 0.5), 0);
    const stone = weatheredStone(random, true);
    const laid = (onCube: Vector): Vector => {
      const [along, up, across] = stone(onCube);
      // A tall block narrows a little, to a slanting top.
      const tall = saturate(size[1] - size[0]);
      const width = 1 - 0.6 * tall * up;
      const x = (along * turnCos - across * turnSin) * size[0] * width;
      const y = (up + 0.2 * tall * along) * size[1];
      const z = (along * turnSin + across * turnCos) * size[2] * width;
      return add(place, [x * cos - y * sin, x * sin + y * cos, z], bulk);
    };
    const paleness = between(random, 0.86, 1);
    const shade: Shader = (at, normal) => {
      const own = paleness * lerp(0.55, 1, smoothstep(-0.3, 0.15, (at[1] - place[1]) / size[1]));
      const clear = Math.min(...beds.map((other) => (other === bed ? 1 : clearOf(other, at))));
      return { normal, openness: own * clear, flex: 0 };
    };
    addBlock(mesh, laid, detail === 'lod0' ? cuts : COARSE, shade);
  }
}

/** Steps from the top bed down. On a steep slope, the lowest stands out at the height of a walker's eyes. */
export const LEDGE_CYLINDERS = [...cylinders(0.36, 0.78), ...cylinders(0.52, 0.6), ...cylinders(0.68, 0.38)];
/** The lowest is thick, for the slope to fall away along. */
const LEDGE_BEDS: readonly Bed[] = [
  { middle: [0, 0.2, 0], size: [1.4, 0.8, 1.4], cuts: [5, 3, 5] },
  { middle: [0.16, 0.46, 0.1], size: [1.15, 0.5, 1.05], cuts: [5, 3, 4] },
  { middle: [-0.24, 0.44, -0.12], size: [0.85, 0.55, 0.95], cuts: [4, 2, 4] },
  { middle: [-0.04, 0.63, -0.06], size: [0.95, 0.45, 0.9], cuts: [4, 3, 4] },
];

/** Beds of rock that lie nearly level whatever the slope, so that they stand out of a steep one as broken steps. */
export function growLedge(mesh: PlantMesh, growth: Growth): void {
  addBeds(mesh, growth, LEDGE_BEDS, between(growth.random, 0.1, 0.24));
  const shady = direction(TAU * growth.random(), 0);
  mesh.stain(
    MOSS,
    (position, normal) => 0.4 * smoothstep(0.3, 0.8, dot(position, shady) + 0.4) * saturate(normal[1] - 0.2),
  );
}

/** A low skirt, and the ridge that stands on it. */
export const CRAG_CYLINDERS = [
  ...cylinders(0.43, 0.3, [-0.39, 0.34]),
  ...cylinders(0.3, 0.55, [-0.34, 0.2]),
  ...cylinders(0.46, 0.72, [-0.06]),
];
/** The last three lie low against its sides, and add little to its shadow. */
const CRAG_BEDS: readonly Bed[] = [
  { middle: [0, 0.2, 0], size: [0.7, 1.6, 0.95], cuts: [3, 5, 4] },
  { middle: [-0.27, 0.08, 0.06], size: [0.62, 1.4, 0.85], cuts: [3, 4, 4] },
  { middle: [0.3, 0.05, -0.05], size: [0.66, 1.25, 0.9], cuts: [3, 4, 3] },
  { middle: [-0.48, -0.06, -0.08], size: [0.6, 1.05, 0.7], cuts: [2, 3, 3] },
  { middle: [0.52, -0.08, 0.1], size: [0.6, 1, 0.65], cuts: [2, 3, 3] },
  { middle: [0.05, -0.06, 0.25], size: [0.72, 1.1, 0.6], cuts: [3, 2, 2] },
  { middle: [-0.08, -0.07, -0.25], size: [0.72, 1.05, 0.6], cuts: [3, 2, 2] },
];

/** Beds on end, which break a summit's outline. */
export function growCrag(mesh: PlantMesh, growth: Growth): void {
  const beds = growth.detail === 'caster' ? CRAG_BEDS.slice(0, -3) : CRAG_BEDS;
  addBeds(mesh, growth, beds, between(growth.random, 0.15, 0.4));
}
