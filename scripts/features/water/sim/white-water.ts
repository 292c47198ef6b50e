/** In metres a second: a current starts to break at the first, and is all white at the second. */
export const WHITE_WATER_SPEEDS = [0.9, 4.6] as const;
/** A waterfall is so many sheets: the boil on its pool, and then veils, one before another. */
export const SHEETS = 4;
/** Spray is drawn within this share of the distance at which its fall is. */
export const SPRAY_SIGHT = 0.5;
