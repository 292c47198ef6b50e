import type { Solid } from '../../../../core/ground';
import type { Colour } from '../../../../core/math/colour';
import type { Random } from '../../../../core/math/random';
import type { PlantMesh } from '../plant-mesh';
import type { Age } from '../tree/ages';

export type Lod = 'lod0' | 'lod1' | 'caster';

export interface Growth {
  /** Starts from the same seed for each detail of a variant, so that they share one shape. */
  random: Random;
  detail: Lod;
  variant: number;
  age?: Age;
  stemColour: Colour;
  /** It has shed its leaves, if it is of a kind that can. */
  bare: boolean;
}

/** A kind of plant. Lengths are shares of its size. */
export interface Form {
  /** All variants of one detail must share their triangles, since they are drawn in one call. */
  grow(mesh: PlantMesh, growth: Growth): void;
  crown: number;
  wind: 'tree' | 'herb' | 'none';
  hasLod1?: boolean;
  /** A tree's radius at chest height. Only trees make a canopy. */
  trunk?: number;
  /** Its crown is a cone rather than a dome. */
  pointed?: boolean;
  /** It lies along the ground out to this radius, rather than standing upright. */
  footprint?: number;
  /** It lies at full length along its x axis, and has this radius. */
  fallen?: number;
  /** It is wide, and leans with any ground, however uneven, or its downhill side would hang in the air. */
  sprawls?: boolean;
  /** It sticks out of land that rises by at least `leastSlope` for each metre, with its foot `buried` that deep. */
  juts?: { leastSlope: number; buried: number };
  /** What stands for it in collisions. */
  solid?: { kind: Solid['kind']; cylinders: readonly Cylinder[] };
}

/** An upright cylinder, at a place `along` the plant's own x axis. */
export interface Cylinder {
  radius: number;
  top: number;
  along: number;
}

export function cylinders(radius: number, top: number, places: readonly number[] = [0]): Cylinder[] {
  return places.map((along) => ({ radius, top, along }));
}

export function treeForm(trunk: number, crown: number, grow: Form['grow']): Form {
  return {
    grow,
    trunk,
    crown,
    wind: 'tree',
    hasLod1: true,
    solid: { kind: 'trunk', cylinders: cylinders(trunk, 1) },
  };
}
