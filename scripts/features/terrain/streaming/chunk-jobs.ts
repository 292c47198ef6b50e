import { type HeldHeightmap, putTile } from '../../../core/heightmap';
import type { PlantTileSummary, Season } from '../../vegetation/sim';
import {
  buildPlantTile,
  type GrownPlant,
  growPlant,
  Habitat,
  impostorSides,
  Surfaces,
  type WorldRecipe,
} from '../../vegetation/sim';
import { paintCrags } from '../sim/crags';
import { paintFloor } from '../sim/floor-tile';
import { paintGroundDetail } from '../sim/ground-detail';
import { groundTileBytes, viewGroundTile } from '../sim/ground-tile';
import { paintMountainFace } from '../sim/mountain-face';
import { findWaterfalls, type Waterfall } from '../sim/waterfalls';
import { buildGroundTile } from './build-ground-tile';

/** The pixels of the ground's two repeating tiles. */
export interface CloseUps {
  floor: Uint8Array[];
  detail: Uint8Array;
  crags: Uint8Array;
}

/** What can be asked of a worker, and what each request gives back. `spare` is a buffer handed back for reuse. */
export interface Jobs {
  /** Does nothing but answer. */
  wake: { request: object; result: null };
  recipe: { request: { recipe: WorldRecipe }; result: null };
  /** A tile of the recipe's heightmap has come, or with no `heights` has gone. */
  heights: { request: { key: number; heights?: Float32Array }; result: null };
  ground: { request: { level: number; x: number; z: number; spare?: ArrayBuffer }; result: { buffer: ArrayBuffer } };
  plants: {
    request: { far: boolean; x: number; z: number; spare?: ArrayBuffer };
    result: { buffer: ArrayBuffer; summary: PlantTileSummary };
  };
  /** Grows one plant for the library. */
  library: { request: { plant: number; season: Season }; result: GrownPlant };
  waterfalls: { request: { x: number; z: number }; result: Waterfall[] };
  closeUps: { request: object; result: CloseUps };
  mountainFace: { request: object; result: Uint8Array };
}

export type Job = { [Kind in keyof Jobs]: { kind: Kind } & Jobs[Kind]['request'] }[keyof Jobs];
export type JobResult = Jobs[keyof Jobs]['result'];

/** Returns the function that does one worker's jobs, in order. A recipe must come before any tile or library. */
export function createJobRunner(): (job: Job) => JobResult {
  let terrain: Habitat;
  let surfaces: Surfaces;
  return (job) => {
    switch (job.kind) {
      case 'wake':
        return null;
      case 'recipe':
        terrain = new Habitat(job.recipe);
        surfaces = new Surfaces();
        return null;
      case 'heights':
        putTile(terrain.recipe.land.held as HeldHeightmap, job.key, job.heights);
        return null;
      case 'ground': {
        const bytes = groundTileBytes(terrain.country !== null);
        const buffer = job.spare?.byteLength === bytes ? job.spare : new ArrayBuffer(bytes);
        buildGroundTile(terrain, job.level, job.x, job.z, viewGroundTile(buffer));
        return { buffer };
      }
      case 'plants':
        return buildPlantTile(terrain, job.far, job.x, job.z, job.spare);
      case 'library': {
        const { flora } = terrain.recipe;
        return growPlant(flora.plants[job.plant], job.season, impostorSides(flora), surfaces);
      }
      case 'mountainFace':
        return paintMountainFace();
      case 'waterfalls':
        return terrain.relief.network ? findWaterfalls(terrain.relief.network, job.x, job.z) : [];
      case 'closeUps':
        return { detail: paintGroundDetail(), crags: paintCrags(), floor: paintFloor() };
    }
  };
}

/** Every buffer in a message, so that it can be moved between threads instead of copied. */
export function buffersIn(value: unknown, found = new Set<ArrayBuffer>()): ArrayBuffer[] {
  if (value instanceof ArrayBuffer) found.add(value);
  else if (ArrayBuffer.isView(value)) found.add(value.buffer as ArrayBuffer);
  else if (value && typeof value === 'object') for (const part of Object.values(value)) buffersIn(part, found);
  return [...found];
}
