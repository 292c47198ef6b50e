import { between, type Random } from '../../../../core/math/random';
import { lerp, saturate, TAU } from '../../../../core/math/scalar';
import {
  add,
  blend,
  cross,
  direction,
  distance,
  magnitude,
  normalise,
  subtract,
  UP,
  type Vector,
} from '../../../../core/math/vector';
import type { Growth, Lod } from '../forms/form';
import { foliage, type PlantMaterial, type PlantMesh, type Shader } from '../plant-mesh';
import { BOUGH_WIDEST } from '../surfaces/foliage';
import { TWIGS } from './leaves';
import type { Branch, Skeleton } from './skeleton';
import type { Timber } from './timber';

interface Dress {
  mesh: PlantMesh;
  material: PlantMaterial;
  shade: Shader;
}

const DEAD_STUBS = 5;

/** A kite of needles from `base` to `tip`, its wings hanging by `sag` of their span. An `arch` bends its spine. */
function addBough(
  { mesh, material, shade }: Dress,
  base: Vector,
  tip: Vector,
  side: Vector,
  breadth: number,
  sag: number,
  arch: number,
): void {
  const length = distance(tip, base);
  const face = normalise(cross(side, subtract(tip, base)));
  const waist = add(blend(base, tip, BOUGH_WIDEST), face, arch * length);
  const wing = (sign: number): Vector => add(add(waist, side, sign * breadth * length), face, -sag * breadth * length);
  const vertex = (position: Vector, u: number, v: number) => ({
    position,
    u,
    v,
    material,
    ...shade(position, face),
  });
  const [root, left, end, right] = [
    vertex(base, 0.5, 0),
    vertex(wing(-1), 0, BOUGH_WIDEST),
    vertex(tip, 0.5, 1),
    vertex(wing(1), 1, BOUGH_WIDEST),
  ];
  mesh.fan(arch === 0 ? [root, right, end, left] : [vertex(waist, 0.5, BOUGH_WIDEST), root, right, end, left, root]);
}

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

function addNeedles(
  dress: Dress,
  { shape }: Skeleton,
  branch: Branch,
  number: number,
  detail: Lod,
  random: Random,
): void {
  const { path, bearing, share } = branch;
  const [base, tip] = [path[0], path[4]];
  const length = distance(base, tip);
  // A steep bough is long, and no broader for that.
  const breadth = shape.leafSize * Math.min(1, (0.55 * shape.crownWidth) / length);
  const side = direction(bearing + TAU / 4, between(random, -0.2, 0.2));
  if (detail !== 'lod0') {
    if (detail === 'lod1' || number % 2 === 0) addBough(dress, base, tip, side, 0.35 * breadth, 0.76, 0);
    return;
  }
  addBough(dress, base, tip, side, 0.26 * breadth, 0.55, -0.06);
  // A side shoot hangs in the gap to the next bough, tilted so that it shows when its own is edge-on.
  const rise = Math.asin((tip[1] - base[1]) / length);
  const sign = number % 2 === 0 ? 1 : -1;
  const fork = blend(base, tip, 0.18);
  const end = add(fork, direction(bearing + sign * 0.6, rise - 0.3), length * 0.72);
  addBough(dress, fork, end, direction(bearing + sign * 0.6 + TAU / 4, -sign * 0.6), 0.28 * breadth, 0.35, 0);
  if (number % 2 === 1 || number < shape.branches / 4) return;
  // These hang close round the stem, and hide it from level with the boughs.
  const hem = add(base, direction(bearing + 1, -1.05), shape.crownWidth * lerp(0.26, 0.11, share));
  const shade: Shader = (position, face) => ({
    ...dress.shade(position, face),
    openness: lerp(0.5, 0.95, share),
    flex: 0,
  });
  addBough({ ...dress, shade }, base, hem, direction(bearing + 1 + TAU / 4, 0), 0.3 * breadth, 0.5, 0);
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
  const material = bare ? TWIGS : foliage(leaf === 'fronds' ? 'frond' : 'bough');
  // From the top down, so that those in front are mostly drawn first.
  for (const [number, branch] of [...tree.branches.entries()].reverse()) {
    const { path, bearing } = branch;
    const shade = boughShader(branch);
    if (leaf !== 'fronds') addNeedles({ mesh, material, shade }, tree, branch, number, detail, random);
    else {
      const halfWidth = 0.21 * leafSize * Math.min(distance(path[0], path[4]), 0.6 * crownWidth);
      const side = direction(bearing + TAU / 4, between(random, -0.25, 0.25));
      mesh.ribbon(path, side, () => halfWidth, material, shade, detail === 'lod0' ? -0.35 : undefined);
    }
  }
  if (leaf === 'fronds') return;
  const leader: Dress = { mesh, material, shade: () => ({ normal: UP, openness: 1, flex: 0 }) };
  for (const { pointAt, top } of tree.stems) {
    const tip = add(pointAt(top), UP, 0.06);
    for (const bearing of [0, 1.05, 2.1]) addBough(leader, pointAt(top - 0.06), tip, direction(bearing, 0), 0.16, 0, 0);
  }
  for (let stub = 0; detail === 'lod0' && stub < DEAD_STUBS; stub++) {
    const from = tree.stems[0].pointAt(bareTrunk * between(random, 0.55, 1));
    const length = girth / 2 + crownWidth * between(random, 0.05, 0.14);
    const to = add(from, direction(TAU * random(), between(random, -0.3, 0.2)), length);
    timber.addTwig([from, add(blend(from, to, 0.55), UP, 0.08 * length), to], 0.05 * length);
  }
}
