import type { Plant } from '../flora/plant-attributes';
import { formOf } from '../flora/plant-form';
import { cellRandom, nameSeed } from '../math/random';
import { length2, lerp, smoothstep, TAU } from '../math/scalar';
import {
  type Area,
  contains,
  createPlacedPlant,
  type PlacedPlant,
  type PlantVisitor,
  squareArea,
} from './placed-plant';
import type { Terrain } from './terrain';
import { placeWoodland } from './woodland';

const WIDEST_TRUNK_METRES = 0.45;
/** How far the ground under a lying thing may bulge or sag, as a share of its footprint. */
const UNEVENNESS = 0.07;
/** What is no wider than this from its middle rolls off a slope steeper than scree can lie at. */
const PEBBLE_METRES = 0.25;
const SCREE_SLOPE = 0.75;
/** On a slope of 45°, an upright plant is sunk by this share of its size, or its downhill side would hang in the air. */
const BEDDING = 0.11;
/** The same for a rock, which would look stuck on. */
const ROCK_BEDDING = 0.07;

/** Tilts a rock or log to the ground under its ends. Returns false where it would bridge a dip or be buried. */
function settle(terrain: Terrain, placed: PlacedPlant, footprint: number): boolean {
  const { x, y, z } = placed;
  const north = terrain.heightAt(x + footprint, z);
  const south = terrain.heightAt(x - footprint, z);
  const east = terrain.heightAt(x, z + footprint);
  const west = terrain.heightAt(x, z - footprint);
  const bulgeX = y - (north + south) / 2;
  const bulgeZ = y - (east + west) / 2;
  placed.tiltX = (north - south) / (2 * footprint);
  placed.tiltZ = (east - west) / (2 * footprint);
  const slope = length2(placed.tiltX, placed.tiltZ);
  placed.y -= Math.max(0, bulgeX, bulgeZ);
  const steepest = footprint < PEBBLE_METRES ? SCREE_SLOPE : 1;
  return Math.max(Math.abs(bulgeX), Math.abs(bulgeZ)) < UNEVENNESS * footprint && slope < steepest;
}

function touchesTrunk(terrain: Terrain, { x, z }: PlacedPlant, footprint: number): boolean {
  const clearance = footprint + WIDEST_TRUNK_METRES;
  let touches = false;
  placeWoodland(terrain, squareArea(x, z, 0, clearance), (tree) => {
    touches ||= length2(tree.x - x, tree.z - z) < clearance;
  });
  return touches;
}

function fitnessAt(terrain: Terrain, { biome }: Plant, x: number, y: number, z: number, slope: number): number {
  return biome === 'any' ? 1 : terrain.survey(x, z, y, slope, terrain.flowAt(x, z))[biome];
}

/** Visits every one of the registry's plant number `index` that grows in `area`. */
export function scatterPlant(terrain: Terrain, index: number, area: Area, visit: PlantVisitor): void {
  const { land, flora } = terrain.recipe;
  const plant = flora.plants[index];
  const density = plant.density * flora.density;
  if (density === 0) return;
  // One plant at most in each cell, kept back from the cell's edges by half the spacing.
  const cell = Math.max(1 / Math.sqrt(density), plant.spacing);
  const play = cell - plant.spacing;
  const salt = nameSeed(plant.name) + land.seed * 16;
  const patchOffset = 1000 * cellRandom(0, 0, salt);
  const highest = Math.min(terrain.topOf(plant.highestZone), land.levels.water + plant.aboveWater[1]);
  const lowest = land.levels.water + plant.aboveWater[0];
  const { footprint, solid, juts } = formOf(plant);
  const placed = createPlacedPlant();
  placed.plant = index;

  for (let row = Math.floor(area.minZ / cell); row * cell < area.maxZ; row++) {
    for (let column = Math.floor(area.minX / cell); column * cell < area.maxX; column++) {
      const x = (column + 0.5) * cell + play * (cellRandom(column, row, salt) - 0.5);
      const z = (row + 0.5) * cell + play * (cellRandom(column, row, salt + 1) - 0.5);
      if (!contains(area, x, z)) continue;
      const patchX = x / plant.patchSize + patchOffset;
      const patchZ = z / plant.patchSize;
      const inPatch = lerp(1, smoothstep(0.15, 0.6, terrain.clusterNoise(patchX, patchZ)), plant.clustering);
      const luck = cellRandom(column, row, salt + 2);
      if (luck >= inPatch) continue;
      const y = terrain.heightAt(x, z);
      if (y < lowest || y > highest) continue;
      // A slope costs two more heights, and most spots would not do even with the one that suits the plant best.
      const bestFitness = fitnessAt(terrain, plant, x, y, z, plant.biome === 'rock' ? 1 : 0);
      if (bestFitness < plant.biomeThreshold || luck >= inPatch * bestFitness) continue;
      const slope = plant.biome === 'any' && !juts ? 0 : terrain.slopeAt(x, z, y);
      if (juts && slope < juts.leastSlope) continue;
      const fitness = fitnessAt(terrain, plant, x, y, z, slope);
      if (fitness < plant.biomeThreshold || luck >= inPatch * fitness * terrain.welcome(plant, x, z)) continue;

      placed.x = x;
      placed.y = y;
      placed.z = z;
      placed.size = lerp(plant.size[0], plant.size[1], cellRandom(column, row, salt + 3) * (0.5 + 0.5 * inPatch));
      placed.stretch = lerp(plant.stretch[0], plant.stretch[1], cellRandom(column, row, salt + 4));
      const radius = (footprint ?? 0) * placed.size * placed.stretch;
      if (radius > 0 && (!settle(terrain, placed, radius) || touchesTrunk(terrain, placed, radius))) continue;
      if (radius === 0) placed.y -= (BEDDING * Math.min(1, slope) + (juts?.buried ?? 0)) * placed.size;
      else if (solid?.kind === 'rock') placed.y -= ROCK_BEDDING * length2(placed.tiltX, placed.tiltZ) * placed.size;
      placed.yaw = TAU * cellRandom(column, row, salt + 5);
      placed.variant = Math.floor(plant.variants * cellRandom(column, row, salt + 6));
      const keepsToPatch = cellRandom(column, row, salt + 7) < plant.clustering;
      const colour = keepsToPatch ? cellRandom(Math.floor(patchX), Math.floor(patchZ), salt) : luck / inPatch;
      placed.colour = Math.floor(plant.colours.length * colour);
      placed.rank = cellRandom(column, row, salt + 8);
      placed.quirk = cellRandom(column, row, salt + 9);
      visit(placed);
    }
  }
}
