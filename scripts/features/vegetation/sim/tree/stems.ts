import { rgb } from '../../../../core/math/colour';
import { between, type Random } from '../../../../core/math/random';
import { clamp, lerp, smoothstep, TAU, wrap } from '../../../../core/math/scalar';
import { add, cross, direction, normalise, subtract, type Vector } from '../../../../core/math/vector';
import type { TreeShape } from '../../shape-attributes';
import type { Lod } from '../forms/form';
import { DAMP, MOSS, type PlantMesh } from '../plant-mesh';
import type { Stem } from './skeleton';
import { isFluted } from './species';
import { type Timber, YOUNG_WOOD } from './timber';

const ROOTS = 5;
/** A tree is planted about this deep, so this is where its roots meet the ground. */
const GROUND = 0.012;
/** A tree reaches no further below the ground than this. */
const DEEPEST = -0.13;
/** The rings of a trunk's foot, in radii above the ground, and how far a buttress stands out at each. */
const FOOT: Record<Lod, number[][]> = {
  lod0: [
    [-9, 1.5],
    [-1.5, 1.6],
    [0.5, 1.05],
    [1.4, 0.5],
    [2.8, 0.18],
    [5, 0.03],
  ],
  lod1: [
    [-9, 1.1],
    [0, 0.8],
    [2.4, 0.05],
  ],
  caster: [[-2, 0]],
};
/** Buttresses are seen from beneath, so they sweep out in a finer curve. */
const FLUTED_FOOT = [-9, -1.2, -0.3, 0.3, 1, 1.9, 3.2, 5].map((radii) => [
  radii,
  Math.min(1.5, Math.exp(-radii / 1.7)),
]);
/** The rings above those, as shares of the rest of the stem. */
const STEM: Record<Lod, number[]> = {
  lod0: [0.14, 0.28, 0.44, 0.62, 0.82, 1],
  lod1: [0.28, 0.62, 1],
  caster: [0.28, 0.62, 1],
};
/** A trunk that bends more than this would be straightened by so few, and keeps them all. */
const WINDING = 0.035;
/** How far out, how high and how thick a root is, in the trunk's radii. It dives, so a slope bares more of it. */
const ROOT_RUN = [
  [0.55, 1.5, 0.42],
  [1.7, 0.6, 0.45],
  [3, 0.1, 0.3],
  [4.4, -1.3, 0.22],
  [5, -6, 0.1],
];
/** How far a trunk stands out at each of its sides, from one buttress to the next. */
const RIBS = { plain: [1, 0.35, 0.35], fluted: [1, 0.5, 0.05, 0.62, 0.1, 0.45] };
/** High in a conifer the stem wears needles, or it would show as a stripe to the tip. */
const YOUNG_SHOOT = rgb(0.3, 0.42, 0.27);

function addStem(
  timber: Timber,
  stem: Stem,
  heights: number[],
  sides: number,
  flare: (angle: number, ring: number) => number,
): void {
  const { mesh, tree, detail } = timber;
  const rings = heights.map((height) => ({ centre: stem.pointAt(height), radius: stem.radiusAt(height) }));
  const last = rings.length - 1;
  const bark = {
    ...timber.bark,
    wraps: stem.foot > 0 ? Math.ceil(tree.shape.barkRepeats / 2) : tree.shape.barkRepeats,
  };
  // The simpler stems hide inside the fine one while both are drawn. Each closes to a point.
  mesh.tube(rings, sides, bark, timber.shade, (angle, ring) => {
    if (ring === last) return 0.02;
    return flare(angle, ring) * (detail === 'lod0' ? 1 + 0.04 * Math.sin(angle * 3 + ring * 2) : 0.94);
  });
  if (tree.age !== 'snag' && tree.shape.leaf !== 'fronds') return;
  // Its top is a splintered rim round that point.
  const rim = mesh.vertices.slice(-2 * (sides + 1), -(sides + 1));
  for (const [side, vertex] of rim.entries()) {
    const splinter = 0.75 + 0.3 * Math.sin((TAU * side) / sides) + 0.25 * Math.sin((TAU * 4 * side) / sides);
    vertex.position = add(
      vertex.position,
      add(rings[last].centre, rings[last - 1].centre, -1),
      Math.min(0.97, splinter),
    );
  }
}

function addRoots(timber: Timber, strengths: number[], unit: number, random: Random): void {
  const radius = timber.tree.stems[0].radiusAt(0);
  for (const [root, strength] of strengths.entries()) {
    const swerve = between(random, -0.16, 0.16);
    const rings = ROOT_RUN.map(([out, up, thickness], joint) => ({
      centre: add(
        [0, Math.max(DEEPEST, GROUND + up * unit), 0],
        direction((-TAU * root) / ROOTS + swerve * joint, 0),
        radius * lerp(0.5, out, strength),
      ),
      radius: thickness * unit * Math.min(1, 0.3 + strength),
    }));
    timber.mesh.tube(rings, 6, { ...timber.bark, wraps: 0.4 * timber.tree.shape.barkRepeats }, timber.shade);
  }
}

/** A tube is lit as if it were round. This turns the light with its ribs and its flare, and darkens the hollows. */
function shadeRibs({ vertices }: PlantMesh, sides: number): void {
  const rings = vertices.length / (sides + 1);
  const at = (ring: number, side: number): Vector =>
    vertices[clamp(ring, 0, rings - 1) * (sides + 1) + wrap(side, sides)].position;
  for (const [index, vertex] of vertices.entries()) {
    const [ring, side] = [Math.floor(index / (sides + 1)), index % (sides + 1)];
    const round = normalise(subtract(at(ring, side + 1), at(ring, side - 1)));
    const face = cross(round, normalise(subtract(at(ring + 1, side), at(ring - 1, side))));
    vertex.normal = normalise(add(vertex.normal, face, 0.9));
    vertex.openness *= lerp(0.55, 1, Math.sqrt(RIBS.fluted[side % RIBS.fluted.length]));
  }
}

/** The `species`, and not this tree's own build, decides the triangles. */
export function addStems(timber: Timber, species: TreeShape, random: Random): void {
  const [rooted, fluted] = [species.roots > 0, isFluted(species)];
  const { mesh, tree, detail } = timber;
  const [trunk, ...forks] = tree.stems;
  const strengths = Array.from({ length: ROOTS }, () => tree.shape.roots * between(random, 0.6, 1.15));
  const unit = Math.min(trunk.radiusAt(0), trunk.top / 12);
  const foot = fluted && detail === 'lod0' ? FLUTED_FOOT : FOOT[detail];
  const bole = GROUND + unit * FOOT.lod0[FOOT.lod0.length - 1][0];
  const heights = [
    ...foot.map(([radii], ring) => Math.max(DEEPEST, (ring === 0 ? -GROUND : GROUND) + radii * unit)),
    ...STEM[detail === 'lod1' && species.bend > WINDING ? 'lod0' : detail].map((share) => lerp(bole, trunk.top, share)),
  ];
  const ribs = fluted ? RIBS.fluted : RIBS.plain;
  const sides = { lod0: rooted ? ribs.length * ROOTS : ROOTS, lod1: fluted ? 2 * ROOTS : ROOTS, caster: 4 }[detail];
  addStem(timber, trunk, heights, sides, (angle, ring) => {
    const root = (angle * ROOTS) / TAU;
    const rib = ribs[Math.round(root * ribs.length) % ribs.length];
    const fluting = fluted && detail !== 'caster' ? 0.16 * (rib - (detail === 'lod0' ? 0.5 : 1)) : 0;
    return (
      1 + fluting + (foot[ring]?.[1] ?? 0) * strengths[Math.round(root) % ROOTS] * (fluted ? lerp(0.25, 1, rib) : rib)
    );
  });
  if (fluted && detail === 'lod0') shadeRibs(mesh, sides);
  else if (rooted && detail === 'lod0') addRoots(timber, strengths, unit, random);
  // Moss joins the foot to the turf, and damp darkens it, even on a birch.
  const mossy = tree.age === 'veteran' ? 0.16 : fluted ? 0.04 : 0.075;
  mesh.stain(
    MOSS,
    (position, normal) => (0.45 + 0.3 * normal[0] + 0.3 * normal[1]) * smoothstep(mossy, 0.01, position[1]),
  );
  mesh.stain(DAMP, (position) => 0.35 * smoothstep(fluted ? 0.05 : 0.13, 0.02, position[1]));
  for (const fork of forks) {
    const along = [0, ...STEM[detail]].map((share) => lerp(fork.foot, fork.top, share));
    addStem(timber, fork, along, detail === 'lod0' ? 7 : 3, () => 1);
  }
  if (tree.age === 'snag') return;
  if (tree.shape.leaf === 'needles')
    mesh.stain(YOUNG_SHOOT, (position) => smoothstep(tree.shape.bareTrunk, 0.9, position[1]));
  // A white stem would show between the top clumps like a bare neck.
  else mesh.stain(YOUNG_WOOD, (position) => smoothstep(0.55, 0.95, position[1]));
}
