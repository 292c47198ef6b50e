import type { HeightmapAsset } from './heightmap';
import type { Colour } from './math/colour';
import type { Vector } from './math/vector';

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
  /** It has a trunk or branches, and may well be tall. */
  woody?: boolean;
  leftOut?: ModelFacts['leftOut'];
  crown: number;
  trunk: number;
  /** The sRGB colour that makes its leaves look as they were painted. */
  colour: Colour;
  lod0: PlantAssetLevel;
  lod1?: PlantAssetLevel;
  /** Layers for the plants' texture. */
  surfaces: Uint8Array[];
}

/** What `check` needs to know of a model. */
export interface ModelFacts {
  /** The sides of the box round it. */
  extent: Vector;
  /** Of all its pictures, as they are drawn. */
  texels: number;
  /** Of an animated model, whose parts are left to the engine. */
  draws?: number;
  triangles?: number;
  /** In words, what it holds that is not drawn. */
  leftOut: string[];
}

/** A shape, or the triangles of a placed model that share a draw, in the model's own space. */
export interface ModelPart {
  positions: Float32Array;
  normals: Float32Array;
  /** sRGB, with an alpha of 255. */
  colours: Uint8Array;
  indices: Uint32Array;
  oneSided?: boolean;
  /** Which of its model's materials it has, unless it is only a colour. One that is `bare` gives way to a finish. */
  material?: { index: number; uvs: Float32Array[]; bare: boolean };
}

export interface ModelAsset {
  parts: ModelPart[];
  /** A GLB of materials alone, for the engine's loader. Its name is a hash, so models from one kit can share it. */
  materials?: { name: string; glb: Uint8Array };
  facts: ModelFacts;
}

export interface AssetKinds {
  plant: PlantAsset;
  model: ModelAsset;
  heightmap: HeightmapAsset;
}

export type AssetKind = keyof AssetKinds;

/** Where a site keeps the files that a scene or a script names by path. A script can fetch one by the path that it has on the disk. */
export const FILES_FOLDER = 'assets';

/** The engine's name for a type of asset. */
export type FileType = 'audio' | 'texture' | 'container' | 'animstategraph' | 'font' | 'json' | 'text' | 'binary';

export interface SiteFile {
  type: FileType;
  /** A hash of its content. */
  revision: string;
  /** The names of a model's animations. */
  clips?: string[];
  facts?: ModelFacts;
  /** The length of a recording that a `placedSound` names. */
  seconds?: number;
  /** Only scripts that fetch it for themselves name it, so the engine does not load it. */
  onDemand?: boolean;
}

/** What a script of ours fetches a file as, when the player comes near. */
export type FileUse = 'picture' | 'recording' | 'captions';

export interface FileOnDemand {
  path: string;
  use: FileUse;
}

/** The user's files that a scene uses, ready to draw, by the names that it gives them. */
export interface Assets {
  readonly plants: ReadonlyMap<string, PlantAsset>;
  readonly models: ReadonlyMap<string, ModelAsset>;
  /** Those that the engine loads, into `app.assets`, by their paths under `assets`. */
  readonly files: ReadonlyMap<string, SiteFile>;
  readonly heightmap?: { asset: HeightmapAsset; revision: string };
  /** Differs whenever any of the plants does. */
  readonly plantsRevision: string;
}

export const NO_ASSETS: Assets = { plants: new Map(), models: new Map(), files: new Map(), plantsRevision: '' };
