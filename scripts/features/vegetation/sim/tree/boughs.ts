import { rgb } from '../../../../core/math/colour';
import { between, type Random } from '../../../../core/math/random';
import { saturate, TAU } from '../../../../core/math/scalar';
import { add, blend, direction, distance, magnitude, normalise, subtract, UP } from '../../../../core/math/vector';
import type { Growth } from '../forms/form';
import { curve, foliage, type PlantMesh, type Shader } from '../plant-mesh';
import { TWIGS } from './leaves';
import type { Branch, Skeleton } from './skeleton';
import { addKite, addSprays, type Dress } from './sprays';
import type { Timber } from './timber';

const [DEAD_STUBS, DEAD_FRONDS] = [5, 6];
const DEAD_FROND = rgb(0.52, 0.41, 0.28);

function boughShader({ path, share }: Branch): Shader {
  const spread = distance(path[0], path[4]);
  return (position) => {
    const [x, , z] = subtract(position, path[0]);
    const out = magnitude([x, 0, z]) / spread;
    return {
      normal: normalise(add(normalise([x, 0, z]), UP, 0.55)),
      openness: saturate(0.3 + 0.62 * out + 0.28 * share),
      flex: saturate(out) * (1 - 0.6 * share),
    };
  };
}

/** From afar a bough is one folded kite. */
function addBough(dress: Dress, { shape }: Skeleton, { path, bearing }: Branch, random: Random): void {
  const breadth = shape.leafSize * Math.min(1, (0.55 * shape.crownWidth) / distance(path[0], path[4]));
  addKite(dress, path[0], path[4], direction(bearing + TAU / 4, between(random, -0.2, 0.2)), 0.35 * breadth, 0.76);
}

/** Last year's fronds hang dead round the trunk. */
function addSkirt(mesh: PlantMesh, { stems: [trunk], shape }: Skeleton, random: Random): void {
  const material = { surface: 'treeFrond', colour: DEAD_FROND, tint: 0, leafiness: 0.6 } as const;
  for (let frond = 0; frond < DEAD_FRONDS; frond++) {
    const bearing = (TAU * (frond + 0.7 * random())) / DEAD_FRONDS;
    const [from, outward] = [trunk.pointAt(0.97 * trunk.top), direction(bearing, 0)];
    const length = Math.min(0.6 * trunk.top, 0.3 * shape.crownWidth) * between(random, 0.6, 1);
    const tip = add(add(from, outward, shape.girth / 2 + length * between(random, 0.1, 0.3)), UP, -length);
    const spine = curve(from, add(from, outward, shape.girth / 2 + 0.3 * length), tip, 4);
    const shade: Shader = () => ({ normal: outward, openness: 0.7, flex: 0.2 });
    mesh.ribbon(spine, direction(bearing + TAU / 4, 0), () => 0.14 * length, material, shade);
  }
}

/** Open tiers of needles, so that from beneath there are branches and sky, never a disc. Or a head of fronds. */
export function addBoughs(
  mesh: PlantMesh,
  tree: Skeleton,
  timber: Timber,
  { detail, bare }: Growth,
  random: Random,
): void {
  const { leaf, leafSize, bareTrunk, crownWidth, girth } = tree.shape;
  const material = bare
    ? TWIGS
    : foliage(leaf === 'fronds' ? 'treeFrond' : detail === 'lod0' ? 'needleSpray' : 'bough');
  // From the top down, so that those in front are mostly drawn first.
  for (const [number, branch] of [...tree.branches.entries()].reverse()) {
    const { path, bearing } = branch;
    const shade = boughShader(branch);
    if (leaf === 'fronds') {
      const halfWidth = 0.21 * leafSize * Math.min(distance(path[0], path[4]), 0.6 * crownWidth);
      const side = direction(bearing + TAU / 4, between(random, -0.25, 0.25));
      mesh.ribbon(path, side, () => halfWidth, material, shade, detail === 'lod0' ? -0.35 : undefined);
    } else if (detail === 'lod0') addSprays({ mesh, material, shade }, tree, branch, number, random);
    else if (detail === 'lod1' || number % 2 === 0) addBough({ mesh, material, shade }, tree, branch, random);
  }
  if (leaf === 'fronds') {
    addSkirt(mesh, tree, random);
    return;
  }
  const leader: Dress = { mesh, material, shade: () => ({ normal: UP, openness: 1, flex: 0 }) };
  for (const { pointAt, top } of tree.stems) {
    const tip = add(pointAt(top), UP, 0.06);
    for (const bearing of [0, 1.05, 2.1]) addKite(leader, pointAt(top - 0.06), tip, direction(bearing, 0), 0.2, 0);
  }
  for (let stub = 0; detail === 'lod0' && stub < DEAD_STUBS; stub++) {
    const from = tree.stems[0].pointAt(bareTrunk * between(random, 0.55, 1));
    const length = girth / 2 + crownWidth * between(random, 0.05, 0.14);
    const to = add(from, direction(TAU * random(), between(random, -0.3, 0.2)), length);
    timber.addTwig([from, add(blend(from, to, 0.55), UP, 0.08 * length), to], 0.05 * length);
  }
}
