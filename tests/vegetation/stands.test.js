import { expect, test } from 'vitest';
import { plotsRound } from '../../scripts/features/vegetation/sim/built-plots';
import { Habitat } from '../../scripts/features/vegetation/sim/habitat';
import { squareArea } from '../../scripts/features/vegetation/sim/placed-plant';
import { ageOf, trunkRadiusOf } from '../../scripts/features/vegetation/sim/stands';
import { plantsIn, recipeOf, WRITTEN } from '../terrain/support.js';

const FALLEN = { name: 'fallen', form: 'fallenTree', biome: 'forest', density: 0.03, spacing: 5, size: [5, 10] };
const plants = [...WRITTEN.forest.vegetation.plants.filter(({ placement }) => placement === 'woodland'), FALLEN];

function woods(area, land = {}, built = []) {
  const recipe = recipeOf('forest', land, { plants });
  const terrain = new Habitat({ ...recipe, flora: { ...recipe.flora, built } });
  const all = plantsIn(terrain, area).map((one) => ({ ...one, age: ageOf(one.entry, one.variant) }));
  const isFallen = ({ entry }) => entry.name === 'fallen';
  return { terrain, trees: all.filter((one) => !isFallen(one)), fallen: all.filter(isFallen) };
}

const along = ({ x, z, yaw, size, stretch }) =>
  Array.from({ length: 41 }, (_, at) => (at / 40 - 0.5) * size * stretch).map((out) => ({
    x: x + out * Math.cos(yaw),
    z: z + out * Math.sin(yaw),
  }));
const apart = (a, b) => Math.hypot(a.x - b.x, a.z - b.z);
const shareOf = (trees, age) => trees.filter((tree) => tree.age === age).length / trees.length;
const HOME = squareArea(0, 0, 0, 150);
const home = woods(HOME);

test('woods have saplings, snags and a few veterans, in about the shares that are asked for', () => {
  const { trees } = woods(squareArea(2000, 2000, 800));
  expect(shareOf(trees, 'sapling')).toSatisfy((share) => share > 0.2 && share < 0.4);
  expect(shareOf(trees, 'veteran')).toBeCloseTo(0.02, 2);
  expect(shareOf(trees, 'snag')).toBeCloseTo(0.04, 2);
});

test('stands differ in height, and in the species that rules them', () => {
  const stands = Array.from({ length: 30 }, (_, at) => woods(squareArea(400 * at, -900, 60)).trees)
    .map((trees) => trees.filter(({ age, y }) => age === 'mature' && y < 8))
    .filter(({ length }) => length > 25);
  const heights = stands.map((trees) => trees.reduce((sum, { size }) => sum + size, 0) / trees.length);
  expect(Math.max(...heights) / Math.min(...heights)).toBeGreaterThan(1.35);
  const pines = stands.map((trees) => trees.filter(({ entry }) => entry.name === 'pine').length / trees.length);
  expect(Math.max(...pines) - Math.min(...pines)).toBeGreaterThan(0.25);
});

test('a fallen trunk lies along the ground, and through no standing one', () => {
  const { terrain, trees, fallen } = home;
  expect(fallen.length).toBeGreaterThan(10);
  for (const trunk of fallen) {
    const near = trees.filter((tree) => apart(tree, trunk) < 8);
    for (const spot of along(trunk)) {
      const height = trunk.y + (spot.x - trunk.x) * trunk.tiltX + (spot.z - trunk.z) * trunk.tiltZ;
      expect(Math.abs(height - terrain.heightAt(spot.x, spot.z))).toBeLessThan(0.04 * trunk.size);
      expect(near.filter((tree) => apart(tree, spot) < trunkRadiusOf(tree.entry, tree) + 0.03 * trunk.size)).toEqual(
        [],
      );
    }
  }
});

test('no trunk falls across an edit or a placed thing, and the trees beside a placed thing do not age', () => {
  const ends = home.fallen.map((trunk) => ({ ...along(trunk)[0], radius: 1 }));
  const edits = ends.map((end) => ({ ...end, kind: 'raise', height: 0.01, feather: 0.5 }));
  for (const { fallen } of [woods(HOME, { edits }), woods(HOME, {}, plotsRound(ends))])
    expect(fallen.flatMap(along).filter((spot) => ends.some((end) => apart(end, spot) < 0.5))).toEqual([]);

  const veterans = home.trees.filter(({ age }) => age === 'veteran').map(({ x, z }) => ({ x: x + 2, z, radius: 1 }));
  expect(veterans.length).toBeGreaterThan(5);
  expect(shareOf(woods(HOME, {}, plotsRound(veterans)).trees, 'veteran')).toBe(0);
});
