import type { Vector } from '../../../core/math/vector';
import { type Form, loft, mirrored, type Shell } from './loft';

/** What a part does when its creature moves. A head, a tail and an arm ride on the body, and eyes on the head. */
export type Role = 'body' | 'head' | 'eye' | 'leg' | 'tail' | 'arm';

/** A rigid piece of a creature. Its shells and its pivot are in the creature's own space. */
export interface Part {
  role: Role;
  pivot: Vector;
  shells: Shell[];
  /** For a leg, 1 or −1: those with the same sign swing together. */
  swing?: number;
  /** Enlarges it about its pivot. A head a little over life size reads better from afar. */
  size?: number;
}

/** A creature made of parts, each listed after the part that it rides on. */
export interface Puppet {
  parts: Part[];
  /** How far from facing the player it stands, turned away from the trunk. */
  turnDegrees: number;
  /** How far to the side of the trunk's middle its own middle comes. */
  outMetres: number;
  /** How far its body leans out. */
  leanDegrees: number;
  /** Half the length and half the width of its shadow on the ground. */
  footprint: readonly [number, number];
  /** What its eyes throw back at night. */
  eyeShine: string;
}

/** A right-hand form and its mirror image, each pivoting about one of its sections. */
export function pairOfParts(role: Role, form: Form, swing = 0, section = 0): Part[] {
  return [form, mirrored(form)].map((one, side) => {
    const [x, y, z] = one.sections[section];
    return { role, pivot: [x, y, z], shells: [loft(one)], swing: side === 0 ? swing : -swing };
  });
}
