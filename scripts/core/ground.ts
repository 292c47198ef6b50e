import type { Face } from './face';

/** Something to bump into or stand on, in world metres: an upright cylinder, or the `faces` inside one. */
export interface Solid {
  x: number;
  z: number;
  radius: number;
  /** The height of its upper face. A trunk's is its tree's top. */
  top: number;
  /** The height of its underside, if it does not reach down to the ground. */
  bottom?: number;
  kind: 'trunk' | 'rock' | 'wood';
  faces?: readonly Face[];
  /** The faces are those of a convex body, with no room inside. */
  filled?: boolean;
}

/** The ground that a placed thing wants levelled and cleared, each within a radius. */
export interface Plot {
  x: number;
  z: number;
  /** Without one, it is the land's own at the middle. */
  height?: number;
  level: number;
  clear: number;
}

/** What is higher than this above a floor can be walked under. */
export const HEADROOM_METRES = 1.8;

/** The water over a spot, in metres and metres a second. */
export interface Water {
  surface: number;
  depth: number;
  flow: { x: number; z: number };
}

/** What anything that moves may ask of the land. All positions and levels are world metres. */
export interface Ground {
  readonly seed: number;
  /** That of the sea, or of the lakes that stand for it. Rivers and tarns lie above it: ask `waterAt`. */
  readonly waterLevel: number;
  readonly shoreLevel: number;
  readonly treeline: number;
  /** Above this the ground is bare rock. */
  readonly rockline: number;
  readonly snowline: number;
  heightAt(x: number, z: number): number;
  /** The height at which the land is drawn, on its grid of 1 m. It is −∞ where the land has not streamed in. */
  drawnHeightAt(x: number, z: number): number;
  /** Null on dry land. The answer is reused: copy what you keep. */
  waterAt(x: number, z: number): Readonly<Water> | null;
  /** The height `y` as the lines above judge it at a place, since on high mountains they wander far. */
  zoneHeightAt(x: number, z: number, y: number): number;
  /** How much of the sky leaves hide, from 0 to 1. It is 0 where the land has not streamed in. */
  canopyAt(x: number, z: number): number;
  /**
   * Calls `visit` for each streamed-in solid that comes within `reach`. The solid is reused: copy what you keep. Unless
   * `exact`, what is overhead is left out, and a cylinder at the nearest point stands for anything of another shape.
   */
  visitSolids(x: number, z: number, reach: number, visit: (solid: Readonly<Solid>) => void, exact?: boolean): void;
}

const sea: Water = { surface: 0, depth: 0, flow: { x: 0, z: 0 } };

/** The still water over ground of this height. */
export function seaOver({ waterLevel }: Pick<Ground, 'waterLevel'>, height: number): Readonly<Water> | null {
  sea.surface = waterLevel;
  sea.depth = waterLevel - height;
  return sea.depth > 0 ? sea : null;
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
  drawnHeightAt: () => Number.NEGATIVE_INFINITY,
  waterAt(x, z) {
    return seaOver(this, this.heightAt(x, z));
  },
  zoneHeightAt: (_x, _z, y) => y,
  canopyAt: () => 0,
  visitSolids: () => {},
};

/** The ground of a scene that has no land: flat, with only what is placed on it. */
export function landlessGround(source: { readonly placed: Pick<Ground, 'visitSolids'> }): Ground {
  return {
    ...FLAT_GROUND,
    visitSolids: (x, z, reach, visit, exact) => source.placed.visitSolids(x, z, reach, visit, exact),
  };
}

export function isUnderWater(ground: Pick<Ground, 'waterAt'>, x: number, z: number): boolean {
  return ground.waterAt(x, z) !== null;
}

/** The height of the water at a place. On dry land it is that of the sea, which is lower than the land. */
export function waterLevelAt(ground: Pick<Ground, 'waterAt' | 'waterLevel'>, x: number, z: number): number {
  return ground.waterAt(x, z)?.surface ?? ground.waterLevel;
}

/** The height of the land, or of the water over it. */
export function surfaceAt(ground: Pick<Ground, 'heightAt' | 'waterAt'>, x: number, z: number): number {
  return ground.waterAt(x, z)?.surface ?? ground.heightAt(x, z);
}
