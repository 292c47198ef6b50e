import { describe, expect, test } from 'vitest';
import {
  BOUNDS_PER_PATCH,
  CANOPY_SCALE_METRES,
  CANOPY_SPECIES,
  viewGroundTile,
} from '../../scripts/features/terrain/sim/ground-tile';
import { createRelief } from '../../scripts/features/terrain/sim/height-field';
import { LOWLAND_LEVELS } from '../../scripts/features/terrain/sim/land-reach';
import { Habitat } from '../../scripts/features/vegetation/sim/habitat';
import { formOf } from '../../scripts/features/vegetation/sim/plant-form';
import { ageOf } from '../../scripts/features/vegetation/sim/stands';
import { FAR_OUT, plantsIn, recipeOf, runnerFor, SCENES } from './support.js';

const LEVELS = Array.from({ length: LOWLAND_LEVELS }, (_, level) => level);
const HOME = { x: -3, z: -20 };
const isSame = (a, b) => Buffer.from(a).equals(Buffer.from(b));

/** Reads the clipmap at world positions, making tiles as they are needed. */
function groundMapOf(recipe) {
  const run = runnerFor(recipe);
  const tiles = new Map();
  return (level, x, z) => {
    const [column, row] = [x / 2 ** level, z / 2 ** level];
    const job = { kind: 'ground', level, x: column >> 5, z: row >> 5 };
    const key = `${level} ${job.x} ${job.z}`;
    if (!tiles.has(key)) tiles.set(key, viewGroundTile(run(job).buffer));
    const { shape, cover, species, biome, bounds } = tiles.get(key);
    const at = 4 * (32 * (row & 31) + (column & 31));
    const patch = BOUNDS_PER_PATCH * (4 * ((row & 31) >> 3) + ((column & 31) >> 3));
    return {
      height: shape[at] + shape[at + 1],
      normal: [shape[at + 2], shape[at + 3]],
      bounds: [bounds[patch], bounds[patch + 1]],
      leaves: cover[at],
      treetop: (cover[at + 2] / 255) * CANOPY_SCALE_METRES,
      species: species[at / 4] % CANOPY_SPECIES,
      grass: biome[at],
      flow: biome[at + 1],
    };
  };
}

/** The texels on both sides of the two borders that meet at the tile corner nearest to a place. */
function alongBorders(level, place) {
  const step = 2 ** level;
  const [x, z] = [place.x, place.z].map((metres) => Math.round(metres / (32 * step)) * 32 * step);
  return Array.from({ length: 60 }, (_, index) => (index - 30) * step).flatMap((along) => [
    [x - step, z + along],
    [x, z + along],
    [x + along, z - step],
    [x + along, z],
  ]);
}

describe.each(SCENES)('in the %s scene', (scene) => {
  const recipe = recipeOf(scene);
  const { heightAt } = createRelief(recipe.land);
  const texelAt = groundMapOf(recipe);
  const jobs = [
    { kind: 'ground', level: 0, x: 1, z: -1 },
    { kind: 'ground', level: 1, x: -1, z: 0 },
    { kind: 'ground', level: 4, x: 0, z: -1 },
  ];

  test('a ground tile is the same in any order, from any worker and in a used buffer', () => {
    const [one, other] = [runnerFor(recipe), runnerFor(recipe)];
    const first = jobs.map((job) => one(job).buffer);
    const again = [2, 1, 0].map((index) => other({ ...jobs[index], spare: first[(index + 1) % 3].slice() }).buffer);
    expect(again.toReversed().map((buffer, index) => isSame(buffer, first[index]))).toEqual([true, true, true]);
    expect(isSame(runnerFor(recipeOf(scene, { seed: 5 }))(jobs[2]).buffer, first[2])).toBe(false);
  });

  test.each([...LEVELS.map((level) => [level, HOME]), [0, FAR_OUT]])(
    'level %i has the true height and slope on both sides of a border near %o',
    (level, place) => {
      const step = 2 ** level;
      const faults = alongBorders(level, place).filter(([x, z]) => {
        const { height, normal } = texelAt(level, x, z);
        const up = Math.sqrt(1 - normal[0] ** 2 - normal[1] ** 2);
        // A normal stands square to the line between its neighbours, whichever tile they are in.
        const offSquare = (along, dx, dz) =>
          along + (up * (texelAt(level, x + dx, z + dz).height - texelAt(level, x - dx, z - dz).height)) / (2 * step);
        const errors = [height - heightAt(x, z), offSquare(normal[0], step, 0), offSquare(normal[1], 0, step)];
        return !errors.every((error) => Math.abs(error) < 1e-4);
      });
      expect(faults).toEqual([]);
    },
  );

  test('a patch’s bounds hold its far edge, which is in the next tile', () => {
    const faults = LEVELS.flatMap((level) =>
      alongBorders(level, HOME).filter(([x, z]) => {
        const [low, high] = texelAt(level, x, z).bounds;
        const { height } = texelAt(level, x + 2 ** level, z + 2 ** level);
        return !(height > low - 1e-4 && height < high + 1e-4);
      }),
    );
    expect(faults).toEqual([]);
  });

  test('levels agree where their texels meet: on height, and the near ones on flow', () => {
    for (const level of LEVELS.slice(1)) {
      const spots = Array.from({ length: 900 }, (_, at) =>
        [(at % 30) - 15, Math.floor(at / 30) - 15].map((texels) => texels * 2 ** level),
      );
      const gaps = (name) =>
        spots.map(([x, z]) => Math.abs(texelAt(level, x, z)[name] - texelAt(level - 1, x, z)[name]));
      expect(Math.max(...gaps('height'))).toBe(0);
      if (level === 1) expect(Math.max(...gaps('flow'))).toBe(0);
    }
  });
});

test('the shade of trees and the grass change no faster across a tile border than inside a tile', () => {
  const texelAt = groundMapOf(recipeOf('forest', {}, { woodland: { threshold: -0.3 } }));
  const changeAcross = (name, line) =>
    Array.from({ length: 64 }, (_, index) => index - 32).reduce(
      (sum, along) =>
        sum +
        Math.abs(texelAt(0, 64 + line, along)[name] - texelAt(0, 63 + line, along)[name]) +
        Math.abs(texelAt(0, 64 + along, line)[name] - texelAt(0, 64 + along, line - 1)[name]),
      0,
    );
  for (const name of ['leaves', 'grass']) {
    const inside = Math.max(...[-12, -9, 9, 12].map((line) => changeAcross(name, line)));
    expect(inside).toBeGreaterThan(100);
    expect(changeAcross(name, 0)).toBeLessThan(1.3 * inside);
  }
});

test('no grass grows under water or on snow, and a meadow is thick with it', () => {
  const recipe = recipeOf('forest', {}, { plants: [] });
  const { water, shore, subalpine, snow } = recipe.land.levels;
  const texelAt = groundMapOf(recipe);
  const texels = Array.from({ length: 4096 }, (_, at) => texelAt(2, 4 * (at % 64) - 128, 4 * (at >> 6) - 128));
  const grassOn = (where) => texels.filter(where).map(({ grass }) => grass);
  const isMeadow = ({ height, normal }) => height > shore + 1 && height < subalpine && Math.hypot(...normal) < 0.3;
  expect(Math.max(...grassOn(({ height }) => height < water))).toBe(0);
  expect(Math.max(...grassOn(({ height }) => height > snow))).toBe(0);
  expect(Math.min(...grassOn(isMeadow))).toBeGreaterThan(200);
});

test('the clipmap has the height and the species of each tree that nothing overtops', () => {
  const recipe = recipeOf('forest');
  const texelAt = groundMapOf(recipe);
  const names = recipe.flora.plants.filter(({ placement }) => placement === 'woodland').map(({ name }) => name);
  const trees = plantsIn(new Habitat(recipe), { minX: -10, maxX: 170, minZ: -10, maxZ: 170 }).filter(
    ({ entry, variant }) => names.includes(entry.name) && ageOf(entry, variant) !== 'snag',
  );
  const tallest = trees.filter(
    (tree) =>
      // The top of a narrow crown can fall between the texels.
      formOf(tree.entry).crown * tree.size * tree.stretch > 1.1 &&
      Math.min(tree.x, tree.z) > 0 &&
      Math.max(tree.x, tree.z) < 160 &&
      trees.every(
        (other) =>
          other === tree ||
          other.size < 0.85 * tree.size ||
          Math.hypot(other.x - tree.x, other.z - tree.z) > 1.2 + formOf(other.entry).crown * other.size * other.stretch,
      ),
  );
  expect(new Set(tallest.map(({ entry }) => entry.name)).size).toBe(names.length);
  for (const { x, z, size, entry } of tallest) {
    const { treetop, species } = texelAt(0, Math.round(x), Math.round(z));
    expect(names[species]).toBe(entry.name);
    expect(treetop).toSatisfy((metres) => metres > 0.7 * size && metres < size + 0.35);
  }
});
