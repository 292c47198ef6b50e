import { cellRandom } from '../../../core/math/random';
import { lerp, ramp, TAU, wrap } from '../../../core/math/scalar';
import type { Habitat } from './habitat';
import { type Area, contains, createPlacedPlant, type PlacedPlant, type PlantVisitor } from './placed-plant';
import { Country } from './regions/country';
import { ageTree, trunkRadiusOf } from './stands';
import { treesPerCell } from './woodland-density';

/** The last stunted trees stand this far above the treeline. */
const STRAGGLER_METRES = 2;
/** Trunks start below the ground, so that no root hangs in the air on a slope. */
const ROOTING_METRES = 0.15;
/** The steps of the R2 sequence, which spreads any number of points evenly over a square. */
const R2 = [0.7548776662, 0.569840291];
/** A cell's further trees stray this far from those points, or every cell would show the same pattern. */
const STRAY_METRES = 0.3;
const GROUP_CELLS = 40;

/** A cell of the trees' grid, and how deep in the woods it lies. */
interface Cell {
  column: number;
  row: number;
  density: number;
  /** The region whose trees it has, in a land that has regions. */
  region: number;
}

/** How far a cell's tree number `nth` stands from its first, along one axis, in cells. */
const asideOf = (nth: number, axis: number): number => ((nth * R2[axis] + 0.5) % 1) - 0.5;

/** The registry's number for the tree that grows at a height in a cell, or −1 if none does. */
function speciesAt(terrain: Habitat, height: number, { column, row, density, region }: Cell): number {
  const { plants } = terrain.recipe.flora;
  const { woodlandSpecies, country } = terrain;
  const thrives = (index: number): boolean =>
    height >= terrain.footOf(plants[index].lowestZone) && height <= terrain.topOf(plants[index].highestZone);
  if (country) {
    // Half chance and half noise, so that each species stands in loose groups.
    const luck = 0.5 * cellRandom(column, row, 15_485) + terrain.clusterNoise(column / GROUP_CELLS, row / GROUP_CELLS);
    return country.speciesIn(region, wrap(luck, 1), thrives);
  }
  const usual = woodlandSpecies[Math.abs(Math.floor(density * 30)) % woodlandSpecies.length];
  return thrives(usual) ? usual : (woodlandSpecies.find(thrives) ?? -1);
}

/** Writes a cell's tree number `nth` to `tree`. Returns false if it has none, or none within `area`. */
function growTree(terrain: Habitat, area: Area, cell: Cell, nth: number, tree: PlacedPlant): boolean {
  const { land, flora } = terrain.recipe;
  const { spacing, jitter, threshold, treelineScale } = flora.woodland;
  const { shore, subalpine, treeline } = land.levels;
  const { column, row, density } = cell;
  const cellSalt = land.seed * 16;
  const salt = cellSalt + nth * 7919;
  tree.x = (column + asideOf(nth, 0)) * spacing + jitter * (2 * cellRandom(column, row, cellSalt) - 1);
  tree.z = (row + asideOf(nth, 1)) * spacing + jitter * (2 * cellRandom(column, row, cellSalt + 1) - 1);
  if (nth > 0) {
    tree.x += STRAY_METRES * (2 * cellRandom(column, row, salt) - 1);
    tree.z += STRAY_METRES * (2 * cellRandom(column, row, salt + 1) - 1);
  }
  if (!contains(area, tree.x, tree.z)) return false;
  const height = terrain.heightAt(tree.x, tree.z);
  const zone = terrain.zones.heightAt(tree.x, tree.z, height);
  const last = treeline + STRAGGLER_METRES * land.zoneBlend;
  if (terrain.strandOf(height) < shore || zone > last) return false;
  tree.plant = speciesAt(terrain, zone, cell);
  if (tree.plant < 0) return false;
  const plant = flora.plants[tree.plant];
  if (nth + cellRandom(column, row, cellSalt + 9) >= treesPerCell(plant.density, spacing)) return false;
  if (terrain.suitability(plant, tree.x, tree.z) <= 0.5) return false;
  const slope = terrain.country ? terrain.slopeAt(tree.x, tree.z, height) : 0;
  if (cellRandom(column, row, salt + 10) >= Country.footingOn(slope)) return false;

  const { size, stretch, variants, colours } = plant;
  const vigour = 0.8 * ramp(threshold, 1, density) + 0.2 * cellRandom(column, row, salt + 2);
  const stunting = Math.max(treelineScale, 1 - ramp(subalpine, last, zone));
  tree.y = height - ROOTING_METRES;
  tree.size = lerp(size[0], size[1], vigour) * stunting;
  tree.stretch = lerp(stretch[0], stretch[1], cellRandom(column, row, salt + 3));
  tree.yaw = TAU * cellRandom(column, row, salt + 4);
  tree.variant = Math.floor(variants * cellRandom(column, row, salt + 5));
  tree.colour = Math.floor(colours.length * cellRandom(column, row, salt + 6));
  tree.rank = cellRandom(column, row, salt + 7);
  tree.quirk = cellRandom(column, row, salt + 8);
  ageTree(terrain, tree, column, row, nth, stunting);
  tree.y -= slope * trunkRadiusOf(plant, tree);
  return true;
}

/** Visits every tree that stands in `area`. */
export function placeWoodland(terrain: Habitat, area: Area, visit: PlantVisitor): void {
  const { spacing, jitter, threshold } = terrain.recipe.flora.woodland;
  const most = terrain.mostTreesPerCell;
  const margin = most > 1 ? jitter + spacing / 2 + STRAY_METRES : jitter;
  const tree = createPlacedPlant();
  const cell: Cell = { column: 0, row: 0, density: 0, region: 0 };
  for (let row = Math.ceil((area.minZ - margin) / spacing); row * spacing < area.maxZ + margin; row++) {
    for (let column = Math.ceil((area.minX - margin) / spacing); column * spacing < area.maxX + margin; column++) {
      cell.column = column;
      cell.row = row;
      cell.region = terrain.country?.ownerOf(column, row) ?? 0;
      if (cell.region < 0) continue;
      cell.density = terrain.treeDensityAt(column * spacing, row * spacing);
      if (cell.density <= threshold) continue;
      for (let nth = 0; nth < most; nth++) if (growTree(terrain, area, cell, nth, tree)) visit(tree);
    }
  }
}
