export const SHAPE = { box: 0, letter: 1, map: 2, arrow: 3, ray: 4, picture: 5 } as const;
/** What a shape's place is measured from: the panel's middle, a spot on the map, north on its rim, or the cursor. */
export const TIE = { panel: 0, map: 1, north: 2, cursor: 3 } as const;
/** The map's radius, in a panel's units. */
export const MAP_UNITS = 100;
