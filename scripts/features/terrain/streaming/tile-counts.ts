import type { PlantTile } from '../../vegetation/sim';
import type { TileLayer } from '../sim/tile-layer';
import type { ChunkStream } from './chunk-stream';

/** The tiles of ground that are held, at every level of detail. */
export function countGroundTiles({ ground }: ChunkStream): number {
  let count = 0;
  for (const layer of ground) for (const { tile } of layer.slots) if (tile) count++;
  return count;
}

function countStanding(layer: TileLayer<PlantTile>, plant: number): number {
  let count = 0;
  for (const { tile } of layer.slots) if (tile) count += tile.starts[plant + 1] - tile.starts[plant];
  return count;
}

/** A tree that is drawn far off is in both layers of tiles, and one that is not is only in the near one. */
export function countTrees({ recipe, nearPlants, farPlants }: ChunkStream): number {
  let count = 0;
  for (const [plant, { placement }] of recipe.flora.plants.entries()) {
    if (placement === 'woodland') count += Math.max(countStanding(nearPlants, plant), countStanding(farPlants, plant));
  }
  return count;
}
