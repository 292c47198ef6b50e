import { wrap } from '../../../core/math/scalar';
import type { LandSettings } from '../land-attributes';
import { GROUND, isBed } from './ground-shading';
import { type GroundTile, QUARTER_SQUARES, TILE_TEXELS } from './ground-tile';
import type { TileLayer } from './tile-layer';

/** Stands for a level, to draw one square of the finest in place of a quarter of a patch. */
export const ONE_SQUARE = -1;

const SIDE = QUARTER_SQUARES + 1;
const strands = new Float64Array(SIDE * SIDE);

/**
 * Water is shaded over its bed, so a bed that had a shore's long shader would be the dearest thing in view. This parts a
 * quarter of a patch of the finest level into its squares, and gives those that are wholly under water the bed's own.
 */
export function visitShoreSquares(
  finest: TileLayer<GroundTile>,
  levels: LandSettings['levels'],
  x: number,
  z: number,
  materials: number,
  visit: (x: number, z: number, materials: number) => void,
): void {
  for (let at = 0; at < strands.length; at++) {
    const column = x + (at % SIDE);
    const row = z + Math.floor(at / SIDE);
    const tile = finest.get(Math.floor(column / TILE_TEXELS), Math.floor(row / TILE_TEXELS));
    const texel = 4 * (wrap(row, TILE_TEXELS) * TILE_TEXELS + wrap(column, TILE_TEXELS));
    strands[at] = tile
      ? Math.min(tile.shape[texel] + tile.shape[texel + 1], levels.water + tile.water[texel])
      : Number.POSITIVE_INFINITY;
  }
  for (let row = 0; row < QUARTER_SQUARES; row++) {
    for (let column = 0, at = row * SIDE; column < QUARTER_SQUARES; column++, at++) {
      const highest = Math.max(strands[at], strands[at + 1], strands[at + SIDE], strands[at + SIDE + 1]);
      visit(x + column, z + row, isBed(levels, highest) ? GROUND.HAS_SHORE : materials);
    }
  }
}
