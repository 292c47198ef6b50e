import { between } from '../../../../core/math/random';
import { lerp, saturate, smoothstep, TAU } from '../../../../core/math/scalar';
import { add, direction, dot, scale, type Vector } from '../../../../core/math/vector';
import { DAMP, MOSS, type PlantMesh, type Shader } from '../plant-mesh';
import { addBlock, DEEPEST_CHIP } from './block';
import { groundedBy } from './debris';
import { cylinders, type Growth, type Lod } from './form';

/** Faces that lay in LOD 0's would flicker while both are drawn. A caster that stuck out would blotch it. */
const BULK: Record<Lod, number> = { lod0: 1, lod1: 0.93, caster: 0.95 * DEEPEST_CHIP };

/** A squat, angular block, with a piece that has split off it. Moss keeps to one side. */
export function growRock(mesh: PlantMesh, { random, detail }: Growth): void {
  const coarse = { chips: 0, breaks: 0, undercut: false, roundness: 1.3, shade: groundedBy(0.22) };
  const bearing = TAU * random();
  if (detail === 'lod0') addBlock(mesh, random, { ...coarse, chips: 12, breaks: 12 }, (at) => at);
  else addBlock(mesh, random, coarse, (at) => scale(at, BULK[detail]));
  const [foot, size] = [scale(direction(bearing, 0), 0.36), between(random, 0.45, 0.6)];
  if (detail === 'lod0') addBlock(mesh, random, { ...coarse, chips: 4 }, (at) => add(foot, at, size));
  const shady = direction(bearing + 2, 0);
  mesh.stain(MOSS, (position) => 0.35 * smoothstep(0.15, 0.4, dot(position, shady)));
  mesh.stain(DAMP, (position) => 0.8 * smoothstep(0.14, 0, position[1]));
}

/** One block of an outcrop: its middle, and how much it is drawn out along each axis. */
interface Bed {
  middle: Vector;
  size: Vector;
}

/** Lays blocks that all dip the same way, as the beds of one rock do. The cracks between them are dark. */
function addBeds(mesh: PlantMesh, { random, detail }: Growth, beds: readonly Bed[], dip: number): void {
  const shade: Shader = (at, normal) => ({ normal, openness: lerp(0.5, 1, smoothstep(-0.3, 0.15, at[1])), flex: 0 });
  const wear = detail === 'lod0' ? { chips: 6, breaks: 29 } : { chips: 0, breaks: 0 };
  const masonry = { ...wear, undercut: true, roundness: 0.7, shade };
  for (const { middle, size } of beds) {
    const [cos, , sin] = direction(dip + between(random, -0.07, 0.07), 0);
    const place = add(middle, direction(TAU * random(), 0), 0.07);
    const bulk = between(random, 0.88, 1.08) * BULK[detail];
    addBlock(mesh, random, masonry, (at) => {
      // A tall block narrows to a slanting ridge.
      const tall = saturate(size[1] - size[0]);
      const width = 1 - 1.3 * tall * at[1];
      const [x, y, z] = [at[0] * size[0] * width, (at[1] + 0.3 * tall * at[0]) * size[1], at[2] * size[2] * width];
      return add(place, [x * cos - y * sin, x * sin + y * cos, z], bulk);
    });
  }
}

/** Steps from the top bed down. On a steep slope, the lowest stands out at the height of a walker's eyes. */
export const LEDGE_CYLINDERS = [...cylinders(0.36, 0.78), ...cylinders(0.52, 0.6), ...cylinders(0.68, 0.38)];
/** The lowest is thick, for the slope to fall away along. */
const LEDGE_BEDS: readonly Bed[] = [
  { middle: [0, 0.2, 0], size: [1.4, 0.8, 1.4] },
  { middle: [0.16, 0.46, 0.1], size: [1.15, 0.5, 1.05] },
  { middle: [-0.24, 0.44, -0.12], size: [0.85, 0.55, 0.95] },
  { middle: [-0.04, 0.63, -0.06], size: [0.95, 0.45, 0.9] },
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
  { middle: [0, 0.2, 0], size: [0.7, 1.6, 0.95] },
  { middle: [-0.27, 0.08, 0.06], size: [0.62, 1.4, 0.85] },
  { middle: [0.3, 0.05, -0.05], size: [0.66, 1.25, 0.9] },
  { middle: [-0.48, -0.06, -0.08], size: [0.6, 1.05, 0.7] },
  { middle: [0.52, -0.08, 0.1], size: [0.6, 1, 0.65] },
  { middle: [0.05, -0.06, 0.25], size: [0.72, 1.1, 0.6] },
  { middle: [-0.08, -0.07, -0.25], size: [0.72, 1.05, 0.6] },
];

/** Beds on end, which break a summit's outline. */
export function growCrag(mesh: PlantMesh, growth: Growth): void {
  const beds = growth.detail === 'caster' ? CRAG_BEDS.slice(0, -3) : CRAG_BEDS;
  addBeds(mesh, growth, beds, between(growth.random, 0.15, 0.4));
}
