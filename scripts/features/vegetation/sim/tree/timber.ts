import { mixColours, rgb } from '../../../../core/math/colour';
import { between, type Random } from '../../../../core/math/random';
import { lerp, smoothstep, TAU } from '../../../../core/math/scalar';
import { add, blend, direction, distance, UP, type Vector } from '../../../../core/math/vector';
import type { TreeShape } from '../../shape-attributes';
import type { Growth, Lod } from '../forms/form';
import { DAMP, MOSS, type PlantMaterial, type PlantMesh, type Shader, tapering, wood } from '../plant-mesh';
import type { SurfaceName } from '../surfaces';
import type { Skeleton, Stem } from './skeleton';
import { hasBoughs } from './species';

const BARK_SURFACES: Record<TreeShape['bark'], SurfaceName> = {
  furrowed: 'oakBark',
  plated: 'pineBark',
  papery: 'birchBark',
  smooth: 'smoothBark',
  fibrous: 'fibrousBark',
};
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
/** The rings above those, as shares of the rest of the stem. */
const STEM: Record<Lod, number[]> = {
  lod0: [0.14, 0.28, 0.44, 0.62, 0.82, 1],
  lod1: [0.28, 0.62, 1],
  caster: [0.28, 0.62, 1],
};
/** How far out, how high and how thick a root is, in the trunk's radii. It dives, so a slope bares more of it. */
const ROOT_RUN = [
  [0.55, 1.5, 0.42],
  [1.7, 0.6, 0.45],
  [3, 0.1, 0.3],
  [4.4, -1.3, 0.22],
  [5, -6, 0.1],
];
/** A limb swells where it leaves the stem, and thins quickly. */
const LIMB_GIRTHS = [1.5, 0.95, 0.74, 0.56, 0.36, 0.1];
/** No more than this many branches have wood of their own. The rest are lost in their leaves. */
const MOST_LIMBS = 22;
const YOUNG_WOOD = rgb(0.36, 0.31, 0.26);
/** High in a conifer the stem wears needles, or it would show as a stripe to the tip. */
const YOUNG_SHOOT = rgb(0.3, 0.42, 0.27);
export const WEATHERED = rgb(0.66, 0.63, 0.58);

/** Covers a skeleton in bark. */
export class Timber {
  readonly bark: PlantMaterial;
  readonly shade: Shader;
  private readonly detail: Lod;

  constructor(
    private readonly mesh: PlantMesh,
    private readonly tree: Skeleton,
    { detail, stemColour }: Growth,
  ) {
    const { bark, bareTrunk, crownWidth } = tree.shape;
    const dead = tree.age === 'snag';
    const colour = mixColours(stemColour, WEATHERED, dead ? 0.75 : 0);
    const inCrown = dead ? 1 : hasBoughs(tree.shape) ? 0.6 : 0.74;
    this.detail = detail;
    // The twist keeps a birch's scars from standing one above another. Furrows must run straight.
    this.bark = { ...wood(BARK_SURFACES[bark], colour), twist: bark === 'papery' ? 0.38 : 0 };
    this.shade = (position, normal) => ({
      normal,
      openness:
        lerp(1, inCrown, smoothstep(bareTrunk * 0.6, bareTrunk + 0.2, position[1])) *
        lerp(0.85, 1, smoothstep(0, 0.08, position[1])),
      flex: dead ? 0 : smoothstep(0.2, 1, distance(position, tree.axisAt(position[1])) / (crownWidth / 2)),
    });
  }

  /** `rooted` is the species', and not this tree's, since it decides the triangles. */
  addStems(rooted: boolean, random: Random): void {
    const { mesh, tree, detail } = this;
    const [trunk, ...forks] = tree.stems;
    const strengths = Array.from({ length: ROOTS }, () => tree.shape.roots * between(random, 0.6, 1.15));
    const unit = Math.min(trunk.radiusAt(0), trunk.top / 12);
    const foot = FOOT[detail];
    const bole = GROUND + unit * FOOT.lod0[FOOT.lod0.length - 1][0];
    const heights = [
      ...foot.map(([radii], ring) => Math.max(DEEPEST, (ring === 0 ? -GROUND : GROUND) + radii * unit)),
      ...STEM[detail].map((share) => lerp(bole, trunk.top, share)),
    ];
    const sides = { lod0: rooted ? 3 * ROOTS : ROOTS, lod1: ROOTS, caster: 4 }[detail];
    this.addStem(trunk, heights, sides, (angle, ring) => {
      const root = (angle * ROOTS) / TAU;
      const onRoot = Math.abs(root - Math.round(root)) < 0.01;
      return 1 + (foot[ring]?.[1] ?? 0) * strengths[Math.round(root) % ROOTS] * (onRoot ? 1 : 0.35);
    });
    if (rooted && detail === 'lod0') this.addRoots(strengths, unit, random);
    // Moss joins the foot to the turf, and damp darkens it, even on a birch.
    const mossy = tree.age === 'veteran' ? 0.16 : 0.075;
    mesh.stain(
      MOSS,
      (position, normal) => (0.45 + 0.3 * normal[0] + 0.3 * normal[1]) * smoothstep(mossy, 0.01, position[1]),
    );
    mesh.stain(DAMP, (position) => 0.35 * smoothstep(0.13, 0.02, position[1]));
    for (const fork of forks) {
      const along = [0, ...STEM[detail]].map((share) => lerp(fork.foot, fork.top, share));
      this.addStem(fork, along, detail === 'lod0' ? 7 : 3, () => 1);
    }
    if (tree.age === 'snag') return;
    if (tree.shape.leaf === 'needles')
      mesh.stain(YOUNG_SHOOT, (position) => smoothstep(tree.shape.bareTrunk, 0.9, position[1]));
    // A white stem would show between the top clumps like a bare neck.
    else mesh.stain(YOUNG_WOOD, (position) => smoothstep(0.55, 0.95, position[1]));
  }

  addLimbs(bare: boolean): void {
    const { mesh, tree, detail, bark, shade } = this;
    const boughs = hasBoughs(tree.shape);
    const dead = tree.age === 'snag';
    if (tree.shape.leaf === 'fronds' || (detail === 'caster' && !bare)) return;
    const every = Math.ceil(tree.branches.length / (boughs && detail !== 'lod0' ? MOST_LIMBS / 2 : MOST_LIMBS));
    for (const { path, stemRadius } of tree.branches.filter((_, number) => number % every === 0)) {
      const first = mesh.vertices.length;
      const length = distance(path[0], path[4]);
      const girth = Math.min(0.58 * stemRadius, (dead ? 0.11 : boughs ? 0.012 : 0.06) * length);
      if (detail === 'lod0' && !boughs) {
        const joints = [path[0], blend(path[0], path[1], 0.5), ...path.slice(1)];
        mesh.tube(
          joints.map((centre, joint) => ({ centre, radius: girth * LIMB_GIRTHS[joint] })),
          5,
          bark,
          shade,
        );
      } else {
        // A bough's wood runs under its needles.
        const joints = [0, 2, boughs ? 3 : 4].map((joint) =>
          add(path[joint], UP, boughs ? -0.025 * joint * length : 0),
        );
        mesh.tube(tapering(joints, girth * 0.95, girth * 0.15), 3, { ...bark, wraps: boughs ? 0.2 : 1 }, shade);
      }
      // Young wood is dark on any tree. A birch's limbs would otherwise stand out from its leaves like bare sticks.
      if (!dead)
        mesh.stain(
          YOUNG_WOOD,
          (position) => smoothstep(0.1 * length, 0.6 * length, distance(position, path[0])),
          first,
        );
    }
  }

  /** The thin wood that carries a clump of leaves. */
  addTwig(joints: Vector[], girth: number): void {
    const colour = this.tree.age === 'snag' ? this.bark.colour : YOUNG_WOOD;
    this.mesh.tube(tapering(joints, girth, 0.25 * girth), 3, { ...this.bark, colour, wraps: 0.3 }, this.shade);
  }

  private addStem(stem: Stem, heights: number[], sides: number, flare: (angle: number, ring: number) => number): void {
    const { mesh, tree, detail } = this;
    const rings = heights.map((height) => ({ centre: stem.pointAt(height), radius: stem.radiusAt(height) }));
    const last = rings.length - 1;
    const bark = {
      ...this.bark,
      wraps: stem.foot > 0 ? Math.ceil(tree.shape.barkRepeats / 2) : tree.shape.barkRepeats,
    };
    // The simpler stems hide inside the fine one while both are drawn. Each closes to a point.
    mesh.tube(rings, sides, bark, this.shade, (angle, ring) => {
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

  private addRoots(strengths: number[], unit: number, random: Random): void {
    const radius = this.tree.stems[0].radiusAt(0);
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
      this.mesh.tube(rings, 6, { ...this.bark, wraps: 0.4 * this.tree.shape.barkRepeats }, this.shade);
    }
  }
}
