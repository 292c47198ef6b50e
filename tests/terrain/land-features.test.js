import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { between, seededRandom } from '../../scripts/core/math/random';
import { createStage } from '../../scripts/core/stage';
import { EditIndex } from '../../scripts/features/terrain/sim/edit-index';
import { viewGroundTile } from '../../scripts/features/terrain/sim/ground-tile';
import { pulseOf } from '../../scripts/features/terrain/sim/ground-types';
import { createRelief } from '../../scripts/features/terrain/sim/height-field';
import { LandEdits } from '../../scripts/features/terrain/sim/land-edits';
import { StreamedGround } from '../../scripts/features/terrain/streaming/streamed-ground';
import { Habitat } from '../../scripts/features/vegetation/sim/habitat';
import { squareArea } from '../../scripts/features/vegetation/sim/placed-plant';
import { playerOn } from '../player/support.js';
import { plantsIn, recipeOf, runnerFor, WRITTEN } from './support.js';

const random = seededRandom(11);
const SPOTS = Array.from({ length: 6000 }, () => ({ x: between(random, -900, 900), z: between(random, -900, 900) }));
const DRY = { riverWidth: 0, lakes: 0 };
const shareOf = (items, where) => items.filter(where).length / items.length;
const heightsOf = (scene, land) => createRelief(recipeOf(scene, land).land).heightAt;
const glow = new Habitat(recipeOf('glow'));
const smoothAt = heightsOf('glow', { terraces: { step: 0 }, inlandWater: DRY });

function survey(terrain, { x, z }) {
  const slope = terrain.slopeAt(x, z, terrain.heightAt(x, z));
  const height = terrain.heightAt(x, z);
  const { river, lake, flowX, flowZ } = terrain.relief.water ?? {};
  const shares = [...terrain.groundTypes.survey(x, z, height, slope, terrain.relief.water)];
  const types = Object.fromEntries(terrain.recipe.land.groundTypes.map(({ name }, number) => [name, shares[number]]));
  return { x, z, height, slope, river, lake, flowX, flowZ, types };
}

const surveyed = SPOTS.map((spot) => survey(glow, spot));
const { levels, terraces, inlandWater, groundTypes } = glow.recipe.land;

describe('terraces', () => {
  const cut = (written) => heightsOf('glow', { terraces: { ...terraces, ...written }, inlandWater: DRY });
  const isOnStep = (height) => Math.abs(height - terraces.step * (Math.floor(height / terraces.step) + 0.5)) < 1e-6;

  /** The rise of each 10 cm along a line that crosses many cliffs. */
  const risesOf = (heightAt) =>
    Array.from({ length: 8000 }, (_, at) => Math.abs(heightAt(at / 10 + 0.1, 40) - heightAt(at / 10, 40)));

  test('lay most of the land on flat steps, within half a step of its natural height', () => {
    const heightAt = cut({ ramps: 0 });
    expect(shareOf(SPOTS, ({ x, z }) => isOnStep(heightAt(x, z)))).toBeGreaterThan(0.85);
    expect(shareOf(SPOTS, ({ x, z }) => Math.abs(heightAt(x, z) - smoothAt(x, z)) < terraces.step / 2 + 1e-6)).toBe(1);
  });

  test('have cliffs too steep to climb, yet no tear in the ground', () => {
    const steepest = Math.max(...risesOf(glow.heightAt)) / 0.1;
    expect(steepest).toBeGreaterThan(Math.tan((WRITTEN.glow.playerController.steepestSlope * Math.PI) / 180));
    expect(steepest).toBeLessThan((3 * terraces.step) / terraces.cliffWidth);
  });

  test('give way to about the share of ramps that is asked for', () => {
    const cliffs = cut({ ramps: 0 });
    const edges = SPOTS.filter(({ x, z }) => !isOnStep(cliffs(x, z)));
    for (const ramps of [0.2, 0.5, 1]) {
      const heightAt = cut({ ramps });
      const isRamp = ({ x, z }) => Math.abs(heightAt(x, z) - smoothAt(x, z)) < Math.abs(heightAt(x, z) - cliffs(x, z));
      expect(Math.abs(shareOf(edges, isRamp) - ramps)).toBeLessThan(0.15);
    }
  });
});

describe('inland water', () => {
  const rivers = surveyed.filter(({ river }) => river > 0.9);
  const lakes = surveyed.filter(({ lake }) => lake > 0);

  test('rivers run along their beds, and never uphill', () => {
    const downstream = ({ x, z, flowX, flowZ }, metres) => ({ x: x + metres * flowX, z: z + metres * flowZ });
    const rise = (spot) => {
      const { x, z } = downstream(spot, 0.5);
      return (smoothAt(x, z) - smoothAt(spot.x, spot.z)) / 0.5;
    };
    expect(rivers.length).toBeGreaterThan(50);
    expect(Math.max(...rivers.map(rise))).toBeLessThan(0.002);
    expect(shareOf(rivers, (spot) => survey(glow, downstream(spot, 3)).river > 0.7)).toBeGreaterThan(0.95);
  });

  test('beds are as deep as asked, and lakes lie level on their terraces', () => {
    const bankAt = heightsOf('glow', { inlandWater: DRY });
    const depths = surveyed.map(({ x, z, height }) => bankAt(x, z) - height);
    expect(Math.min(...depths)).toBe(0);
    expect(Math.max(...depths)).toBeCloseTo(inlandWater.depth, 6);
    expect(lakes.length).toBeGreaterThan(50);
    expect(shareOf(lakes, ({ x, z }) => Math.abs(bankAt(x + 0.5, z + 0.5) - bankAt(x, z)) < 0.05)).toBeGreaterThan(
      0.98,
    );
  });

  test('a player has water underfoot in rivers and lakes, and not between them', () => {
    const { stage, player, play } = playerOn(new StreamedGround(glow.recipe.land, createStage()));
    const underfoot = (spots) =>
      spots
        .filter(({ height, slope }) => height > levels.water + 1 && slope < 0.2)
        .slice(0, 20)
        .map(({ x, z }) => {
          stage.requests.placement = { x, z };
          play(1 / 60);
          return player.surface;
        });
    expect(new Set(underfoot(rivers))).toEqual(new Set(['water']));
    expect(new Set(underfoot(lakes.filter(({ lake }) => lake > 0.9)))).toEqual(new Set(['water']));
    expect(underfoot(surveyed.filter(({ river, lake }) => river + lake === 0))).not.toContain('water');
  });

  test('the clipmap holds water over a river, and none once the place is levelled', () => {
    const spot = rivers.find(({ height, slope }) => height > levels.water + 1 && slope < 0.2);
    const [x, z] = [Math.round(spot.x), Math.round(spot.z)];
    const waterOver = (edits) => {
      const { buffer } = runnerFor(recipeOf('glow', { edits }))({ kind: 'ground', level: 0, x: x >> 5, z: z >> 5 });
      return -viewGroundTile(buffer).water[4 * (32 * (z & 31) + (x & 31))];
    };
    expect(waterOver([])).toBeGreaterThan(0.2);
    expect(waterOver([{ kind: 'level', x, z, height: spot.height + 2 }])).toBeLessThan(0);
  });
});

describe('ground types', () => {
  const total = ({ types }) => Object.values(types).reduce((sum, share) => sum + share);

  test('share out all of Glow, and each of them leads somewhere', () => {
    expect(surveyed.filter((spot) => !(Math.abs(total(spot) - 1) < 1e-4))).toEqual([]);
    expect(groundTypes.filter(({ name }) => !surveyed.some(({ types }) => types[name] > 0.9))).toEqual([]);
  });

  test.each([
    ['ocean', ({ height }) => height < levels.water],
    ['river', ({ height, river }) => height > levels.water && river > 0.5],
    ['lake', ({ height, river, lake }) => height > levels.water && lake > 0.5 && river === 0],
    ['ridge', ({ height, river, lake, slope }) => height > levels.water + 1 && slope > 1 && river + lake === 0],
  ])('%s lies where its place says', (name, where) => {
    expect(shareOf(surveyed.filter(where), ({ types }) => types[name] > 0.99)).toBe(1);
  });

  test.each([0, 0.15, 0.5, 0.85, 1])('patches with a share of %d cover about that much', (share) => {
    const terrain = new Habitat(recipeOf('hills', { groundTypes: [{ name: 'sand', place: 'patches', share }] }));
    const covered = shareOf(SPOTS, ({ x, z }) => terrain.groundTypes.survey(x, z, 0, 0, null)[0] > 0.5);
    expect(Math.abs(covered - share)).toBeLessThanOrEqual(share % 1 === 0 ? 0 : 0.08);
  });

  test('plants keep to the types that name them, and out of the water and off the cliffs', () => {
    const plants = plantsIn(glow, squareArea(0, 0, 0, 110));
    const isAtHome = (plant) => {
      const { types, river, lake, slope } = survey(glow, plant);
      const homes = groundTypes.filter((type) => type.plants.includes(plant.entry.name));
      return homes.some(({ name }) => types[name] > 0) && river + lake === 0 && slope < 1;
    };
    expect(new Set(plants.map(({ entry }) => entry)).size).toBe(glow.recipe.flora.plants.length);
    expect(shareOf(plants, isAtHome)).toBe(1);
  });

  test('a repaint covers its circle, blends over its feather, and keeps off the grass and the plants', () => {
    const edit = { kind: 'repaint', groundType: 'path', x: 62, z: 22, radius: 10, feather: 4 };
    const terrain = new Habitat(
      recipeOf('forest', { groundTypes: [{ name: 'mud' }, { name: 'path' }], edits: [edit] }),
    );
    const paintAt = (metres) => [survey(terrain, { x: 62 + metres, z: 22 }).types.path, terrain.groundTypes.grass];
    expect([paintAt(10), paintAt(12), paintAt(14)]).toEqual([
      [1, 0],
      [0.5, 0.5],
      [0, 1],
    ]);
    expect(plantsIn(terrain, squareArea(62, 22, 0, 7))).toEqual([]);
    expect(plantsIn(new Habitat(recipeOf('forest')), squareArea(62, 22, 0, 7))).not.toEqual([]);
  });

  test.each(groundTypes)('the glow of $name pulses smoothly within its depth', (type) => {
    const pulses = Array.from({ length: 3000 }, (_, frame) => pulseOf(type, frame / 90));
    const swing = Math.max(...pulses) - Math.min(...pulses);
    expect(Math.max(...pulses)).toBeCloseTo(1, 1);
    expect(swing).toBeLessThanOrEqual(2 * type.pulseDepth + 1e-9);
    expect(swing > 0.9 * type.pulseDepth).toBe(type.pulse !== 'steady');
    expect(Math.max(...pulses.slice(1).map((pulse, frame) => Math.abs(pulse - pulses[frame])))).toBeLessThan(0.05);
  });
});

describe('edits', () => {
  const naturalAt = heightsOf('forest');
  const editsOf = (edits) => recipeOf('forest', { edits }).land.edits;

  test('hold in full inside their radius and not at all past their feather, anywhere in the world', () => {
    const place = fc.oneof(fc.integer({ min: -100, max: 100 }), fc.integer({ min: -1e7, max: 1e7 }));
    const metres = (max) => fc.integer({ min: 1, max });
    const circles = fc.record({ x: place, z: place, radius: metres(250), feather: metres(100) });
    const holds = (circle, bearing) => {
      const added = (kind, range) => {
        const edits = new LandEdits([{ ...circle, kind, height: 7 }]);
        return edits.reshape(circle.x + range * Math.cos(bearing), circle.z + range * Math.sin(bearing), 2);
      };
      const { radius, feather } = circle;
      const heights = [radius, radius + feather / 2, radius + feather].map((range) => added('raise', range));
      expect([...heights, added('level', radius), added('clear', 0)]).toEqual(
        [9, 5.5, 2, 7, 2].map((height) => expect.closeTo(height, 5)),
      );
    };
    fc.assert(fc.property(circles, metres(360), holds), { seed: 1, numRuns: 150 });
  });

  test('apply in the order written', () => {
    const [level, raise] = [
      { kind: 'level', height: 4 },
      { kind: 'raise', height: 1 },
    ];
    const heightAfter = (...edits) => heightsOf('forest', { edits });
    expect([heightAfter(level, raise)(1, 1), heightAfter(raise, level)(1, 1)]).toEqual([5, 4]);
    expect(heightAfter(level, raise)(20, 1)).toBe(naturalAt(20, 1));
  });

  test('cost a spot only those that are near it, however many there are', () => {
    const looksFor = (count) => {
      const edits = new EditIndex(editsOf(SPOTS.slice(0, count).map((spot) => ({ kind: 'raise', ...spot }))));
      return SPOTS.slice(3000).reduce((looks, { x, z }) => looks + edits.near(x, z).length, 0) / 3000;
    };
    expect(looksFor(3000)).toBeLessThan(12 * looksFor(300));
    expect(looksFor(3000)).toBeLessThan(5);
  });

  test('the flow map leaves the heights as they are, and follows an edit', () => {
    const [plain, dug] = [[], [{ kind: 'raise', x: 60, z: 60, radius: 2, feather: 20, height: -15 }]].map(
      (edits) => new Habitat(recipeOf('forest', { edits })),
    );
    expect(dug.flowAt(60, 60)).toBeGreaterThan(plain.flowAt(60, 60) + 0.2);
    expect([plain.heightAt(60, 60), plain.heightAt(63, 58)]).toEqual([naturalAt(60, 60), naturalAt(63, 58)]);
  });
});

test('a spot pays only for the edits near it, so ten times as many cost no more than ten times as much', () => {
  const lookupsWith = (count) => {
    const editAt = ({ x, z }) => ({ kind: 'raise', x, z, radius: 8, feather: 4, height: 1 });
    const edits = new EditIndex(SPOTS.slice(0, count).map(editAt));
    const lookups = SPOTS.slice(1000).reduce((sum, { x, z }) => sum + edits.near(x, z).length, 0);
    return lookups / 5000;
  };
  const [few, many] = [lookupsWith(100), lookupsWith(1000)];
  expect(few).toBeGreaterThan(0);
  expect(many).toBeLessThan(11 * few);
  expect(many).toBeLessThan(3);
});
