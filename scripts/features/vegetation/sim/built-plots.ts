/** The land is divided into plots this wide, to tell quickly whether a scene has placed anything near a spot. */
const PLOT_METRES = 4;

export const plotAt = (x: number, z: number): string => `${Math.floor(x / PLOT_METRES)} ${Math.floor(z / PLOT_METRES)}`;

/** The plots that these circles touch, and those beside them. */
export function plotsRound(circles: readonly { x: number; z: number; radius: number }[]): string[] {
  const plots = new Set<string>();
  for (const { x, z, radius } of circles) {
    const steps = Math.max(1, Math.ceil(radius / PLOT_METRES));
    for (let row = -steps; row <= steps; row++) {
      for (let column = -steps; column <= steps; column++)
        plots.add(plotAt(x + column * PLOT_METRES, z + row * PLOT_METRES));
    }
  }
  return [...plots].sort();
}
