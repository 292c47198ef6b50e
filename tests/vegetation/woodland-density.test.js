import { expect, test } from 'vitest';
import { Habitat } from '../../scripts/features/vegetation/sim/habitat';
import { squareArea } from '../../scripts/features/vegetation/sim/placed-plant';
import { placeWoodland } from '../../scripts/features/vegetation/sim/woodland';
import { recipeOf, WRITTEN } from '../terrain/support.js';

function forestWith(densities) {
  const plants = WRITTEN.forest.vegetation.plants.map((one) => ({
    ...one,
    density: densities[one.name] ?? one.density,
  }));
  return new Habitat(recipeOf('forest', {}, { plants }));
}

/** The places of each species' trees. */
function treesOf(terrain, areas = [squareArea(-150, -150, 300)]) {
  const trees = { pine: [], oak: [], birch: [] };
  for (const area of areas) {
    placeWoodland(terrain, area, ({ plant, x, z }) => trees[terrain.recipe.flora.plants[plant].name].push(`${x} ${z}`));
  }
  return trees;
}

const usual = treesOf(forestWith({}));

test.each([
  [0, 0],
  [0.01, 0.2],
  [0.025, 0.5],
  [0.075, 1.5],
  [0.1, 2],
  [0.2, 4],
  [8, 4],
])('oaks of density %s are %s times as many, and no other tree moves', (oak, factor) => {
  const trees = treesOf(forestWith({ oak }));
  expect(Math.abs(trees.oak.length / usual.oak.length - factor)).toBeLessThanOrEqual(0.12 * factor);
  const [fewer, more] = factor < 1 ? [trees.oak, usual.oak] : [usual.oak, trees.oak];
  expect(fewer.filter((place) => !more.includes(place))).toEqual([]);
  expect([trees.pine, trees.birch]).toEqual([usual.pine, usual.birch]);
});

test('a thickened wood is the same tile by tile as all at once', () => {
  const terrain = forestWith({ oak: 0.2, pine: 0.12 });
  const tiles = Array.from({ length: 100 }, (_, at) => squareArea((at % 10) * 16, Math.floor(at / 10) * 16, 16));
  const [whole, tiled] = [[squareArea(0, 0, 160)], tiles].map((areas) => Object.values(treesOf(terrain, areas)).flat());
  expect(tiled.sort()).toEqual(whole.sort());
});

test('with no trees left, the ground is not a forest floor', () => {
  const [x, z] = usual.oak[0].split(' ').map(Number);
  expect(forestWith({}).woodsAt(x, z, 0)).toBeGreaterThan(0.4);
  expect(forestWith({ oak: 0, pine: 0, birch: 0 }).woodsAt(x, z, 0)).toBe(0);
});
