import { mixColours, rgb } from '../../../../core/math/colour';
import { lerp, smoothstep } from '../../../../core/math/scalar';
import { blend, distance, type Vector } from '../../../../core/math/vector';
import type { TreeShape } from '../../shape-attributes';
import type { Growth, Lod } from '../forms/form';
import { type PlantMaterial, type PlantMesh, type Shader, tapering, wood } from '../plant-mesh';
import type { SurfaceName } from '../surfaces';
import type { Skeleton } from './skeleton';
import { hasBoughs } from './species';

const BARK_SURFACES: Record<TreeShape['bark'], SurfaceName> = {
  furrowed: 'oakBark',
  plated: 'pineBark',
  papery: 'birchBark',
  smooth: 'smoothBark',
  fibrous: 'fibrousBark',
};
/** A limb swells where it leaves the stem, and thins quickly. */
const LIMB_GIRTHS = [1.5, 0.95, 0.74, 0.56, 0.36, 0.1];
/** No more than this many branches have wood of their own, besides as many of the lowest. The rest are lost in their leaves. */
const MOST_LIMBS = 22;
export const YOUNG_WOOD = rgb(0.36, 0.31, 0.26);
const WEATHERED = rgb(0.66, 0.63, 0.58);

/** Covers a skeleton in bark. */
export class Timber {
  readonly bark: PlantMaterial;
  readonly shade: Shader;
  readonly detail: Lod;

  constructor(
    readonly mesh: PlantMesh,
    readonly tree: Skeleton,
    { detail, stemColour }: Growth,
  ) {
    const { bark, bareTrunk, crownWidth } = tree.shape;
    const dead = tree.age === 'snag';
    const colour = mixColours(stemColour, WEATHERED, dead ? 0.75 : 0);
    const inCrown = dead ? 1 : hasBoughs(tree.shape) ? 0.6 : 0.74;
    this.detail = detail;
    // The twist keeps a birch's scars from standing one above another. Furrows must run straight.
    this.bark = {
      ...wood(BARK_SURFACES[bark], colour),
      twist: bark === 'papery' ? 0.38 : 0,
      drawnOut: bark === 'fibrous' ? 2.5 : 1,
    };
    this.shade = (position, normal) => ({
      normal,
      openness:
        lerp(1, inCrown, smoothstep(bareTrunk * 0.6, bareTrunk + 0.2, position[1])) *
        lerp(0.85, 1, smoothstep(0, 0.08, position[1])),
      flex: dead ? 0 : smoothstep(0.2, 1, distance(position, tree.axisAt(position[1])) / (crownWidth / 2)),
    });
  }

  addLimbs(bare: boolean): void {
    const { mesh, tree, detail, bark, shade } = this;
    const boughs = hasBoughs(tree.shape);
    const dead = tree.age === 'snag';
    if (tree.shape.leaf === 'fronds' || (detail === 'caster' && !bare)) return;
    const every = Math.ceil(tree.branches.length / (boughs && detail !== 'lod0' ? MOST_LIMBS / 2 : MOST_LIMBS));
    const lowest = detail === 'lod0' && (boughs || !bare) ? MOST_LIMBS : 0;
    for (const [number, { path, stemRadius }] of tree.branches.entries()) {
      if (number >= lowest && number % every > 0) continue;
      const first = mesh.vertices.length;
      const length = distance(path[0], path[4]);
      const girth = Math.min(0.58 * stemRadius, (dead ? 0.11 : boughs ? 0.014 : 0.06) * length);
      if (detail === 'lod0' && !boughs && number % every === 0) {
        const joints = [path[0], blend(path[0], path[1], 0.5), ...path.slice(1)];
        mesh.tube(
          joints.map((centre, joint) => ({ centre, radius: girth * LIMB_GIRTHS[joint] })),
          5,
          bark,
          shade,
        );
      } else {
        const joints = [path[0], path[2], boughs ? blend(path[3], path[4], 0.4) : path[4]];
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
}
