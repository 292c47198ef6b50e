import { cellRandom } from '../../../core/math/random';
import { clamp, length2, lerp, TAU } from '../../../core/math/scalar';
import type { Plant } from '../plant-attributes';
import { fell } from './felling';
import type { Form } from './forms/form';
import type { Habitat } from './habitat';
import { Patches } from './patches';
import {
  type Area,
  contains,
  createPlacedPlant,
  type PlacedPlant,
  type PlantVisitor,
  squareArea,
} from './placed-plant';
import { formOf } from './plant-form';
import { trunkRadiusOf } from './stands';
import { placeWoodland } from './woodland';

/** The most that `aboveWater` can say, which stands for no limit. */
const ANY_HEIGHT_METRES = 1000;
/** Things keep at least this far from the middle of a trunk, and look this far for a veteran's. */
const TRUNK_METRES = { least: 0.45, most: 1.2, mostInRegions: 3 };
/** How far the ground under a lying thing may bulge or sag, as a share of its footprint. */
const UNEVENNESS = 0.07;
/** What is no wider than this from its middle rolls off a slope steeper than scree can lie at. */
const PEBBLE_METRES = 0.25;
const SCREE_SLOPE = 0.75;
/** On a slope of 45°, an upright plant is sunk by this share of its size, or its downhill side would hang in the air. */
const BEDDING = 0.11;
/** The same for a rock, which would look stuck on. */
const ROCK_BEDDING = 0.07;
/** What sprawls or juts takes up the ground out to this share of its crown. */
const SPRAWL = 0.7;

/** Tilts a thing to the ground under its ends, and sinks it so that they touch. Returns how far that bulges or sags. */
function settle(terrain: Habitat, placed: PlacedPlant, radius: number): number {
  const { x, y, z } = placed;
  const north = terrain.heightAt(x + radius, z);
  const south = terrain.heightAt(x - radius, z);
  const east = terrain.heightAt(x, z + radius);
  const west = terrain.heightAt(x, z - radius);
  const bulgeX = y - (north + south) / 2;
  const bulgeZ = y - (east + west) / 2;
  placed.tiltX = (north - south) / (2 * radius);
  placed.tiltZ = (east - west) / (2 * radius);
  placed.y -= Math.max(0, bulgeX, bulgeZ);
  return Math.max(Math.abs(bulgeX), Math.abs(bulgeZ));
}

function touchesTrunk(terrain: Habitat, { x, z }: PlacedPlant, footprint: number): boolean {
  const most = terrain.country ? TRUNK_METRES.mostInRegions : TRUNK_METRES.most;
  let touches = false;
  placeWoodland(terrain, squareArea(x, z, 0, footprint + most), (tree) => {
    const trunk = trunkRadiusOf(terrain.recipe.flora.plants[tree.plant], tree);
    touches ||= length2(tree.x - x, tree.z - z) < footprint + clamp(trunk, TRUNK_METRES.least, most);
  });
  return touches;
}

/** Sets a plant into the ground. Returns false where it would slide, bridge a dip or lie against a trunk. */
function bed(terrain: Habitat, placed: PlacedPlant, form: Form, slope: number): boolean {
  const { footprint, sprawls, crown, solid, juts, fallen, trunk } = form;
  if (fallen) return fell(terrain, placed, fallen);
  const radius = (footprint ?? (sprawls ? SPRAWL * crown : 0)) * placed.size * placed.stretch;
  if (radius === 0) {
    // A tree's roots reach down a slope, so it need be sunk only by the width of its trunk.
    placed.y -=
      ((trunk ? Math.min(BEDDING, 2 * trunk) : BEDDING) * Math.min(1, slope) + (juts?.buried ?? 0)) * placed.size;
    const girth = (trunk ?? 0) * placed.size * placed.stretch;
    if (girth > TRUNK_METRES.least) return !touchesTrunk(terrain, placed, 2 * girth);
    return !juts || !touchesTrunk(terrain, placed, SPRAWL * crown * placed.size * placed.stretch);
  }
  const unevenness = settle(terrain, placed, radius);
  const tilt = length2(placed.tiltX, placed.tiltZ);
  if (solid?.kind === 'rock') placed.y -= ROCK_BEDDING * tilt * placed.size;
  if (!footprint) return tilt < 1;
  const steepest = radius < PEBBLE_METRES ? SCREE_SLOPE : 1;
  return tilt < steepest && unevenness < UNEVENNESS * radius && !touchesTrunk(terrain, placed, radius);
}

function fitnessAt(
  terrain: Habitat,
  { biome }: Plant,
  x: number,
  y: number,
  z: number,
  strand: number,
  slope: number,
): number {
  return biome === 'any' ? 1 : terrain.survey(x, z, y, strand, slope, terrain.flowAt(x, z))[biome];
}

/** Visits every one of the registry's plant number `index` that grows in `area`. */
export function scatterPlant(terrain: Habitat, index: number, area: Area, visit: PlantVisitor): void {
  const { land, flora } = terrain.recipe;
  const plant = flora.plants[index];
  const density = plant.density * flora.density;
  const { country } = terrain;
  if (density === 0 || country?.mayGrowIn(index, area) === false) return;
  // One plant at most in each cell, kept back from the cell's edges by half the spacing.
  const cell = Math.max(1 / Math.sqrt(density), plant.spacing);
  const play = cell - plant.spacing;
  const patches = new Patches(terrain, plant);
  const { salt } = patches;
  const [lowest, highest] = [terrain.footOf(plant.lowestZone), terrain.topOf(plant.highestZone)];
  const [wettest, driest] = plant.aboveWater.map((metres) => land.levels.water + metres);
  const form = formOf(plant);
  const { juts } = form;
  const { water } = terrain.relief;
  const placed = createPlacedPlant();
  placed.plant = index;

  for (let row = Math.floor(area.minZ / cell); row * cell < area.maxZ; row++) {
    for (let column = Math.floor(area.minX / cell); column * cell < area.maxX; column++) {
      const x = (column + 0.5) * cell + play * (cellRandom(column, row, salt) - 0.5);
      const z = (row + 0.5) * cell + play * (cellRandom(column, row, salt + 1) - 0.5);
      if (!contains(area, x, z)) continue;
      const inPatch = patches.at(x, z);
      let luck = cellRandom(column, row, salt + 2);
      if (country && luck < inPatch) luck = (luck + 1e-9) / country.welcomeAt(index, x, z);
      if (luck >= inPatch) continue;
      const y = terrain.heightAt(x, z);
      const strand = terrain.strandOf(y);
      if (strand < wettest || (strand > driest && plant.aboveWater[1] < ANY_HEIGHT_METRES)) continue;
      const current = water && water.river > 0 ? length2(water.flowX, water.flowZ) : 0;
      if (current < plant.current[0] || current > plant.current[1]) continue;
      const zone = terrain.zones.heightAt(x, z, y);
      if (zone < lowest || zone > highest) continue;
      // A slope costs two more heights, and most spots would not do even with the one that suits the plant best.
      const bestFitness = fitnessAt(terrain, plant, x, y, z, strand, plant.biome === 'rock' ? 1 : 0);
      if (bestFitness < plant.biomeThreshold || luck >= inPatch * bestFitness) continue;
      const slope = plant.biome === 'any' && !juts ? 0 : terrain.slopeAt(x, z, y);
      if (juts && slope < juts.leastSlope) continue;
      const fitness = fitnessAt(terrain, plant, x, y, z, strand, slope);
      if (fitness < plant.biomeThreshold || luck >= inPatch * fitness * terrain.suitability(plant, x, z)) continue;

      placed.x = x;
      placed.y = y;
      placed.z = z;
      placed.size = lerp(plant.size[0], plant.size[1], cellRandom(column, row, salt + 3) * (0.5 + 0.5 * inPatch));
      placed.stretch = lerp(plant.stretch[0], plant.stretch[1], cellRandom(column, row, salt + 4));
      placed.yaw = TAU * cellRandom(column, row, salt + 5);
      if (!bed(terrain, placed, form, slope)) continue;
      placed.variant = Math.floor(plant.variants * cellRandom(column, row, salt + 6));
      const keepsToPatch = cellRandom(column, row, salt + 7) < plant.clustering;
      const colour = keepsToPatch ? patches.luckAt(x, z) : luck / inPatch;
      placed.colour = Math.floor(plant.colours.length * colour);
      placed.rank = cellRandom(column, row, salt + 8);
      placed.quirk = cellRandom(column, row, salt + 9);
      visit(placed);
    }
  }
}
