import { between, type Random } from '../../../../core/math/random';
import { clamp, lerp, TAU } from '../../../../core/math/scalar';
import {
  add,
  blend,
  cross,
  direction,
  normalise,
  scale,
  subtract,
  UP,
  type Vector,
} from '../../../../core/math/vector';
import type { Growth, Lod } from '../forms/form';
import { foliage, type PlantMesh } from '../plant-mesh';
import type { SurfaceName } from '../surfaces';
import { type Clump, clumpShader, findClumps } from './clumps';
import { GOLDEN_ANGLE, type Skeleton, scatterOnSphere } from './skeleton';
import type { Timber } from './timber';

const PICTURES: Record<string, [spray: SurfaceName, mass: SurfaceName, whip?: SurfaceName]> = {
  lobed: ['oakSpray', 'oakMass', 'oakWhip'],
  toothed: ['birchSpray', 'birchMass', 'birchWhip'],
  oval: ['beechSpray', 'beechMass'],
  tiers: ['beechTier', 'beechMass'],
  tufts: ['tuftSpray', 'tuftMass'],
};
/** Being half leaf, twigs catch a low sun from behind, and melt away before they reach the face. */
export const TWIGS = { ...foliage('twigs'), leafiness: 0.5 };
/** A mass of leaves is all but solid out to this share of its radius. */
const MASS_CORE = 0.5;
/** A crown shares out about this many sprays, when it has more clumps than can each have eight. */
const SPRAYS = 260;

/** Fans of twigs spring from the end of each branch. Close up, more stand along it, fixed, to give it depth. */
function addTwigs(mesh: PlantMesh, tree: Skeleton, clump: Clump, detail: Lod, random: Random): void {
  // They are too fine for the shadow map.
  if (detail === 'caster') return;
  const { droop } = tree.shape;
  const shade = clumpShader(tree, clump);
  const length = clump.radius * 1.5;
  for (const lean of [-0.5, 0.5]) {
    const roll = lean * (1.2 + droop) + between(random, -0.3, 0.3);
    const radius = (length / 2) * between(random, 0.8, 1.1);
    mesh.puff(clump.centre, TWIGS, shade(clump.centre, UP), { radius, roll, sprouts: true });
  }
  const along = normalise(subtract(clump.centre, clump.fork));
  for (let count = 0; count < (detail === 'lod0' ? 3 : Number(clump.leads)); count++) {
    const axis = normalise(add(add(along, scatterOnSphere(random), 0.9), UP, 0.3 - droop));
    const side = normalise(cross(axis, scatterOnSphere(random)));
    const foot = count % 2 === 0 ? clump.centre : clump.fork;
    mesh.card(add(foot, axis, length / 2), scale(axis, length / 2), scale(side, length / 2), TWIGS, shade);
  }
}

/** A place in a clump, `out` of the way to its rim. A shelf is flat and its rim sags; a weeping one hangs in tresses. */
function placeIn({ centre, bearing, radius }: Clump, droop: number, turn: number, out: number, lift: number): Vector {
  const flat = add(
    add(centre, direction(bearing, 0), radius * out * Math.cos(turn) * lerp(1.2, 0.85, droop)),
    direction(bearing + TAU / 4, 0),
    radius * out * Math.sin(turn) * lerp(0.95, 0.7, droop),
  );
  return add(flat, UP, radius * (lift * lerp(0.35, 1.7, droop) - out * out * lerp(0.15, 0.6, droop)));
}

function addLeaves(mesh: PlantMesh, tree: Skeleton, clump: Clump, count: number, detail: Lod, random: Random): void {
  const { leaf, droop, gaps } = tree.shape;
  const [spray, mass, whip] = PICTURES[leaf];
  const shade = clumpShader(tree, clump);
  const fullness = clump.radius * lerp(1.12, 0.88, gaps);
  const weeps = leaf === 'toothed';
  const young = tree.age === 'sapling' && whip !== undefined;
  const first = TAU * random();
  for (let number = 0; number < count; number++) {
    const out = detail === 'lod0' ? Math.sqrt((number + 0.3) / count) : number === 0 ? 0 : 0.82;
    // A sapling's leaves run all along its shoots, and a birch's well back from their ends.
    const back = (young ? 1.3 : weeps ? 0.45 : 0) * ((number * 0.618) % 1);
    const place = placeIn(
      { ...clump, centre: blend(clump.centre, clump.fork, back) },
      droop,
      first + number * GOLDEN_ANGLE,
      out,
      between(random, -0.9, 0.9) * Math.min(1, 2 * out),
    );
    const size = fullness * between(random, 0.85, 1.15);
    // Tresses must hang, and a shelf lie nearly level.
    const tilt = between(random, -1, 1) * (weeps ? 0.25 : 0.7);
    if (detail === 'lod0' && leaf === 'tiers') {
      if (number % 3 === 0)
        mesh.puff(place, foliage(mass), shade(place, UP), { radius: 0.68 * size, roll: 0.3 * tilt, tallness: 0.55 });
      else {
        const heading = clump.bearing + between(random, -1, 1);
        const [axis, side] = [direction(heading, between(random, -0.3, 0.1)), direction(heading + TAU / 4, 0.4 * tilt)];
        mesh.card(place, scale(axis, 0.7 * size), scale(side, 0.7 * size), foliage(spray), shade);
      }
    } else if (detail === 'lod0') {
      // A veteran's sprays are so large that most take the picture with the smaller leaves.
      const fine =
        tree.age === 'veteran' || (leaf === 'tufts' && tree.shape.bareTrunk > 0.2)
          ? number % 4 < 3
          : weeps && !young && number % 2 === 0;
      const puff = fine
        ? { radius: 0.72 * size, roll: tilt }
        : { radius: (young ? 0.62 : 0.56) * size, roll: TAU * random() };
      mesh.puff(place, foliage(fine ? mass : young ? whip : spray), shade(place, UP), {
        ...puff,
        tallness: 1 + 0.25 * droop,
      });
    } else if (detail === 'lod1') {
      // All ages share their triangles, so a sapling's core is shrunk to nothing.
      const core = number === 0 && clump.leads && !weeps ? (young ? 0.01 : MASS_CORE) : 0;
      const radius = size * (number === 0 ? 1.08 : 0.86);
      const flat = leaf === 'tiers';
      const puff = {
        radius: flat ? 1.12 * radius : radius,
        roll: flat ? 0.3 * tilt : tilt,
        tallness: lerp(flat ? 0.56 : 0.72, 1.4, droop),
        core,
      };
      mesh.puff(place, foliage(young ? whip : mass), shade(place, UP), puff);
    } else {
      // A caster is a spray, whose gaps dapple the ground.
      mesh.puff(place, foliage(spray), shade(place, UP), { radius: 1.25 * size, roll: first });
    }
  }
}

/** Curtains of leaves or bare shoots, which hang straight down from wherever they are seen. */
function addStrands(mesh: PlantMesh, tree: Skeleton, clump: Clump, count: number, bare: boolean, random: Random): void {
  const shade = clumpShader(tree, { ...clump, radius: 3 * clump.radius });
  for (let number = 0; number < count; number++) {
    const turn = number * GOLDEN_ANGLE + random();
    const top = placeIn(clump, 0, turn, Math.sqrt((number + 0.5) / count), 1.6);
    // From above, curtains are edge-on. The shoots that they hang from make the dome.
    if (number % 3 === 1 || count === 1) {
      const radius = (1.85 * clump.radius) / count ** 0.4;
      const roll = random() - 0.5 + (bare ? Math.PI : 0);
      mesh.puff(top, bare ? TWIGS : foliage('birchMass'), shade(top, UP), { radius, roll, tallness: 1 });
      continue;
    }
    const half = Math.min(
      0.45 * Math.abs(top[1]),
      clump.radius * lerp(1, 2.4, tree.shape.droop) * between(random, 0.45, 1),
    );
    const axis = add(scale(UP, -half), direction(clump.bearing + turn, 0), 0.15 * half);
    const side = scale(direction(clump.bearing + turn + TAU / 4, 0), (1.9 * clump.radius) / count ** 0.75);
    mesh.card(add(top, axis), axis, side, bare ? TWIGS : foliage('strands'), shade);
  }
}

/** The side shoots and leaves of a broadleaf. */
export function addClumps(mesh: PlantMesh, tree: Skeleton, timber: Timber, growth: Growth, random: Random): void {
  const { detail, bare } = growth;
  const clumps = findClumps(tree, timber, growth, random);
  const most = clamp(Math.round(SPRAYS / clumps.length), 2, 8);
  const count = { lod0: most, lod1: Math.ceil(most / 3), caster: 1 }[detail];
  for (const clump of clumps) {
    if (tree.shape.leaf === 'strands' && !(bare && detail === 'caster'))
      addStrands(mesh, tree, clump, count, bare, random);
    else if (bare) addTwigs(mesh, tree, clump, detail, random);
    else addLeaves(mesh, tree, clump, count, detail, random);
  }
}
