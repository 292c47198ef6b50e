import { tileMetres, WINDOW_TILES } from './ground-tile';

/** What `reach` is unless a scene sets it, and the levels that this takes. Land with more levels is "far land". */
export const LOWLAND_REACH_METRES = 1500;
export const LOWLAND_LEVELS = 5;
export const MOST_REACH_METRES = 25000;
/** In far land this level and those beyond it draw the skyline, so they are used as far out as they are held. */
export const FIRST_SKYLINE_LEVEL = 3;

/** The farthest that a level's window can hold tiles all round the eye. */
export function windowMetres(level: number): number {
  return (tileMetres(level) * (WINDOW_TILES - 1)) / 2;
}

/** How many levels the clipmap needs. A patch in reach reads the texels beyond its far corner, 12 further on. */
export function groundLevelsFor(reachMetres: number): number {
  let levels = LOWLAND_LEVELS;
  while (windowMetres(levels - 1) - (12 << (levels - 1)) < reachMetres) levels++;
  return levels;
}

export function isFarLand(levels: number): boolean {
  return levels > LOWLAND_LEVELS;
}

/** How far a level's tiles are kept. Three tiles cover `FINEST_READ_METRES`. */
export function heldMetres(level: number, levels: number, reachMetres: number): number {
  if (level === levels - 1) return Math.min(windowMetres(level), reachMetres + tileMetres(level) * 0.6);
  const whole = level === 0 || (isFarLand(levels) && level >= FIRST_SKYLINE_LEVEL);
  return whole ? windowMetres(level) : 3 * tileMetres(level);
}

/** How far the finer levels may find the land above or below what this one has sampled. */
export function strayMetres(level: number, levels: number): number {
  return isFarLand(levels) ? 1 << level : level;
}
