import { cellRandom } from '../math/random';
import { lerp, ramp, TAU } from '../math/scalar';
import { type Area, contains, createPlacedPlant, type PlacedPlant, type PlantVisitor } from './placed-plant';
import type { Terrain } from './terrain';

/** The last stunted trees stand this far above the treeline. */
const STRAGGLER_METRES = 2;
/** Trunks start below the ground, so that no root hangs in the air on a slope. */
const ROOTING_METRES = 0.15;

/** The registry's number for the tree that grows at a height in woods of a density, or −1 if none does. */
function speciesAt(terrain: Terrain, height: number, density: number): number {
  const { plants } = terrain.recipe.flora;
  const { woodlandSpecies } = terrain;
  const thrives = (index: number): boolean =>
    height >= terrain.footOf(plants[index].lowestZone) && height <= terrain.topOf(plants[index].highestZone);
  const usual = woodlandSpecies[Math.abs(Math.floor(density * 30)) % woodlandSpecies.length];
  return thrives(usual) ? usual : (woodlandSpecies.find(thrives) ?? -1);
}

/** Writes the tree of one cell of the grid to `tree`. Returns false if it has none, or none within `area`. */
function growTree(terrain: Terrain, area: Area, column: number, row: number, tree: PlacedPlant): boolean {
  const { land, flora } = terrain.recipe;
  const { spacing, jitter, threshold, treelineScale } = flora.woodland;
  const { shore, subalpine, treeline } = land.levels;
  const salt = land.seed * 16;
  const density = terrain.treeDensityAt(column * spacing, row * spacing);
  if (density <= threshold) return false;
  tree.x = column * spacing + jitter * (2 * cellRandom(column, row, salt) - 1);
  tree.z = row * spacing + jitter * (2 * cellRandom(column, row, salt + 1) - 1);
  if (!contains(area, tree.x, tree.z)) return false;
  const height = terrain.heightAt(tree.x, tree.z);
  if (height < shore || height > treeline + STRAGGLER_METRES) return false;
  tree.plant = speciesAt(terrain, height, density);
  if (tree.plant < 0 || terrain.welcome(flora.plants[tree.plant], tree.x, tree.z) <= 0.5) return false;

  const { size, stretch, variants, colours } = flora.plants[tree.plant];
  const vigour = 0.8 * ramp(threshold, 1, density) + 0.2 * cellRandom(column, row, salt + 2);
  const stunting = Math.max(treelineScale, 1 - ramp(subalpine, treeline + STRAGGLER_METRES, height));
  tree.y = height - ROOTING_METRES;
  tree.size = lerp(size[0], size[1], vigour) * stunting;
  tree.stretch = lerp(stretch[0], stretch[1], cellRandom(column, row, salt + 3));
  tree.yaw = TAU * cellRandom(column, row, salt + 4);
  tree.variant = Math.floor(variants * cellRandom(column, row, salt + 5));
  tree.colour = Math.floor(colours.length * cellRandom(column, row, salt + 6));
  tree.rank = cellRandom(column, row, salt + 7);
  tree.quirk = cellRandom(column, row, salt + 8);
  return true;
}

/** Visits every tree that stands in `area`. */
export function placeWoodland(terrain: Terrain, area: Area, visit: PlantVisitor): void {
  const { spacing, jitter } = terrain.recipe.flora.woodland;
  const tree = createPlacedPlant();
  for (let row = Math.ceil((area.minZ - jitter) / spacing); row * spacing < area.maxZ + jitter; row++) {
    for (let column = Math.ceil((area.minX - jitter) / spacing); column * spacing < area.maxX + jitter; column++) {
      if (growTree(terrain, area, column, row, tree)) visit(tree);
    }
  }
}
