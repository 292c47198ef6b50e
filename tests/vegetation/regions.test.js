import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { settingsFrom } from '../../scripts/core/attributes';
import { viewGroundTile } from '../../scripts/features/terrain/sim/ground-tile';
import { regionsAttributes } from '../../scripts/features/vegetation/region-attributes';
import { floraAttributes, Habitat } from '../../scripts/features/vegetation/sim';
import { squareArea } from '../../scripts/features/vegetation/sim/placed-plant';
import { blendSoundscape, createSoundscape } from '../../scripts/features/vegetation/sim/regions/soundscape';
import { leavesOf, withValue } from '../attributes/support/variations.js';
import { plantsIn, recipeOf, runnerFor } from '../terrain/support.js';

const seeds = fc.integer({ min: 0, max: 2 ** 31 });
const metres = fc.integer({ min: -1e6, max: 1e6 });
const holds = (numRuns, ...rest) => fc.assert(fc.property(...rest), { seed: 7, numRuns });
const highlands = (seed) => new Habitat(recipeOf('highlands', { seed }));
const line = (count, at) => Array.from({ length: count }, (_, step) => at(step));

/** Low, dry hills, shared out by climate alone. */
const plain = (seed, flora) => new Habitat(recipeOf('forest', { seed, levels: { water: -50, shore: -49 } }, flora));
const CORNERS = [0.3, 0.7].flatMap((warmth) =>
  [0.3, 0.7].map((wetness) => ({ name: `${warmth} ${wetness}`, likes: { warmth, wetness } })),
);

describe('the highlands', () => {
  test('give a spot the same shares, adding up to 1, whatever was asked before', () => {
    holds(3, seeds, metres, metres, (seed, x, z) => {
      const spots = line(40, (step) => [x + 61.3 * step, z + 900 * Math.sin(step)]);
      const [first, second] = [highlands(seed), highlands(seed)];
      const forwards = spots.map((spot) => [...first.country.sharesAt(...spot)]);
      second.country.assume(...spots.at(-1), 900);
      second.country.forget();
      const backwards = spots.toReversed().map((spot) => [...second.country.sharesAt(...spot)]);
      expect(backwards.toReversed()).toEqual(forwards);
      for (const shares of forwards) expect(shares.reduce((sum, share) => sum + share)).toBeCloseTo(1, 5);
    });
  });

  test('have every region within 5 km, each at its own heights, and none on half the land', () => {
    holds(3, seeds, (seed) => {
      const { country, heightAt } = highlands(seed);
      const counts = new Map(country.regions.map((region) => [region, 0]));
      for (const [x, z] of line(1600, (step) => [250 * (step % 40) - 5000, 250 * Math.floor(step / 40) - 5000])) {
        const height = heightAt(x, z, 128);
        country.assume(x, z, height);
        const region = country.regionAt(x, z);
        counts.set(region, counts.get(region) + 1);
        expect(height).toSatisfy((y) => y > region.likes.heights[0] - 50 && y < region.likes.heights[1] + 50);
      }
      expect(Math.min(...counts.values())).toBeGreaterThan(4);
      expect(Math.max(...counts.values())).toBeLessThan(800);
    });
  });

  test('keep reeds to slack water and river boulders to rapids', () => {
    const everywhere = { form: 'reeds', biome: 'any', aboveWater: [-2, 0], density: 0.05, highestZone: 'snow' };
    const plants = [
      { ...everywhere, name: 'slack', current: [0, 0.5] },
      { ...everywhere, name: 'swift', current: [0.5, 20] },
    ];
    const terrain = new Habitat(recipeOf('highlands', {}, { plants, regions: [] }));
    const { network, water } = terrain.relief;
    const { course } = network.layers[0].near(0, 0).find((node) => node.catchment > 1 && node.course.length > 0);
    const { x, z } = course.spotAt(course.length / 2);
    const found = plantsIn(terrain, squareArea(x, z, 0, 150)).map((plant) => {
      terrain.heightAt(plant.x, plant.z);
      return `${plant.entry.name} ${Math.hypot(water.flowX, water.flowZ) > 0.5}`;
    });
    expect([...new Set(found)].sort()).toEqual(['slack false', 'swift true']);
  });
});

describe('on a straight walk', () => {
  const walk = (seed, x, z) => {
    const { country } = plain(seed, { regions: CORNERS, plants: [] });
    return line(5000, (step) => [...country.sharesAt(x + 2.4 * step, z + 1.8 * step)]);
  };
  const runsOf = (values) =>
    values
      .flatMap((value, at) => (value === values[at - 1] ? [] : [at]))
      .map((at, index, starts) => ({ value: values[at], steps: (starts[index + 1] ?? values.length) - at }));
  const median = (runs) => runs.map(({ steps }) => steps).sort((a, b) => a - b)[runs.length >> 1];

  test('at 3 m a second, a region lasts a few minutes and becomes the next over tens of metres', () => {
    holds(6, seeds, metres, metres, (seed, x, z) => {
      const shares = walk(seed, x, z);
      const leading = runsOf(shares.map((one) => one.indexOf(Math.max(...one))));
      const borders = runsOf(shares.map((one) => Math.max(...one) < 0.97)).filter(({ value }) => value);
      const jumps = shares.slice(1).flatMap((one, at) => one.map((share, region) => share - shares[at][region]));
      expect(median(leading)).toSatisfy((seconds) => seconds > 90 && seconds < 420);
      expect(3 * median(borders)).toSatisfy((across) => across > 25 && across < 100);
      expect(Math.max(...jumps)).toBeLessThan(0.2);
    });
  });
});

describe('a region’s plants', () => {
  const tree = { form: 'pine', placement: 'woodland', highestZone: 'snow', ages: { veterans: 0 } };
  const herb = { form: 'fern', biome: 'any', highestZone: 'snow', density: 0.02, clustering: 0 };
  const flora = {
    climate: { across: 100, blend: 20 },
    plants: [
      { ...tree, name: 'giant' },
      { ...tree, name: 'fir' },
      { ...herb, name: 'sorrel' },
      { ...herb, name: 'daisy' },
    ],
    regions: [
      { name: 'cold', likes: { warmth: 0 }, plants: [{ name: 'giant' }], woodland: { cover: 1, spacing: 15 } },
      { name: 'hot', likes: { warmth: 1 }, plants: [{ name: 'fir' }, { name: 'sorrel' }], woodland: { cover: 0.3 } },
    ],
  };

  test('keep to it, at its spacing and cover, and stand the same however the land is cut up', () => {
    holds(3, seeds, (seed) => {
      const terrain = plain(seed, flora);
      const all = plantsIn(terrain, squareArea(0, 0, 320));
      const named = (name) => all.filter(({ entry }) => entry.name === name);
      const hotness = (name) => named(name).map(({ x, z }) => terrain.country.sharesAt(x, z)[1]);
      // A tree belongs to its cell of the grid, from which it strays by less than half a cell.
      const atCells = (name) =>
        named(name).map(({ x, z }) => terrain.country.sharesAt(3 * Math.round(x / 3), 3 * Math.round(z / 3)).slice());
      expect(Math.min(...atCells('giant').map(([cold]) => cold))).toBeGreaterThan(0);
      expect(Math.min(...atCells('fir').map(([, hot]) => hot), ...hotness('sorrel'))).toBeGreaterThan(0);
      expect(Math.max(...hotness('daisy')) - Math.min(...hotness('daisy'))).toBeCloseTo(1, 5);

      const hotArea = (hotness('daisy').reduce((sum, share) => sum + share) / hotness('daisy').length) * 320 ** 2;
      expect(hotness('giant').length / ((320 ** 2 - hotArea) / 15 ** 2)).toSatisfy((full) => full > 0.55 && full < 1.1);
      expect(hotness('fir').length / (hotArea / 3 ** 2)).toSatisfy((cover) => cover > 0.15 && cover < 0.45);

      const fresh = plain(seed, flora);
      const pieces = line(25, (at) => plantsIn(fresh, squareArea(64 * (4 - (at % 5)), 64 * Math.floor(at / 5), 64)));
      const places = (plants) => plants.map(({ plant, x, z }) => `${plant} ${x} ${z}`).sort();
      expect(places(pieces.flat())).toEqual(places(all));
    });
  });

  test('and its ground’s colours are the same in the farthest tiles as underfoot', () => {
    const colours = ['#ff0000', '#0000ff'].map((rock) => ({ ground: { rock } }));
    const regions = flora.regions.map((region, at) => ({ ...region, ...colours[at] }));
    const terrain = plain(1, { ...flora, regions });
    const run = runnerFor(terrain.recipe);
    for (const level of [0, 4, 8]) {
      const tile = viewGroundTile(run({ kind: 'ground', level, x: 1, z: 0 }).buffer);
      for (let texel = 0; texel < 1024; texel += 7) {
        const [, hot] = terrain.country.sharesAt((32 + (texel % 32)) << level, (texel >> 5) << level);
        expect((tile.regions[4 * (2048 + texel) + 2] / 255) ** 2).toBeCloseTo(hot, 1);
      }
    }
  });
});

test('every attribute of a region changes the land, its plants or its sound', () => {
  const inlandWater = { riverWidth: 4, riverFrequency: 0.004 };
  const written = {
    climate: { across: 100, blend: 20 },
    regions: [
      { name: 'a', likes: { warmth: 0.4, heights: [-2, 9], fromWater: [5, 60] }, plants: [{ name: 'daisy' }] },
      { name: 'b', likes: { warmth: 0.6 } },
    ],
  };
  const plants = [
    { name: 'daisy', biome: 'any' },
    { name: 'fir', form: 'pine', placement: 'woodland' },
  ];
  const { land } = recipeOf('forest', { inlandWater });
  const outcomeOf = (values) => {
    const recipe = { land, flora: settingsFrom(floraAttributes, { ...values, plants }) };
    const terrain = new Habitat(recipe);
    const { regions, cover } = viewGroundTile(runnerFor(recipe)({ kind: 'ground', level: 4, x: 0, z: 0 }).buffer);
    const trees = plantsIn(terrain, squareArea(0, 0, 90)).map(({ x }) => x);
    const sound = blendSoundscape(createSoundscape(), recipe.flora.regions, [0.5, 0.5]);
    return JSON.stringify([regions.join(), cover.join(), trees, sound, recipe.flora.regions.map(({ name }) => name)]);
  };
  const usual = outcomeOf(written);
  const acts = ({ name, path, others }) =>
    (name.endsWith('carpet') ? ['daisy'] : others).some(
      (other) => outcomeOf(withValue(regionsAttributes, written, path, other)) !== usual,
    );
  // With one layer of rivers there are no side streams: the highlands' wetland shows that `brooks` acts.
  const tried = leavesOf(regionsAttributes, written).filter(({ path }) => path[1] !== 1 && path.at(-1) !== 'brooks');
  expect(tried.filter((leaf) => !acts(leaf)).map(({ name }) => name)).toEqual([]);
});

test('a region that brooks suit has more of the highlands than one that needs a river', () => {
  const [byBrooks, byRivers] = [true, false].map((brooks) => {
    const regions = [
      { name: 'wet', likes: { fromWater: [0, 60], brooks } },
      { name: 'dry', likes: { warmth: 1, wetness: 0 } },
    ];
    const { country } = new Habitat(recipeOf('highlands', {}, { regions, plants: [] }));
    return line(300, (step) => country.regionAt(15 * step, 10 * step).name).filter((name) => name === 'wet').length;
  });
  expect(byBrooks).toBeGreaterThan(1.5 * byRivers);
});
