import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { between, seededRandom } from '../../scripts/core/math/random';
import { QUALITY_TIERS } from '../../scripts/core/quality';
import { CANOPY_SCALE_METRES } from '../../scripts/features/terrain/sim/ground-tile';
import { PADDING_METRES, PaddedFrustum } from '../../scripts/features/terrain/sim/padded-frustum';
import { Habitat } from '../../scripts/features/vegetation/sim/habitat';
import { squareArea } from '../../scripts/features/vegetation/sim/placed-plant';
import { placeWoodland } from '../../scripts/features/vegetation/sim/woodland';
import { HEADINGS, joinsRound, NO_HORIZON, patchesIn } from './patches.js';
import { isInSight, isOnScreen, recipeOf, streamOf, viewFrom } from './support.js';

const within = (min, max) => fc.double({ min, max, noNaN: true });

test('a cone that still covers the view shows every corner of the screen', () => {
  const turns = fc.tuple(within(0, 360), within(-85, 85), within(-4, 4), within(-4, 4));
  const steps = fc.tuple(within(-0.3, 0.3), within(-0.3, 0.3), within(-0.3, 0.3));
  const tangents = fc.tuple(within(0.3, 1.8), within(0.3, 1.5));
  const showsCorners = ([heading, pitch, turn, nod], [x, y, z], [wide, tall], depth) => {
    const frustum = new PaddedFrustum();
    frustum.aim(viewFrom({ x: 0, y: 0, z: 0 }, heading, pitch, wide, tall));
    const view = viewFrom({ x, y, z }, heading + turn, pitch + nod, wide, tall);
    fc.pre(frustum.covers(view));
    return [0, 1, 2, 3].every((corner) => {
      const [across, above] = [corner & 1 ? wide : -wide, corner & 2 ? tall : -tall];
      const at = (axis) =>
        view.eye[axis] + depth * (view.forward[axis] + across * view.right[axis] + above * view.up[axis]);
      return frustum.showsBox(at('x'), at('y'), at('z'), 0, 0);
    });
  };
  fc.assert(fc.property(turns, steps, tangents, within(0.1, 1500), showsCorners), { seed: 1, numRuns: 1500 });
});

test('a cone leaves out what is behind, and gives up when the head turns away', () => {
  const frustum = new PaddedFrustum();
  frustum.aim(viewFrom({ x: 0, y: 0, z: 0 }, 0));
  expect([frustum.showsBox(20, 0, 0, 1, 1), frustum.showsBox(-20, 0, 0, 1, 1)]).toEqual([true, false]);
  expect(frustum.covers(viewFrom({ x: 0, y: 0, z: 0 }, 10))).toBe(false);
});

// Glow's groves are few and far between, so its trees are looked for farther out.
describe.each([
  ['forest', { x: -40, z: -20 }, 130],
  ['glow', { x: 0, z: 0 }, 270],
])('in the %s scene', (scene, home, treeReach) => {
  const terrain = new Habitat(recipeOf(scene));
  const { heightAt } = terrain;
  const { water } = terrain.recipe.land.levels;
  const { chunks, settle } = streamOf(recipeOf(scene, {}, { density: 0 }));
  const eyeAt = (x, z) => ({ x, y: Math.max(heightAt(x, z) + 1.6, water + 0.45), z });
  const random = seededRandom(7);
  const eyes = Array.from({ length: 5 }, () =>
    eyeAt(home.x + between(random, -30, 30), home.z + between(random, -30, 30)),
  );
  beforeAll(() => {
    settle(eyes[0]);
    // The stream is on `low`. The finest tier's horizon allows the least for error.
    chunks.horizon.landDetail = QUALITY_TIERS.high.landDetail;
  });

  const cull = (view, options) => patchesIn(chunks, view, options);

  /** Spread evenly over the screen rather than over the land, so most are near. */
  function spotsAround({ x, z }, count, heightOf) {
    return Array.from({ length: count }, () => {
      const [range, bearing] = [2 * 600 ** random(), 7 * random()];
      const spot = { x: x + range * Math.cos(bearing), z: z + range * Math.sin(bearing) };
      return { ...spot, y: heightOf(spot.x, spot.z) };
    });
  }

  function expectOnePatchUnderEach(spots, eye, options) {
    const seen = spots.filter((spot) => isInSight(heightAt, eye, spot));
    expect(seen.length).toBeGreaterThan(0);
    for (const [index, heading] of HEADINGS.entries()) {
      const view = viewFrom(eye, heading, 20 - 12 * index);
      const { over } = cull(view, options);
      expect(seen.filter((spot) => isOnScreen(view, spot) && over(spot.x, spot.z).length !== 1)).toEqual([]);
    }
  }

  test.each([QUALITY_TIERS.low, QUALITY_TIERS.medium])(
    'on $name, all the land in sight lies under exactly one patch',
    (quality) => {
      for (const eye of eyes) {
        settle(eye);
        expectOnePatchUnderEach(spotsAround(eye, 1000, heightAt), eye, { quality });
      }
    },
  );

  test('the horizon saves patches', () => {
    settle(eyes[0]);
    const count = (options) => HEADINGS.flatMap((heading) => cull(viewFrom(eyes[0], heading), options).patches).length;
    expect(count()).toBeLessThan(0.8 * count({ horizon: NO_HORIZON }));
  });

  test.each(Object.values(QUALITY_TIERS))('on $name, levels meet only the next, and with no crack', (quality) => {
    const eye = eyes[0];
    settle(eye);
    const { joins, faults } = joinsRound(chunks, eye, quality);
    expect(joins).toBeGreaterThan(1000);
    expect(faults).toEqual([]);
  });

  test('land hides many treetops but none in sight, and woods seldom hide one that clears every crown', () => {
    const tally = { inSight: 0, hiddenByLand: 0, outOfSight: 0, saved: 0, clear: 0, hiddenByWoods: 0 };
    for (const eye of eyes) {
      settle(eye);
      chunks.horizon.follow({ eye, paddingMetres: PADDING_METRES }, chunks.groundRevision);
      const trees = [];
      placeWoodland(terrain, squareArea(eye.x, eye.z, 0, treeReach), (tree) => trees.push({ ...tree }));
      const crownTopAt = (x, z) => {
        const away = Math.max(Math.abs(x - eye.x), Math.abs(z - eye.z));
        const level = [75, 150, Infinity].findIndex((reach) => away < reach);
        const [column, row] = [Math.round(x / 2 ** level), Math.round(z / 2 ** level)];
        const { shape, cover } = chunks.ground[level].get(column >> 5, row >> 5);
        const at = 4 * (32 * (row & 31) + (column & 31));
        return Math.hypot(x - eye.x, z - eye.z) < 8
          ? -Infinity
          : shape[at] + (cover[at + 2] / 255) * CANOPY_SCALE_METRES;
      };
      for (const { x, y, z, size } of trees.filter(({ rank }) => rank < 0.7)) {
        const top = { x, y: y + size, z };
        const hidden = (behindWoods) => chunks.horizon.hides(x, z, 0.25 * size, top.y, behindWoods);
        if (!isInSight(heightAt, eye, top)) {
          tally.outOfSight++;
          tally.saved += hidden(false);
          continue;
        }
        const clear = isInSight(crownTopAt, eye, { ...top, y: top.y + 0.3 });
        tally.inSight++;
        tally.hiddenByLand += hidden(false);
        tally.clear += clear;
        tally.hiddenByWoods += clear && hidden(true);
      }
    }
    expect(tally.clear).toBeGreaterThan(100);
    expect(tally.hiddenByLand).toBe(0);
    expect(tally.saved / tally.outOfSight).toBeGreaterThan(0.2);
    expect(tally.hiddenByWoods / tally.clear).toBeLessThan(0.02);
  });

  test('all the water in sight is drawn, for a swimmer over the deep and from the land around', () => {
    const grid = Array.from({ length: 900 }, (_, at) => ({
      x: 12 * (at % 30) - 180,
      z: 12 * Math.floor(at / 30) - 180,
    }));
    const deepest = grid.reduce((a, b) => (heightAt(a.x, a.z) < heightAt(b.x, b.z) ? a : b));
    const ashore = grid
      .filter(({ x, z }) => heightAt(x, z) > water + 1)
      .sort((a, b) => Math.hypot(a.x - deepest.x, a.z - deepest.z) - Math.hypot(b.x - deepest.x, b.z - deepest.z));
    for (const { x, z } of [deepest, ashore[0], ashore[6]]) {
      const eye = eyeAt(x, z);
      settle(eye);
      const wet = spotsAround(eye, 1500, () => water).filter((spot) => heightAt(spot.x, spot.z) < water - 0.5);
      expectOnePatchUnderEach(wet, eye, { ceiling: water + 0.6 });
    }
  });
});
