import { length2, wrap } from '../math/scalar';
import { type GroundTile, TILE_TEXELS } from '../world/ground-tile';
import type { TileLayer } from '../world/tile-layer';
import { SLACK_METRES, type ViewCone } from '../world/view-cone';

export const GRASS_TILE_METRES = 2;
export const BATCH_BLADES = 24;
/** Grass keeps its full density out to here. */
export const FULL_DENSITY_METRES = 2.6;
/** Beyond that, density falls by this power of the distance. grass.vert has it too. */
const THINNING = 1.55;

export interface GrassPlan {
  bladesPerTile: number;
  reach: number;
  tallest: number;
}

/** Gets a tile's corner in world metres, its distance, and how many batches of blades it needs. */
export type GrassTileVisitor = (x: number, z: number, distance: number, batches: number) => void;

/** The offsets of a square of tiles, nearest first, as pairs. */
function spiralOut(radius: number): Int16Array {
  const offsets: [number, number][] = [];
  for (let z = -radius; z <= radius; z++) for (let x = -radius; x <= radius; x++) offsets.push([x, z]);
  return Int16Array.from(offsets.sort((a, b) => length2(...a) - length2(...b)).flat());
}

/** No blade is ever stored: the shader grows each from its tile and its number. This only counts them. */
export class GrassBatches {
  private offsets = spiralOut(0);
  private radius = 0;

  constructor(private readonly ground: TileLayer<GroundTile>) {}

  /** Visits the grassy tiles within reach of `eye`, nearest first. With a `cone`, only those in view. */
  choose(plan: GrassPlan, eye: ViewCone['eye'], cone: ViewCone | null, visit: GrassTileVisitor): void {
    const radius = Math.ceil(plan.reach / GRASS_TILE_METRES) + 1;
    if (radius > this.radius) {
      this.radius = radius;
      this.offsets = spiralOut(radius);
    }
    const { offsets } = this;
    const half = GRASS_TILE_METRES / 2;
    const homeX = Math.floor(eye.x / GRASS_TILE_METRES);
    const homeZ = Math.floor(eye.z / GRASS_TILE_METRES);
    for (let at = 0; at < offsets.length && length2(offsets[at], offsets[at + 1]) <= radius + 1; at += 2) {
      const x = (homeX + offsets[at]) * GRASS_TILE_METRES;
      const z = (homeZ + offsets[at + 1]) * GRASS_TILE_METRES;
      const aheadX = x + half - eye.x;
      const aheadZ = z + half - eye.z;
      if (cone && !cone.showsBox(aheadX, 0, aheadZ, half + plan.tallest, 2 + plan.reach)) continue;
      const distance =
        length2(Math.max(0, Math.abs(aheadX) - half), Math.max(0, Math.abs(aheadZ) - half)) - SLACK_METRES;
      const tile = this.ground.get(Math.floor(x / TILE_TEXELS), Math.floor(z / TILE_TEXELS));
      if (!tile || distance > plan.reach) continue;
      const middle = 4 * ((wrap(z, TILE_TEXELS) + half) * TILE_TEXELS + wrap(x, TILE_TEXELS) + half);
      if (tile.biome[middle] === 0) continue;
      const height = tile.shape[middle] + tile.shape[middle + 1] + plan.tallest / 2 - eye.y;
      if (cone && !cone.showsBox(aheadX, height, aheadZ, half + plan.tallest / 2, plan.tallest + 0.5)) continue;
      const share = distance > FULL_DENSITY_METRES ? (FULL_DENSITY_METRES / distance) ** THINNING : 1;
      visit(x, z, distance, Math.ceil((plan.bladesPerTile * share) / BATCH_BLADES));
    }
  }
}
