import { type Point, point } from '../../../core/math/vector';

export const CREATURES = ['bear', 'lion', 'rambler'] as const;
export type Creature = (typeof CREATURES)[number];

/** `survey` is standing and looking about. */
export type CompanionGait = 'survey' | 'walk' | 'run';

/** The animal that goes with the player. */
export interface Companion {
  /** The ground under the middle of its body. */
  readonly position: Point;
  /** How far round that it pushes grass aside. It is 0 when there is no such animal. */
  radius: number;
  /** How far round it the grass is darkened. It is 0 too while it casts a true shadow. */
  shadeRadius: number;
  gait: CompanionGait;
}

/** Where the animals are, in world metres. */
export interface WildlifeState {
  /** The middle of each flock that is in the air. Written by CrowFlocks. */
  readonly flocks: { readonly position: Point; flying: boolean }[];
  /** `count` rises each time a creature peeks out. Written by PeekingCreatures. */
  readonly peek: { count: number; creature: Creature; readonly position: Point };
  /** Written by Fox. */
  readonly companion: Companion;
}

export function createWildlifeState(): WildlifeState {
  return {
    flocks: [],
    peek: { count: 0, creature: 'bear', position: point() },
    companion: { position: point(), radius: 0, shadeRadius: 0, gait: 'survey' },
  };
}
