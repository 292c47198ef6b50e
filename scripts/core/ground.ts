/** An upright cylinder that the player bumps into or stands on, in world metres. */
export interface Solid {
  x: number;
  z: number;
  radius: number;
  /** The height of its upper face. A trunk's is its tree's top. */
  top: number;
  /** The height of its underside, if it is overhead: a roof or a bridge. Any other reaches down to the ground. */
  bottom?: number;
  kind: 'trunk' | 'rock' | 'wood';
}

/** What is higher than this above a floor can be walked under. */
export const HEADROOM_METRES = 1.8;

/** What anything that moves may ask of the land. All positions and levels are world metres. */
export interface Ground {
  readonly seed: number;
  readonly waterLevel: number;
  readonly shoreLevel: number;
  readonly treeline: number;
  /** Above this the ground is bare rock. */
  readonly rockline: number;
  readonly snowline: number;
  heightAt(x: number, z: number): number;
  /** Whether a river or a lake above the water level covers the ground. They are too shallow to swim in. */
  isInlandWater(x: number, z: number): boolean;
  /** How much of the sky leaves hide, from 0 to 1. It is 0 where the land has not streamed in. */
  canopyAt(x: number, z: number): number;
  /** Calls `visit` for each streamed-in solid that comes within `reach`. The solid is reused: copy what you keep. */
  visitSolids(
    x: number,
    z: number,
    reach: number,
    visit: (solid: Readonly<Solid>) => void,
    overheadToo?: boolean,
  ): void;
}

/** Level, dry and empty. */
export const FLAT_GROUND: Ground = {
  seed: 0,
  waterLevel: -1000,
  shoreLevel: -1000,
  treeline: 1000,
  rockline: 1000,
  snowline: 1000,
  heightAt: () => 0,
  isInlandWater: () => false,
  canopyAt: () => 0,
  visitSolids: () => {},
};

/** The ground of a scene that has no land: flat, with only what is placed on it. */
export function landlessGround(source: { readonly placed: Pick<Ground, 'visitSolids'> }): Ground {
  return {
    ...FLAT_GROUND,
    visitSolids: (x, z, reach, visit, overheadToo) => source.placed.visitSolids(x, z, reach, visit, overheadToo),
  };
}

/** Whether any water covers the ground there: the sea's level, a river or a lake. */
export function isUnderWater(ground: Ground, x: number, z: number): boolean {
  return ground.heightAt(x, z) < ground.waterLevel || ground.isInlandWater(x, z);
}

/** The height of the land, or of the water over it. */
export function surfaceAt(ground: Pick<Ground, 'heightAt' | 'waterLevel'>, x: number, z: number): number {
  return Math.max(ground.heightAt(x, z), ground.waterLevel);
}
