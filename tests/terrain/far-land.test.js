import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { seededRandom } from '../../scripts/core/math/random';
import { QUALITY_TIERS } from '../../scripts/core/quality';
import { FINEST_READ_METRES, PATCH_SQUARES } from '../../scripts/features/terrain/sim/ground-tile';
import { createRelief } from '../../scripts/features/terrain/sim/height-field';
import { levelReach } from '../../scripts/features/terrain/sim/land-patches';
import { groundLevelsFor, heldMetres, MOST_REACH_METRES } from '../../scripts/features/terrain/sim/land-reach';
import { highestWithin } from './highest-within.js';
import { HEADINGS, joinsRound, NO_HORIZON, patchesIn } from './patches.js';
import { isInSight, isOnScreen, recipeOf, streamOf, viewFrom } from './support.js';

const TIERS = Object.values(QUALITY_TIERS);

test('the forest keeps its five levels', () => {
  expect(groundLevelsFor(recipeOf('forest').land.reach)).toBe(5);
});

test('at any reach, each level holds the tiles that its patches and its shaders read', () => {
  const holds = (reach, quality) => {
    const levels = groundLevelsFor(reach);
    const diagonal = (level) => PATCH_SQUARES * Math.SQRT2 * 2 ** level;
    expect(heldMetres(levels - 1, levels, reach)).toBeGreaterThan(reach + diagonal(levels - 1));
    for (let level = 0; level < levels - 1; level++) {
      const drawn = levelReach(level, levels, quality) + diagonal(level + 1);
      expect(heldMetres(level, levels, reach)).toBeGreaterThan(Math.max(drawn, FINEST_READ_METRES * 2 ** level));
    }
  };
  fc.assert(fc.property(fc.integer({ min: 1500, max: MOST_REACH_METRES }), fc.constantFrom(...TIERS), holds), {
    seed: 1,
  });
});

const REACH = 6000;
const recipe = recipeOf('highlands', { reach: REACH, inlandWater: { riverWidth: 0 }, edits: [] }, { density: 0 });
const { heightAt } = createRelief(recipe.land);
const { chunks, settle } = streamOf(recipe);
const roughHeightAt = (x, z) => heightAt(x, z, 17);

describe.each([
  ['on a summit', 1],
  ['in a valley', -1],
])('%s', (_, way) => {
  const { x, z } = highestWithin((x, z) => way * roughHeightAt(x, z), 1800);
  const eye = { x, y: Math.max(heightAt(x, z), 0) + 12, z };
  beforeAll(() => {
    settle(eye);
    chunks.horizon.landDetail = QUALITY_TIERS.high.landDetail;
  });

  test('all the mountains in sight lie under exactly one patch', () => {
    const random = seededRandom(3);
    // A crag beside the eye is too small for the rough heights, and hides much.
    const seenHeightAt = (atX, atZ) => (Math.hypot(atX - x, atZ - z) < 100 ? heightAt : roughHeightAt)(atX, atZ);
    const spots = Array.from({ length: 500 }, () => {
      const [range, bearing] = [300 * (REACH / 300) ** random(), 7 * random()];
      const spot = { x: x + range * Math.cos(bearing), z: z + range * Math.sin(bearing) };
      return { ...spot, y: roughHeightAt(spot.x, spot.z) + 1 };
    }).filter((spot) => isInSight(seenHeightAt, eye, spot));
    expect(spots.filter((spot) => Math.hypot(spot.x - x, spot.z - z) > 1500).length).toBeGreaterThan(5);
    for (const heading of HEADINGS) {
      const view = viewFrom(eye, heading, -10 * way);
      const { over } = patchesIn(chunks, view);
      expect(spots.filter((spot) => isOnScreen(view, spot) && over(spot.x, spot.z).length !== 1)).toEqual([]);
    }
  });

  if (way > 0) {
    test.each([QUALITY_TIERS.low, QUALITY_TIERS.medium])('on $name, levels meet with no crack', (quality) => {
      const { joins, faults } = joinsRound(chunks, eye, quality);
      expect(joins).toBeGreaterThan(1000);
      expect(faults).toEqual([]);
    });
  } else {
    test('its sides hide much of the land behind them', () => {
      const beyond = (options) =>
        HEADINGS.flatMap((heading) => patchesIn(chunks, viewFrom(eye, heading), options).patches).filter(
          (patch) => Math.hypot(patch.x - x, patch.z - z) > 3000,
        );
      expect(beyond().length).toBeLessThan(0.7 * beyond({ horizon: NO_HORIZON }).length);
    });
  }
});
