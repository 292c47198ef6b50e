import type { Colour } from './math/colour';

/** Position, normal, u, v, openness, flex, turn, surface, sRGB colour, tint and leafiness: see vegetation/sim/plant-mesh.ts. */
export const PLANT_VERTEX_FLOATS = 17;

/** One detail of an own plant. Its variants share the triangles. */
export interface PlantAssetLevel {
  indices: Uint16Array;
  variants: Float32Array[];
}

/** A user's sprite or model as a plant one unit tall. Its other lengths are shares of that. */
export interface PlantAsset {
  /** How tall its author made it. A sprite has no size. */
  heightMetres?: number;
  crown: number;
  trunk: number;
  /** The sRGB colour that makes its leaves look as they were painted. */
  colour: Colour;
  lod0: PlantAssetLevel;
  lod1?: PlantAssetLevel;
  /** Layers for the plants' texture. */
  surfaces: Uint8Array[];
}

/** The triangles of a placed model that share a picture. */
export interface ModelPart {
  positions: Float32Array;
  normals: Float32Array;
  uvs: Float32Array;
  /** sRGB. An alpha below 255 makes it glow. */
  colours: Uint8Array;
  indices: Uint32Array;
  picture?: { width: number; height: number; mips: Uint8Array[]; cutout: boolean };
}

export interface ModelAsset {
  parts: ModelPart[];
}

export interface AssetKinds {
  plant: PlantAsset;
  model: ModelAsset;
}

export type AssetKind = keyof AssetKinds;

/** Where a site keeps the files that it takes as they are. A script can fetch one by the path that it has on the disk. */
export const FILES_FOLDER = 'assets';

/** The engine's name for a type of asset. */
export type FileType = 'audio' | 'texture' | 'container' | 'animstategraph' | 'font' | 'json' | 'text' | 'binary';

export interface SiteFile {
  type: FileType;
  /** A hash of its content. */
  revision: string;
  /** The names of a model's animations. */
  clips?: string[];
}

/** The user's files that a scene uses, ready to draw, by the names that it gives them. */
export interface Assets {
  readonly plants: ReadonlyMap<string, PlantAsset>;
  readonly models: ReadonlyMap<string, ModelAsset>;
  /** Those that the engine loads, into `app.assets`, by their paths under `assets`. */
  readonly files: ReadonlyMap<string, SiteFile>;
  /** Differs whenever any of the plants does. */
  readonly plantsRevision: string;
}

export const NO_ASSETS: Assets = { plants: new Map(), models: new Map(), files: new Map(), plantsRevision: '' };
