export const DEBUG_VIEWS = ['none', 'elevation', 'biome', 'flow', 'chunks', 'detail', 'normals', 'overdraw'] as const;
export type View = (typeof DEBUG_VIEWS)[number];
