/**
 * What a whole frame may cost in a headset at `quality=medium`: both eyes, the shadows and the HUD. A browser runs a
 * multi-draw as a loop of draws, so each of its parts counts as one.
 */
export const FRAME_BUDGET = { draws: 130, triangles: 750_000 } as const;
