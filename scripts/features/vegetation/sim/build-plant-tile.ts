import { byte, length2, TAU, wrap } from '../../../core/math/scalar';
import { WORLD_WRAP_METRES } from '../../../core/world-wrap';
import { type Plant, UNCOLOURED } from '../plant-attributes';
import type { Habitat } from './habitat';
import { type Area, type PlacedPlant, squareArea } from './placed-plant';
import { formOf, spreadOf } from './plant-form';
import { plantRanges } from './plant-ranges';
import {
  FAR_TILE_METRES,
  INSTANCE_WORDS,
  NEAR_TILE_METRES,
  PLANT_BITS,
  type PlantTile,
  type PlantTileSummary,
  plantTileBytes,
  SOLID_FLOATS,
  SOLID_KINDS,
  viewPlantTile,
} from './plant-tile';
import { scatterPlant } from './scatter';
import { ageOf } from './stands';
import { STOUTNESS } from './tree/ages';
import { placeWoodland } from './woodland';

/** Buffers come in steps of this size, so that one handed back usually fits the next tile. */
const BUFFER_STEP_BYTES = 8192;
/** A region's plants are grown once it comes this near a tile, so that they are ready before any is seen. */
const FORESIGHT_METRES = 40;

const word = (a: number, b: number, c: number, d: number): number => a | (b << 8) | (c << 16) | (d << 24);

function writeInstance({ floats, words }: PlantTile, at: number, placed: PlacedPlant, terrain: Habitat): void {
  const plant = terrain.recipe.flora.plants[placed.plant];
  const own = plant.colours[placed.colour] ?? UNCOLOURED;
  const country = formOf(plant).solid?.kind === 'rock' ? terrain.country : null;
  const { r, g, b } = country?.stoneColourAt(placed.plant, own, placed.x, placed.z) ?? own;
  const woods = terrain.woodsAt(placed.x, placed.z, placed.y);
  floats[at] = wrap(placed.x, WORLD_WRAP_METRES);
  floats[at + 1] = placed.y;
  floats[at + 2] = wrap(placed.z, WORLD_WRAP_METRES);
  floats[at + 3] = placed.size;
  words[at + 4] = word(byte(r), byte(g), byte(b), byte(placed.rank));
  words[at + 5] = word(
    byte(placed.yaw / TAU),
    byte(0.5 + placed.tiltX / 2),
    byte(0.5 + placed.tiltZ / 2),
    byte(placed.stretch / 2),
  );
  words[at + 6] = word(placed.plant | (placed.variant << PLANT_BITS), 0, byte(woods), byte(placed.quirk));
  words[at + 7] = 0;
}

function solidsOf(placed: PlacedPlant, plant: Plant, area: Area): number[] {
  const { solid } = formOf(plant);
  if (!solid) return [];
  const width = placed.size * placed.stretch;
  const { tiltX, tiltZ } = placed;
  const kind = SOLID_KINDS.indexOf(solid.kind);
  return solid.cylinders.flatMap(({ radius, top, along }) => {
    const offsetX = Math.cos(placed.yaw) * along * width;
    const offsetZ = Math.sin(placed.yaw) * along * width;
    // It leans out from a slope as it is drawn, and an upright cylinder fits that best half-way up.
    const rise = (top * placed.size) / (1 + tiltX * tiltX + tiltZ * tiltZ);
    const x = placed.x + offsetX - (tiltX * rise) / 2;
    const z = placed.z + offsetZ - (tiltZ * rise) / 2;
    const height = placed.y + offsetX * tiltX + offsetZ * tiltZ + top * placed.size;
    return [x - area.minX, z - area.minZ, radius * width * STOUTNESS[ageOf(plant, placed.variant)], height, kind];
  });
}

function overhangOf({ x, z, size, tiltX, tiltZ }: PlacedPlant, plant: Plant, area: Area): number {
  const tilt = length2(tiltX, tiltZ);
  const lean = tilt / (1 + tilt * tilt);
  return size * (spreadOf(plant) + lean) + Math.max(area.minX - x, x - area.maxX, area.minZ - z, z - area.maxZ);
}

/** Grows one tile's plants into `spare`, or into a new buffer if that is too small. */
export function buildPlantTile(
  terrain: Habitat,
  far: boolean,
  tileX: number,
  tileZ: number,
  spare?: ArrayBuffer,
): { buffer: ArrayBuffer; summary: PlantTileSummary } {
  const { plants } = terrain.recipe.flora;
  const size = far ? FAR_TILE_METRES : NEAR_TILE_METRES;
  const area = squareArea(tileX * size, tileZ * size, size);
  const around = squareArea(area.minX, area.minZ, size, FORESIGHT_METRES);
  const wanted = plants.map((plant) => !far || plantRanges(plant).inFarTiles);
  const found = plants.map((): PlacedPlant[] => []);
  const keep = (placed: Readonly<PlacedPlant>): void => {
    if (wanted[placed.plant]) found[placed.plant].push({ ...placed });
  };
  placeWoodland(terrain, area, keep);
  plants.forEach((plant, index) => {
    if (plant.placement === 'scatter' && wanted[index]) scatterPlant(terrain, index, area, keep);
  });

  const all = found.flat();
  const solids = far ? [] : all.flatMap((placed) => solidsOf(placed, plants[placed.plant], area));
  const summary = {
    starts: [0],
    wants: [...plants.keys()].filter((index) => wanted[index] && (terrain.country?.mayGrowIn(index, around) ?? true)),
    solidCount: solids.length / SOLID_FLOATS,
    overhang: 0,
    lowest: 1e9,
    highest: -1e9,
  };
  for (const [index, { length }] of found.entries()) summary.starts.push(summary.starts[index] + length);
  for (const placed of all) {
    summary.overhang = Math.max(summary.overhang, overhangOf(placed, plants[placed.plant], area));
    summary.lowest = Math.min(summary.lowest, placed.y);
    summary.highest = Math.max(summary.highest, placed.y + placed.size);
  }

  const bytes = plantTileBytes(all.length, summary.solidCount);
  const buffer =
    spare && spare.byteLength >= bytes
      ? spare
      : new ArrayBuffer(Math.ceil(bytes / BUFFER_STEP_BYTES) * BUFFER_STEP_BYTES);
  const tile = viewPlantTile(buffer, summary);
  for (const [index, placed] of all.entries()) writeInstance(tile, index * INSTANCE_WORDS, placed, terrain);
  tile.solids.set(solids);
  return { buffer, summary };
}
