import { length2, wrap } from '../../../core/math/scalar';
import type { Point } from '../../../core/math/vector';
import type { TileLayer } from '../../terrain/sim';
import { type GroundTile, PADDING_METRES, type PaddedFrustum, TILE_TEXELS } from '../../terrain/sim';

/** Blades grow in plots of 1 m², and are culled in tiles of four plots. */
const TILE_METRES = 2;
export const BATCH_BLADES = 24;
/** Within this distance blades bend, and are so many that each plot is culled alone. */
export const BENT_METRES = 5.5;
/** Grass keeps its full density out to here. */
export const FULL_DENSITY_METRES = 2.6;
/** Beyond that, density falls by this power of the distance. */
export const THINNING = 1.55;
/** How far a tile's ground may stray from the slope at its middle. */
const BUMP_METRES = 0.15;

export interface GrassPlan {
  bladesPerPlot: number;
  reach: number;
  tallest: number;
}

/** Gets a square's corner in world metres, its side in plots, its distance, and how many batches of blades it needs. */
export type GrassVisitor = (x: number, z: number, side: number, distance: number, batches: number) => void;

/** The offsets of a square of tiles, nearest first, as pairs. */
function spiralOut(radius: number): Int16Array {
  const offsets: [number, number][] = [];
  for (let z = -radius; z <= radius; z++) for (let x = -radius; x <= radius; x++) offsets.push([x, z]);
  return Int16Array.from(offsets.sort((a, b) => length2(...a) - length2(...b)).flat());
}

/** No blade is ever stored: the shader grows each from its plot and its number. This only counts them. */
export class GrassBatches {
  private offsets = spiralOut(0);
  private radius = 0;

  constructor(
    private readonly ground: TileLayer<GroundTile>,
    private readonly plan: GrassPlan,
    private readonly visit: GrassVisitor,
  ) {}

  /** Visits the grassy squares within reach of `eye`, nearest first. With a `frustum`, only those in view. */
  cull(eye: Point, frustum: PaddedFrustum | null): void {
    const radius = Math.ceil(this.plan.reach / TILE_METRES) + 1;
    if (radius > this.radius) {
      this.radius = radius;
      this.offsets = spiralOut(radius);
    }
    const { offsets } = this;
    const homeX = Math.floor(eye.x / TILE_METRES);
    const homeZ = Math.floor(eye.z / TILE_METRES);
    for (let at = 0; at < offsets.length && length2(offsets[at], offsets[at + 1]) <= radius + 1; at += 2) {
      this.cover(
        (homeX + offsets[at]) * TILE_METRES,
        (homeZ + offsets[at + 1]) * TILE_METRES,
        TILE_METRES,
        eye,
        frustum,
      );
    }
  }

  private cover(x: number, z: number, side: number, eye: Point, frustum: PaddedFrustum | null): void {
    const { bladesPerPlot, reach, tallest } = this.plan;
    const half = side / 2;
    const aheadX = x + half - eye.x;
    const aheadZ = z + half - eye.z;
    if (frustum && !frustum.showsBox(aheadX, 0, aheadZ, half + tallest, 2 + reach)) return;
    const padding = frustum ? frustum.paddingMetres : PADDING_METRES;
    const distance = length2(Math.max(0, Math.abs(aheadX) - half), Math.max(0, Math.abs(aheadZ) - half)) - padding;
    const tile = this.ground.get(Math.floor(x / TILE_TEXELS), Math.floor(z / TILE_TEXELS));
    if (!tile || distance > reach) return;
    // The middle of the tile, which is a corner of each of its plots.
    const middle = 4 * ((wrap(z, TILE_TEXELS) | 1) * TILE_TEXELS + (wrap(x, TILE_TEXELS) | 1));
    if (tile.biome[middle] === 0) return;
    const height = tile.shape[middle] + tile.shape[middle + 1] + tallest / 2 - eye.y;
    const rise = BUMP_METRES + 1.2 * (Math.abs(tile.shape[middle + 2]) + Math.abs(tile.shape[middle + 3]));
    if (frustum && !frustum.showsBox(aheadX, height, aheadZ, half + tallest / 2, tallest / 2 + rise)) return;

    if (side > 1 && distance < BENT_METRES) {
      for (let plot = 0; plot < 4; plot++) this.cover(x + (plot & 1), z + (plot >> 1), 1, eye, frustum);
    } else {
      const share = distance > FULL_DENSITY_METRES ? (FULL_DENSITY_METRES / distance) ** THINNING : 1;
      this.visit(x, z, side, distance, Math.ceil((bladesPerPlot * side * side * share) / BATCH_BLADES));
    }
  }
}
