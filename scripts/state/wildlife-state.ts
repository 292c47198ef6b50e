import { type Point, point } from '../math/vector';

export const CREATURES = ['bear', 'lion', 'rambler'] as const;
export type Creature = (typeof CREATURES)[number];

/** Where the animals are, in world metres. */
export interface WildlifeState {
  /** The middle of each flock that is in the air. Written by CrowFlocks. */
  readonly flocks: { readonly position: Point; flying: boolean }[];
  /** `count` rises each time a creature peeks out. Written by PeekingCreatures. */
  readonly peek: { count: number; creature: Creature; readonly position: Point };
}

export function createWildlifeState(): WildlifeState {
  return { flocks: [], peek: { count: 0, creature: 'bear', position: point() } };
}
