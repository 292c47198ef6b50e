/** At this `density`, a `woodland` plant has one tree in each cell of the grid that falls to it. */
export const USUAL_DENSITY = 0.05;
/** A wood is thickened until each tree has a square this wide, which can just be walked through. */
const TIGHTEST_METRES = 1.5;

/** The `density` at which a `woodland` plant can stand no thicker, on a grid of this `spacing`. */
export function fullDensity(spacing: number): number {
  return USUAL_DENSITY * (spacing / TIGHTEST_METRES) ** 2;
}

/** How many trees stand, on average, in each cell that falls to a plant of this `density`. */
export function treesPerCell(density: number, spacing: number): number {
  return Math.min(density, fullDensity(spacing)) / USUAL_DENSITY;
}
