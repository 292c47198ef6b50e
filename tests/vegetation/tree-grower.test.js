import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { settingsFrom } from '../../scripts/core/attributes';
import { plantAttributes } from '../../scripts/features/vegetation/plant-attributes';
import { BARKS, LEAVES, SHAPE_LIMITS, shapeAttributes } from '../../scripts/features/vegetation/shape-attributes';
import { buildPlantTile } from '../../scripts/features/vegetation/sim/build-plant-tile';
import { Canopy, isOpenBeneath } from '../../scripts/features/vegetation/sim/canopy';
import { growPlant, growVariants } from '../../scripts/features/vegetation/sim/grow-plant';
import { Habitat } from '../../scripts/features/vegetation/sim/habitat';
import { squareArea } from '../../scripts/features/vegetation/sim/placed-plant';
import { formOf } from '../../scripts/features/vegetation/sim/plant-form';
import { plantRanges } from '../../scripts/features/vegetation/sim/plant-ranges';
import { viewPlantTile } from '../../scripts/features/vegetation/sim/plant-tile';
import { objectToRegistry } from '../../scripts/features/vegetation/sim/registry-checks';
import { SPECIES } from '../../scripts/features/vegetation/sim/tree/species';
import { plantsIn, recipeOf } from '../terrain/support.js';

const MANUAL = readFileSync(new URL('../../docs/land.md', import.meta.url), 'utf8').split('## A new tree')[1];
const EXAMPLES = JSON.parse(MANUAL.match(/```json\n(.*?)```/s)[1]);
const plantOf = (written) => settingsFrom(plantAttributes, { name: 'tree', variants: 1, ...written });

const figures = Object.entries(SHAPE_LIMITS).map(([name, [min, max]]) => {
  const share = fc.integer({ min: 0, max: 100 }).map((hundredths) => min + ((max - min) * hundredths) / 100);
  return [name, fc.oneof(fc.constantFrom(min, max), shapeAttributes[name].whole ? fc.integer({ min, max }) : share)];
});
const anyShape = fc.record({
  ...Object.fromEntries(figures),
  leaf: fc.constantFrom(...LEAVES),
  bark: fc.constantFrom(...BARKS),
});

test('any shape grows sound meshes that its ages share, within what culling and the vertex texture allow', () => {
  const grows = (shape, detail, bare) => {
    const plant = plantOf({ form: 'oak', placement: 'woodland', shape, winter: { bare } });
    const meshes = growVariants(plant, detail, 'winter');
    const isSound = ({ position, normal, u, v, openness, flex, corner = [] }) =>
      [...position, ...corner, openness, flex].every((value) => Math.abs(value) < 2) &&
      [u, v].every((value) => value >= 0 && value < 32) &&
      Math.abs(Math.hypot(...normal) - 1) < 0.01;
    expect(meshes[0].indices.length / 3).toBeLessThan({ lod0: 5000, lod1: 2500, caster: 2000 }[detail]);
    for (const { vertices, indices } of meshes) {
      expect(vertices.find((vertex) => !isSound(vertex))).toBeUndefined();
      expect(indices.join() === meshes[0].indices.join()).toBe(true);
      const heights = vertices.map(({ position }) => position[1]);
      expect(Math.min(...heights)).toBeLessThan(0);
      expect(Math.max(...heights)).toBeLessThan(1.3);
      expect(Math.max(...vertices.map(({ position: [x, , z] }) => Math.hypot(x, z)))).toBeLessThan(
        1.5 * formOf(plant).crown,
      );
    }
  };
  fc.assert(fc.property(anyShape, fc.constantFrom('lod0', 'lod1', 'caster'), fc.boolean(), grows), {
    seed: 27,
    numRuns: 120,
    endOnFailure: true,
  });
});

test('a form is no more than its preset: an oak with the shape of a pine is that pine', () => {
  const [pine, oak] = [{ form: 'pine' }, { form: 'oak', shape: SPECIES.pine }].map((written) =>
    JSON.stringify(growVariants(plantOf(written), 'lod1', 'summer')),
  );
  expect(oak === pine).toBe(true);
});

test('a figure below its least is refused by name', () => {
  const objection = objectToRegistry({
    density: 1,
    regions: [],
    plants: [plantOf({ form: 'oak', shape: { branches: 1 } })],
  });
  expect(objection).toEqual({ path: 'plants.tree.shape.branches', cause: expect.stringContaining('from 3 to 140') });
});

test('the manual gives the presets as they are', () => {
  const [names, , ...rows] = MANUAL.match(/^\| `form`.*?\n\n/ms)[0]
    .trim()
    .split('\n')
    .map((row) => row.match(/[\w.]+/g));
  expect(rows).toEqual(
    Object.entries(SPECIES).map(([form, shape]) => [form, ...names.slice(1).map((name) => String(shape[name]))]),
  );
});

test.each(EXAMPLES)('the manual’s $name grows in the forest, as wide as it says', (written) => {
  const terrain = new Habitat(
    recipeOf('forest', {}, { plants: [{ name: 'pine', form: 'pine', placement: 'woodland' }, written] }),
  );
  const plant = terrain.recipe.flora.plants[1];
  expect(Object.keys(shapeAttributes)).toEqual(expect.arrayContaining(Object.keys(written.shape)));
  expect(objectToRegistry(terrain.recipe.flora)).toBeUndefined();
  expect(plantsIn(terrain, squareArea(0, 0, 0, 150)).filter(({ entry }) => entry === plant).length).toBeGreaterThan(3);
  const [{ vertices, indices }] = growVariants(plant, 'lod0', 'summer');
  const across = vertices.map(({ position }) => position[0]);
  expect((Math.max(...across) - Math.min(...across)) / written.shape.crownWidth).toSatisfy(
    (share) => share > 0.55 && share < 1.25,
  );
  expect(indices.length / 3).toBeLessThan(3000);
});

test('no tree of the woods grows through a giant', () => {
  const plants = [
    { name: 'pine', form: 'pine', placement: 'woodland' },
    EXAMPLES.find(({ name }) => name === 'redwood'),
  ];
  const all = plantsIn(new Habitat(recipeOf('forest', {}, { plants })), squareArea(0, 0, 0, 150));
  const giants = all.filter(({ plant }) => plant === 1);
  expect(giants.length).toBeGreaterThan(3);
  const isInside = ({ x, z }) => giants.some((giant) => Math.hypot(giant.x - x, giant.z - z) < 2);
  expect(all.filter((one) => one.plant === 0 && isInside(one))).toEqual([]);
});

test('a larch sheds its needles', () => {
  const larch = plantOf({ ...EXAMPLES.find(({ name }) => name === 'larch'), variants: 1, drawing: 'mesh' });
  expect(growPlant(larch, 'winter').bare).toBe(true);
});

test('a 70 m redwood stands on the ground, is as solid as it is thick, and keeps its meshes in proportion', () => {
  const written = { ...EXAMPLES.find(({ name }) => name === 'redwood'), biome: 'any', clustering: 0, size: [70, 70] };
  const terrain = new Habitat(recipeOf('forest', {}, { plants: [written] }));
  const trees = plantsIn(terrain, squareArea(0, 0, 0, 100));
  expect(Math.max(...trees.map(({ x, y, z }) => terrain.heightAt(x, z) - y))).toBeLessThan(4);
  const { buffer, summary } = buildPlantTile(terrain, false, Math.floor(trees[0].x / 32), Math.floor(trees[0].z / 32));
  expect(viewPlantTile(buffer, summary).solids[2]).toSatisfy((radius) => radius > 1.6 && radius < 2.3);
  expect(summary.highest - summary.lowest).toBeGreaterThanOrEqual(70);
  // It shades the ground, but is no wall to hide the plants that show under its crown.
  const { open } = new Canopy(terrain, trees[0].x - 16, trees[0].z - 16, 1);
  expect([Math.min(...open) < 0.5, isOpenBeneath(terrain.recipe.flora.plants)]).toEqual([true, true]);
  expect(isOpenBeneath(recipeOf('forest').flora.plants)).toBe(false);
  expect(plantRanges(terrain.recipe.flora.plants[0]).detail).toBeGreaterThan(40);
});

test('a fallen trunk shades a strip of ground along it, and no pool round it', () => {
  const plants = [
    { name: 'pine', form: 'pine', placement: 'woodland', density: 0 },
    {
      name: 'fallen',
      form: 'fallenTree',
      biome: 'any',
      density: 0.002,
      spacing: 30,
      size: [10, 10],
      castsShadow: true,
    },
  ];
  const terrain = new Habitat(recipeOf('forest', {}, { plants }));
  const [{ x, z, yaw }] = plantsIn(terrain, squareArea(0, 0, 0, 150)).filter(({ plant }) => plant === 1);
  const { contact } = new Canopy(terrain, x - 16, z - 16, 1);
  const shadeAt = (bearing) =>
    contact[
      Math.round(16 + 3 * Math.sin(bearing)) * Math.sqrt(contact.length) + Math.round(16 + 3 * Math.cos(bearing))
    ];
  expect([0, 1, 2, 3].map((quarter) => shadeAt(yaw + (quarter * Math.PI) / 2) > 0.1)).toEqual([
    true,
    false,
    true,
    false,
  ]);
});

test('a giant’s buttresses are solid as far out as they reach at the height of the eyes', () => {
  const plant = plantOf({ ...EXAMPLES.find(({ name }) => name === 'redwood'), variants: 4 });
  const eyes = growVariants(plant, 'lod0', 'summer')
    .flatMap(({ vertices }) => vertices)
    .filter(({ position: [, y] }) => y > 0.025 && y < 0.06);
  const reach = Math.max(...eyes.map(({ position: [x, , z] }) => Math.hypot(x, z)));
  const solid = Math.max(...formOf(plant).solid.cylinders.map(({ radius, top }) => (top > 0.03 ? radius : 0)));
  expect(solid / reach).toSatisfy((share) => share > 0.95 && share < 1.3);
});
