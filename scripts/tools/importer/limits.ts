export const IMPORT_LIMITS = {
  fileBytes: 128 * 2 ** 20,
  pictureSide: 8192,
  /** In a model's file, with each instance counted. */
  triangles: 500_000,
  /** What a model's meshes and animations come to once they are decompressed. */
  modelBytes: 256 * 2 ** 20,
  modelFilesBytes: 1024 * 2 ** 20,
  modelNodes: 50_000,
  /** Nodes within nodes. */
  modelDepth: 500,
  /** Each is a draw: a placed model's materials, once those alike are joined, or an animated model's meshes. */
  modelDraws: 256,
  modelPictures: 256,
  filesInFolder: 5000,
  variants: 8,
  /** A plant's meshes are reduced to these. A forest shows dozens of the fine one, and hundreds of the simple. */
  lod0Triangles: 4000,
  lod1Triangles: 500,
  /** A model's pictures are reduced to this side, and further until together they have no more than `modelTexels`. */
  modelPictureSide: 1024,
  modelTexels: 12 * 1024 ** 2,
} as const;

/** Reads a file that an asset is made from. It rejects with a sentence that names the file. */
export type ReadFile = (path: string) => Promise<Uint8Array>;

/** A fault of one of the user's files. `cause` is a phrase: "it is empty." */
export class AssetFault extends Error {
  constructor(file: string, cause: string) {
    super(`Cannot use ${file}: ${cause}`);
  }
}

/** Refuses a file that has more of something than `limit`. */
export function requireAtMost(file: string, count: number, what: string, limit: number, advice = ''): void {
  if (count > limit) throw new AssetFault(file, `it has ${count} ${what}, more than the limit of ${limit}.${advice}`);
}
