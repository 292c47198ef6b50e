/** What a whole frame may cost in a headset at `quality=medium`: both eyes, the shadows and the HUD. */
export const FRAME_BUDGET = { draws: 100, triangles: 750_000 } as const;
