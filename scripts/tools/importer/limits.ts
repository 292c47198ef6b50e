export const IMPORT_LIMITS = {
  fileBytes: 128 * 2 ** 20,
  pictureSide: 8192,
  /** In a model's file. */
  triangles: 500_000,
  filesInFolder: 5000,
  variants: 8,
  /** A plant's meshes are reduced to these. A forest shows dozens of the fine one, and hundreds of the simple. */
  lod0Triangles: 4000,
  lod1Triangles: 500,
  /** A placed model's pictures are reduced to this side. */
  modelPictureSide: 1024,
  modelPictures: 8,
} as const;

/** Reads a file that an asset is made from. It rejects with a sentence that names the file. */
export type ReadFile = (path: string) => Promise<Uint8Array>;

/** A fault of one of the user's files. `cause` is a phrase: "it is empty." */
export class AssetFault extends Error {
  constructor(file: string, cause: string) {
    super(`Cannot use ${file}: ${cause}`);
  }
}
