import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { settingsFrom } from '../../scripts/core/attributes';
import { landAttributes } from '../../scripts/features/terrain/land-attributes';
import { EditIndex } from '../../scripts/features/terrain/sim/edit-index';
import { footprintOf } from '../../scripts/features/terrain/sim/footprint';
import { createRelief } from '../../scripts/features/terrain/sim/height-field';
import { Route } from '../../scripts/features/terrain/sim/paths/route';
import { changesBetween, discsChangedBy } from '../../scripts/features/terrain/streaming/recipe-changes';
import { Habitat } from '../../scripts/features/vegetation/sim';
import { squareArea } from '../../scripts/features/vegetation/sim/placed-plant';
import { readSceneOnDisk } from '../../scripts/tools/cli/scene-on-disk';
import { userFolder } from '../tools/cli/support';
import { plantsIn, recipeOf } from './support';

const within = (min, max) => fc.integer({ min, max });
const landOf = (written) => settingsFrom(landAttributes, written);
const reliefOf = (written) => createRelief(landOf(written));
const FLAT = {
  hills: { height: 0 },
  streams: { depth: 0 },
  mountains: { height: 0, foothillHeight: 0, valleyDepth: 0 },
};
const DRY = { levels: { water: -100, shore: -99 } };

/** It turns by up to so many degrees at each point. */
const pathTurning = (degrees) =>
  fc
    .tuple(
      within(-400, 400),
      within(-400, 400),
      fc.array(fc.tuple(within(-degrees, degrees), within(15, 70)), { minLength: 2, maxLength: 5 }),
    )
    .map(([x, z, legs]) => {
      const path = [[x, z]];
      let bearing = x;
      for (const [turn, metres] of legs) {
        bearing += (turn * Math.PI) / 180;
        path.push([path.at(-1)[0] + metres * Math.cos(bearing), path.at(-1)[1] + metres * Math.sin(bearing)]);
      }
      return path;
    });

/** Spots along a path, each with a function that gives those beside it. */
function along(path, metres) {
  const { xs, zs, last } = Route.through(path, 0.5).evenly(metres);
  return Array.from({ length: last - 1 }, (_, before) => {
    const [north, east] = [xs[before + 2] - xs[before], zs[before + 2] - zs[before]];
    const run = Math.hypot(north, east);
    return (aside = 0) => [xs[before + 1] - (aside * east) / run, zs[before + 1] + (aside * north) / run];
  });
}

test('a raise along a path passes through its points, and is as high where it crosses itself as anywhere', () => {
  fc.assert(
    fc.property(pathTurning(170), within(1, 30), (path, radius) => {
      const { heightAt } = reliefOf({ ...FLAT, edits: [{ kind: 'raise', path, radius, feather: 5, height: 3 }] });
      for (const point of path) expect(heightAt(...point)).toBeCloseTo(3, 6);
      for (const beside of along(path, 3)) {
        expect(heightAt(...beside(0.6 * radius))).toBeCloseTo(3, 2);
        expect(heightAt(...beside(radius + 2))).toBeLessThanOrEqual(3 + 1e-9);
      }
      expect(heightAt(path[0][0] + 600, path[0][1])).toBeCloseTo(0, 9);
    }),
    { seed: 1, numRuns: 25 },
  );
});

test('a spot pays no more for a path that is a hundred times as long', () => {
  const piecesBy = (points) => {
    const path = Array.from({ length: points }, (_, at) => [30 * at, 20 * (at % 2)]);
    const index = new EditIndex(landOf({ edits: [{ kind: 'trail', path }] }).edits.map(footprintOf));
    return index.near(150, 20)[0].pieces.length;
  };
  expect(piecesBy(1000)).toBe(piecesBy(10));
  expect(piecesBy(1000)).toBeLessThan(20);
});

describe('a trail', () => {
  const ROUGH = { ...DRY, bumps: [{ frequency: 0.09, height: 0.7 }] };

  test('is level across, smoother along than the land, and has no steps in its banks', () => {
    fc.assert(
      fc.property(pathTurning(50), within(0, 99), (path, seed) => {
        const [bare, worn] = [[], [{ kind: 'trail', path }]].map(
          (edits) => reliefOf({ ...ROUGH, seed, edits }).heightAt,
        );
        const spots = along(path, 1);
        for (const beside of spots) {
          expect(Math.abs(worn(...beside(0.7)) - worn(...beside(-0.7)))).toBeLessThan(0.08);
          for (let aside = 1; aside < 6; aside += 0.9)
            expect(Math.abs(worn(...beside(aside)) - worn(...beside(aside + 0.01)))).toBeLessThan(0.05);
        }
        const bumpiness = (heightAt) =>
          spots
            .map((beside) => heightAt(...beside()))
            .slice(10, -10)
            .reduce((sum, height, at, all) => sum + Math.abs((all[at - 1] + all[at + 1]) / 2 - height || 0), 0);
        expect(bumpiness(worn)).toBeLessThan(0.5 * bumpiness(bare));
      }),
      { seed: 2, numRuns: 15 },
    );
  });

  test('has nothing growing on it, and leaves the woods beside it standing', () => {
    const path = [
      [20, 20],
      [100, 20],
    ];
    const area = squareArea(60, 20, 0, 30);
    const [before, after] = [[], [{ kind: 'trail', path }]].map((edits) =>
      plantsIn(new Habitat(recipeOf('forest', { edits })), area),
    );
    const inBand = (plants, from, to) => plants.filter(({ z }) => Math.abs(z - 20) >= from && Math.abs(z - 20) < to);
    const trees = (plants) => inBand(plants, 5, 30).filter(({ entry }) => entry.placement === 'woodland').length;
    expect(inBand(before, 0, 0.75).length).toBeGreaterThan(10);
    expect(inBand(after, 0, 0.75)).toEqual([]);
    expect(trees(after)).toBe(trees(before));
  });

  test('that has one point moved changes the land, and is remade, only round that point', () => {
    const path = Array.from({ length: 60 }, (_, at) => [25 * at, 15 * (at % 3)]);
    const [before, after] = [path, path.with(30, [750, 40])].map((points) =>
      recipeOf('forest', { edits: [{ kind: 'trail', path: points }] }),
    );
    const discs = changesBetween(before, after).flatMap(discsChangedBy);
    expect(Math.max(...discs.map(({ x, radius }) => Math.abs(x - 750) + radius))).toBeLessThan(200);
    const [old, fresh] = [before, after].map(({ land }) => createRelief(land).heightAt);
    const changed = along(path, 4)
      .map((beside) => beside(1))
      .filter((spot) => Math.abs(old(...spot) - fresh(...spot)) > 1e-9);
    expect(changed.length).toBeGreaterThan(3);
    for (const [x, z] of changed)
      expect(discs.some((disc) => Math.hypot(disc.x - x, disc.z - z) < disc.radius)).toBe(true);
  });
});

describe('a routed river', () => {
  /** The water's level at a spot, or nothing on dry land. */
  function surfaceOf({ heightAt, water }, x, z) {
    const height = heightAt(x, z);
    return water.depth > 0 ? height + water.depth : undefined;
  }

  test.each([
    ['alone', {}],
    ['among generated ones', { inlandWater: { riverWidth: 8, lakes: 0.1 } }],
  ])('%s is wet all along, never climbs, and is held by its banks', (_, more) => {
    fc.assert(
      fc.property(pathTurning(60), within(0, 99), within(2, 14), (path, seed, width) => {
        const relief = reliefOf({ ...DRY, ...more, seed, edits: [{ kind: 'river', path, width }] });
        const { channel } = relief.network.routed[0];
        expect(channel.route.length).toBeGreaterThan(Route.through(path, 1).length - 45);
        let level = Number.POSITIVE_INFINITY;
        for (let at = 0; at <= channel.last; at++) {
          const { x, z } = channel.spotAt(at);
          const surface = surfaceOf(relief, x, z);
          expect(surface).toBeLessThan(level + 0.05);
          level = surface;
          // Whichever way one wades out, the first dry land is at the level of the last water.
          const [north, east] = [0.05 * Math.cos(at), 0.05 * Math.sin(at)];
          let steps = 1;
          while (steps < 300 && surfaceOf(relief, x + steps * north, z + steps * east) !== undefined) steps++;
          if (steps === 300) continue;
          const lastWater = surfaceOf(relief, x + (steps - 1) * north, z + (steps - 1) * east);
          expect(relief.heightAt(x + steps * north, z + steps * east)).toBeGreaterThan(lastWater - 0.3);
        }
      }),
      { seed: 3, numRuns: 12 },
    );
  });

  test('comes down to the level of one that it runs into, and stops there', () => {
    const edits = [
      { kind: 'raise', x: 0, z: 120, radius: 5, feather: 100, height: 15 },
      {
        kind: 'river',
        path: [
          [-150, 0],
          [150, 0],
        ],
        width: 8,
      },
      {
        kind: 'river',
        path: [
          [0, 100],
          [0, -80],
        ],
      },
    ];
    const relief = reliefOf({ ...FLAT, edits });
    expect(surfaceOf(relief, 0, 80)).toBeGreaterThan(5);
    expect(surfaceOf(relief, 0, 8)).toBeCloseTo(surfaceOf(relief, 0, 0), 2);
    expect(surfaceOf(relief, 0, -40)).toBeUndefined();
    relief.heightAt(0, 60);
    expect(relief.water.flowZ).toBeLessThan(-0.3);
  });
});

describe('check', () => {
  const HILL = { kind: 'raise', x: 100, z: 0, radius: 20, feather: 12, height: 25 };
  const POND = { kind: 'raise', x: -100, z: 0, radius: 20, feather: 30, height: -6 };

  test.each([
    [
      'a sound trail',
      {
        kind: 'trail',
        path: [
          [0, 0],
          [0, 90],
        ],
      },
      [],
    ],
    [
      'a drowned trail',
      {
        kind: 'trail',
        path: [
          [0, 0],
          [-200, 0],
        ],
      },
      [/under water from \[-6\d, 0\] to \[-13\d, 0\], as deep as 2.5 m/],
    ],
    [
      'a trail up a cliff',
      {
        kind: 'trail',
        path: [
          [0, 0],
          [100, 0],
        ],
      },
      [/too steep to walk from \[6\d, 0\] to \[[78]\d, 0\]/],
    ],
    [
      'a sound river',
      {
        kind: 'river',
        path: [
          [100, 0],
          [-100, 0],
        ],
      },
      [],
    ],
    [
      'a river that runs uphill',
      {
        kind: 'river',
        path: [
          [0, 0],
          [100, 0],
        ],
      },
      [/climb 25 m from \[7\d, -?\d\] .* reverse its "path"/],
    ],
    ['a trail with no path', { kind: 'trail', x: 3 }, [/"path" must have two or more points/]],
    [
      'a path of one point twice',
      {
        kind: 'clear',
        path: [
          [1, 1],
          [1, 1],
        ],
      },
      [/two or more points/],
    ],
    [
      'a path round the world',
      {
        kind: 'trail',
        path: [
          [0, 0],
          [9e6, 0],
        ],
      },
      [/at most 200 km long, not 9000 km/],
    ],
    [
      'a point in three dimensions',
      {
        kind: 'trail',
        path: [
          [0, 0],
          [9, 2, 1],
          [20, 0],
        ],
      },
      [/must hold 2 numbers, not 3/],
    ],
    [
      'a path beside a middle',
      {
        kind: 'clear',
        x: 4,
        path: [
          [0, 0],
          [9, 2],
        ],
      },
      [/"x" has no effect here/],
    ],
  ])('judges %s', async (_, edit, expected) => {
    const attributes = { ...FLAT, edits: [HILL, POND, edit] };
    const land = { components: { script: { scripts: { chunkStreamer: { attributes } } } } };
    const { folder } = await userFolder({ 'land.json': { extends: 'forest', entities: { land } } });
    const { problems } = await readSceneOnDisk(`${folder}/land.json`);
    expect(problems.map(({ cause }) => cause)).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
  });
});
