import { length2 } from '../../../core/math/scalar';
import type { Point } from '../../../core/math/vector';
import type { Quality } from '../../../core/quality';
import type { Season, WorldRecipe } from '../../vegetation/sim';
import {
  commonPlants,
  FAR_TILE_METRES,
  NEAR_PLANT_REACH_METRES,
  NEAR_TILE_METRES,
  PlantLibrary,
  type PlantTile,
  plantRanges,
  viewPlantTile,
} from '../../vegetation/sim';
import { type GroundTile, tileMetres, viewGroundTile } from '../sim/ground-tile';
import { Horizon } from '../sim/horizon';
import { groundLevelsFor, heldMetres, windowMetres } from '../sim/land-reach';
import { TileLayer, type WantedTile } from '../sim/tile-layer';
import { changesBetween, discsChangedBy, shapeKey } from './recipe-changes';
import type { WorkerPool } from './worker-pool';

export const PLAYING_JOBS = 4;
const RESURVEY_METRES = 2;
const RESTOCK_METRES = 32;
/** Plant tiles are asked for this far before they are needed. */
const LEAD_METRES = 12;

interface Made {
  /** Its place in `layers`. */
  layer: number;
  x: number;
  z: number;
  buffer: ArrayBuffer;
  recipe: WorldRecipe;
}

/** `replaced` is the same tile as an earlier recipe made it. */
export type GroundTileListener = (
  level: number,
  x: number,
  z: number,
  tile: GroundTile,
  replaced: GroundTile | null,
) => void;

/** Keeps the tiles around the player made, nearest first, and hands each buffer back to the workers for reuse. */
export class ChunkStream {
  readonly ground: TileLayer<GroundTile>[];
  /** The land's `reach` when the stream was made, since that decides its levels. */
  readonly reachMetres: number;
  readonly nearPlants = new TileLayer<PlantTile>(NEAR_TILE_METRES, NEAR_PLANT_REACH_METRES + LEAD_METRES);
  readonly farPlants = new TileLayer<PlantTile>(FAR_TILE_METRES, 0);
  readonly horizon: Horizon;
  /** The shapes of the plants in reach. It is replaced when the recipe's plants change shape. */
  library!: PlantLibrary;
  /** Rises when ground tiles have arrived, in the next `update` that is asked to announce them. */
  groundRevision = 0;
  /** The same for plant tiles, but not for one that came before it was needed: moving on will find it. */
  plantRevision = 0;
  /** Of any plant tile so far, in metres. */
  widestOverhang = 0;
  /** Tiles are still being remade for a changed recipe. */
  revising = false;
  /** No tiles are asked for, because the workers lack what they are made from. */
  paused = false;
  /** More keep a worker busy between messages. With fewer, the nearest tile never waits long. */
  jobsPerWorker = PLAYING_JOBS;
  private readonly layers: TileLayer<unknown>[];
  private readonly wanted: WantedTile[];
  private readonly spareGround: ArrayBuffer[] = [];
  private readonly sparePlants: ArrayBuffer[] = [];
  /** Ground tiles wait here for their turn to be uploaded. */
  private readonly finished: Made[] = [];
  private groundArrivals = 0;
  private latePlantArrivals = 0;
  /** Names the library's shapes. */
  private shapes = '';
  private quality: Quality | null = null;
  private stockedAt = { x: 0, z: 0 };
  private x = Number.NaN;
  private z = Number.NaN;

  constructor(
    public recipe: WorldRecipe,
    readonly workers: WorkerPool,
    quality: Quality,
    private season: Season,
  ) {
    this.reachMetres = recipe.land.reach;
    const levels = groundLevelsFor(this.reachMetres);
    this.ground = Array.from({ length: levels }, (_, level) => {
      // Its window must wrap round as the clipmap's does, or it could keep a tile that the map has lost.
      const layer = new TileLayer<GroundTile>(tileMetres(level), windowMetres(level));
      layer.setReach(heldMetres(level, levels, this.reachMetres));
      return layer;
    });
    this.horizon = new Horizon(this.ground, this.reachMetres);
    this.layers = [...this.ground, this.nearPlants, this.farPlants];
    this.wanted = this.layers.map(() => ({ x: 0, z: 0, distance: Number.POSITIVE_INFINITY }));
    this.adopt(recipe);
    this.reachFor(quality);
  }

  /** A worker is growing plants that the tiles want. */
  get libraryAwaited(): boolean {
    return this.library.awaited;
  }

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

  /** Changes the world. The tiles that it touches are remade, and each stays on show until its successor comes. */
  revise(recipe: WorldRecipe): void {
    const changes = changesBetween(this.recipe, recipe);
    const discs = changes === 'everywhere' ? [] : changes.flatMap(discsChangedBy);
    if (changes === 'everywhere') this.markAllStale();
    for (const layer of this.layers) {
      for (const { x, z, radius } of discs) layer.markStale(x, z, radius + layer.metres / 16);
    }
    this.revising = true;
    this.adopt(recipe);
  }

  /** Has every tile made again, once the recipe is next revised. */
  markAllStale(): void {
    for (const layer of this.layers) layer.markStale(0, 0, Number.POSITIVE_INFINITY);
  }

  /** Streams far plants as far as this quality draws them. */
  reachFor(quality: Quality): void {
    if (quality === this.quality) return;
    this.quality = quality;
    this.horizon.landDetail = quality.landDetail;
    const far = this.recipe.flora.plants
      .map((plant) => plantRanges(plant, quality))
      .filter((range) => range.inFarTiles);
    this.farPlants.setReach(Math.max(0, ...far.map(({ end }) => end + LEAD_METRES)));
    this.x = Number.NaN;
  }

  /** Has the plants grown again if other ones are bare in this season. The old stay on show until the new come. */
  growFor(season: Season): void {
    if (season === this.season) return;
    this.season = season;
    this.stock();
  }

  /** Follows the eye, and passes on at most `uploads` finished ground tiles. */
  update(eye: Pick<Point, 'x' | 'z'>, uploads: number, upload: GroundTileListener, announce: boolean): void {
    if (!(length2(eye.x - this.x, eye.z - this.z) < RESURVEY_METRES)) {
      this.x = eye.x;
      this.z = eye.z;
      for (let index = 0; index < this.layers.length; index++) this.survey(index);
      if (length2(eye.x - this.stockedAt.x, eye.z - this.stockedAt.z) > RESTOCK_METRES) this.stock();
    }
    for (let count = 0; count < uploads && this.finished.length > 0; count++) {
      const made = this.finished.shift() as Made;
      const tile = viewGroundTile(made.buffer);
      upload(made.layer, made.x, made.z, tile, this.ground[made.layer].get(made.x, made.z));
      this.accept(made, tile, this.spareGround);
      this.groundArrivals++;
    }
    if (this.revising) this.revising = this.progress < 1;
    if (announce) this.announce();
    this.dispatch();
  }

  private announce(): void {
    this.groundRevision = this.groundArrivals;
    this.plantRevision = this.latePlantArrivals;
  }

  private adopt(recipe: WorldRecipe): void {
    const shapes = shapeKey(recipe.flora);
    this.recipe = recipe;
    this.quality = null;
    this.x = Number.NaN;
    void this.workers.runOnAll({ kind: 'recipe', recipe });
    if (shapes !== this.shapes) {
      // Tiles name plants and variants by number, so they mean nothing to another library.
      this.shapes = shapes;
      this.library = new PlantLibrary((plant, season, done) =>
        this.workers.runAside({ kind: 'library', plant, season }, done),
      );
      this.nearPlants.clear();
      this.farPlants.clear();
    }
    this.stock();
  }

  /** Has the plants grown that the tiles in reach want, and lets the library drop the rest. */
  private stock(): void {
    const { flora } = this.recipe;
    const wanted = new Set(commonPlants(flora));
    if (!Number.isNaN(this.x)) this.stockedAt = { x: this.x, z: this.z };
    const { x: eyeX, z: eyeZ } = this.stockedAt;
    for (const layer of [this.nearPlants, this.farPlants]) {
      for (const { tile, x, z } of layer.slots) {
        if (tile && layer.distanceTo(x, z, eyeX, eyeZ) < layer.reach) for (const plant of tile.wants) wanted.add(plant);
      }
    }
    this.library.stock(flora.plants, this.season, wanted, eyeX, eyeZ);
  }

  private survey(index: number): void {
    if (!Number.isNaN(this.x)) this.layers[index].survey(this.x, this.z, this.wanted[index]);
  }

  /** With no `tile`, what was made is thrown away and asked for again. */
  private accept({ layer: index, x, z, buffer, recipe }: Made, tile: unknown, spares: ArrayBuffer[]): void {
    const layer = this.layers[index];
    const freed = tile ? layer.put(x, z, tile, buffer, recipe !== this.recipe) : buffer;
    if (freed) spares.push(freed);
    layer.slotFor(x, z).awaited = false;
    this.survey(index);
  }

  private dispatch(): void {
    const { wanted, layers } = this;
    while (!this.paused && this.workers.backlog < this.jobsPerWorker && !Number.isNaN(this.x)) {
      // Distance is counted in tiles, so that each coarse level arrives along with the fine ones inside it.
      let next = 0;
      for (let index = 1; index < layers.length; index++) {
        if (wanted[index].distance / layers[index].metres < wanted[next].distance / layers[next].metres) next = index;
      }
      if (wanted[next].distance === Number.POSITIVE_INFINITY) return;
      this.request(next, wanted[next].x, wanted[next].z);
    }
  }

  private request(layer: number, x: number, z: number): void {
    const { recipe, shapes } = this;
    this.layers[layer].slotFor(x, z).awaited = true;
    this.survey(layer);
    if (layer < this.ground.length) {
      this.workers.run({ kind: 'ground', level: layer, x, z, spare: this.spareGround.pop() }, ({ buffer }) => {
        this.finished.push({ layer, x, z, buffer, recipe });
        this.dispatch();
      });
    } else {
      const far = this.layers[layer] === this.farPlants;
      this.workers.run({ kind: 'plants', far, x, z, spare: this.sparePlants.pop() }, ({ buffer, summary }) => {
        const tile = shapes === this.shapes ? viewPlantTile(buffer, summary) : null;
        this.widestOverhang = Math.max(this.widestOverhang, summary.overhang);
        this.accept({ layer, x, z, buffer, recipe }, tile, this.sparePlants);
        const tiles = this.layers[layer];
        const early = tiles.distanceTo(x, z, this.x, this.z) > tiles.reach - LEAD_METRES / 2;
        if (tile && !this.library.covers(tile.wants)) this.stock();
        if (!early) this.latePlantArrivals++;
        this.dispatch();
      });
    }
  }
}
