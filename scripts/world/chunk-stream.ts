import { plantRanges } from '../flora/plant-ranges';
import { length2 } from '../math/scalar';
import type { Quality } from '../state/quality';
import { GROUND_LEVELS, type GroundTile, tileMetres, viewGroundTile, WINDOW_TILES } from './ground-tile';
import { Horizon } from './horizon';
import {
  FAR_TILE_METRES,
  NEAR_PLANT_REACH_METRES,
  NEAR_TILE_METRES,
  type PlantTile,
  viewPlantTile,
} from './plant-tile';
import type { WorldRecipe } from './terrain';
import { TileLayer, type WantedTile } from './tile-layer';
import type { WorkerPool } from './worker-pool';

/** Enough to keep a worker busy between messages, and few enough that the nearest tile never waits long. */
const JOBS_PER_WORKER = 4;
const RESURVEY_METRES = 2;
/** Plant tiles are asked for this far before they are needed. */
const LEAD_METRES = 12;

interface Finished {
  level: number;
  x: number;
  z: number;
  buffer: ArrayBuffer;
}

export type GroundTileListener = (level: number, x: number, z: number, tile: GroundTile) => void;

/** Keeps the tiles around the player made, nearest first, and hands each buffer back to the workers for reuse. */
export class ChunkStream {
  readonly ground: TileLayer<GroundTile>[];
  readonly nearPlants = new TileLayer<PlantTile>(NEAR_TILE_METRES, NEAR_PLANT_REACH_METRES + LEAD_METRES);
  readonly farPlants: TileLayer<PlantTile>;
  readonly horizon: Horizon;
  private readonly layers: TileLayer<unknown>[];
  private readonly wanted: WantedTile[];
  private readonly spareGround: ArrayBuffer[] = [];
  private readonly sparePlants: ArrayBuffer[] = [];
  /** Ground tiles wait here for their turn to be uploaded. */
  private readonly finished: Finished[] = [];
  private x = Number.NaN;
  private z = Number.NaN;

  constructor(
    readonly recipe: WorldRecipe,
    readonly workers: WorkerPool,
    quality: Quality,
  ) {
    this.ground = Array.from({ length: GROUND_LEVELS }, (_, level) => {
      return new TileLayer<GroundTile>(tileMetres(level), (tileMetres(level) * (WINDOW_TILES - 1)) / 2);
    });
    this.horizon = new Horizon(this.ground);
    const farEnds = recipe.flora.plants.map((plant) => plantRanges(plant, quality)).filter((range) => range.inFarTiles);
    this.farPlants = new TileLayer(FAR_TILE_METRES, Math.max(0, ...farEnds.map(({ end }) => end + LEAD_METRES)));
    this.layers = [...this.ground, this.nearPlants, this.farPlants];
    this.wanted = this.layers.map(() => ({ x: 0, z: 0, distance: Number.POSITIVE_INFINITY }));
    workers.runOnAll({ kind: 'recipe', recipe });
  }

  /** Rises with each ground tile that arrives. */
  groundRevision = 0;

  /** The share of the tiles in reach that are here. */
  get progress(): number {
    let needed = 0;
    let lacking = 0;
    for (const layer of this.layers) {
      needed += layer.needed;
      lacking += layer.lacking;
    }
    return 1 - lacking / needed;
  }

  /** Follows the player to a world position, and passes on at most `uploads` finished ground tiles. */
  update(x: number, z: number, uploads: number, upload: GroundTileListener): void {
    if (!(length2(x - this.x, z - this.z) < RESURVEY_METRES)) {
      this.x = x;
      this.z = z;
      for (let index = 0; index < this.layers.length; index++) this.survey(index);
    }
    for (let count = 0; count < uploads && this.finished.length > 0; count++) {
      const { level, x: tileX, z: tileZ, buffer } = this.finished.shift() as Finished;
      const tile = viewGroundTile(buffer);
      this.accept(level, tileX, tileZ, tile, buffer, this.spareGround);
      this.groundRevision++;
      upload(level, tileX, tileZ, tile);
    }
    this.dispatch();
  }

  private survey(index: number): void {
    this.layers[index].survey(this.x, this.z, this.wanted[index]);
  }

  private accept(index: number, x: number, z: number, tile: unknown, buffer: ArrayBuffer, spares: ArrayBuffer[]): void {
    const layer = this.layers[index];
    const freed = layer.put(x, z, tile, buffer);
    if (freed) spares.push(freed);
    layer.slotFor(x, z).awaited = false;
    this.survey(index);
  }

  private dispatch(): void {
    const { wanted, layers } = this;
    while (this.workers.backlog < JOBS_PER_WORKER) {
      // Distance is counted in tiles, so that each coarse level arrives along with the fine ones inside it.
      let next = 0;
      for (let index = 1; index < layers.length; index++) {
        if (wanted[index].distance / layers[index].metres <= wanted[next].distance / layers[next].metres) next = index;
      }
      if (wanted[next].distance === Number.POSITIVE_INFINITY) return;
      this.request(next, wanted[next].x, wanted[next].z);
    }
  }

  private request(index: number, x: number, z: number): void {
    const layer = this.layers[index];
    layer.slotFor(x, z).awaited = true;
    this.survey(index);
    if (index < GROUND_LEVELS) {
      this.workers.run({ kind: 'ground', level: index, x, z, spare: this.spareGround.pop() }, ({ buffer }) => {
        this.finished.push({ level: index, x, z, buffer });
        this.dispatch();
      });
    } else {
      const far = layer === this.farPlants;
      this.workers.run({ kind: 'plants', far, x, z, spare: this.sparePlants.pop() }, ({ buffer, summary }) => {
        this.accept(index, x, z, viewPlantTile(buffer, summary), buffer, this.sparePlants);
        this.dispatch();
      });
    }
  }
}
