import { gunzipSync } from 'node:zlib';
import fc from 'fast-check';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { settingsFrom } from '../../scripts/core/attributes';
import { putTile, tileFile } from '../../scripts/core/heightmap';
import { landAttributes } from '../../scripts/features/terrain/land-attributes';
import { createRelief } from '../../scripts/features/terrain/sim/height-field';
import { HeightTiles } from '../../scripts/features/terrain/streaming/height-tiles';
import { readSceneOnDisk } from '../../scripts/tools/cli/scene-on-disk';
import { importHeightmap } from '../../scripts/tools/importer/heightmap/import-heightmap';
import { heldWhole } from '../../scripts/tools/importer/land-review';
import { userFolder } from '../tools/cli/support';
import { geoTiff, greyPng } from './heightmap-files';
import { recipeOf, runnerFor } from './support';

const within = (min, max) => fc.integer({ min, max });

async function imported(bytes) {
  const { asset, tiles } = await importHeightmap('land', async () => new Uint8Array(bytes));
  const files = new Map([...tiles].map(([key, tile]) => [tileFile('r', key), tile]));
  return {
    asset,
    files,
    whole: heldWhole({ asset, revision: 'r' }, files),
    bare: () => ({ asset, revision: 'r', tiles: new Map(), changes: 0 }),
  };
}

const landOf = (held, heightmap, more) => ({ ...settingsFrom(landAttributes, { heightmap, ...more }), held });
const heightsOf = async (bytes, heightmap) =>
  createRelief(landOf((await imported(bytes)).whole, { detail: 0, ...heightmap })).heightAt;

/** In metres, for a pixel of a map 601 by 450: a valley that runs south, 3,000 m up, with side valleys. */
const valley = (column, row) =>
  3300 - 0.6 * row + Math.hypot(6, column - 250 - 25 * Math.sin(row / 40)) * (1.3 + 0.5 * Math.sin(row / 17));
const VALLEY = await imported(geoTiff(Float32Array, 601, 450, valley));

describe('a heightmap', () => {
  test('has its own heights and size, with north at the top, wherever it is put', () => {
    fc.assert(
      fc.property(within(0, 600), within(0, 449), within(-1e6, 1e6), (column, row, x) => {
        const { heightAt } = createRelief(landOf(VALLEY.whole, { x, z: 70, detail: 0 }));
        expect(heightAt(x + 2245 - 10 * row, 70 - 3000 + 10 * column)).toBeCloseTo(valley(column, row), 1);
      }),
      { seed: 1, numRuns: 40 },
    );
  });

  test('in a PNG has black and white at the heights that the scene gives, in all 16 bits', async () => {
    const heightAt = await heightsOf(
      greyPng(40, 20, (column, row) => 20000 + 7 * column + 900 * row),
      { size: 400, heights: [100, 4000] },
    );
    expect(heightAt(45, 5)).toBeCloseTo(100 + (3900 * (20000 + 7 * 20 + 900 * 5)) / 65535, 0);
    expect(heightAt(45, 55) - heightAt(45, -45)).toBeCloseTo((3900 * 70) / 65535, 0);
  });

  test('in degrees is as wide as it is at its latitude', async () => {
    const { asset } = await imported(
      geoTiff(Int16Array, 36, 36, (column) => column, { pixel: [1 / 3600, 1 / 3600], top: 60.005, degrees: true }),
    );
    expect(asset.metres.map(Math.round)).toEqual([556, 1112]);
  });

  test('in whole metres has no terraces on a gentle slope, and its holes are filled', async () => {
    const slope = (column, row) => 500 + 0.05 * column + 0.02 * row;
    const sample = (column, row) => (Math.hypot(column - 60, row - 60) < 12 ? -32768 : Math.round(slope(column, row)));
    const heightAt = await heightsOf(geoTiff(Int16Array, 256, 256, sample, { pixel: [1, 1], noData: -32768 }));
    expect(heightAt(67.5, -67.5)).toBeCloseTo(slope(60, 60), 0);
    for (let z = -70; z < 70; z++) expect(Math.abs(heightAt(0, z + 1) - heightAt(0, z) - 0.05)).toBeLessThan(0.025);
  });

  test('comes down from 3,000 m to the endless land with no step or cliff', () => {
    const [mapped, endless] = [VALLEY.whole, undefined].map((held) => createRelief(landOf(held, {})).heightAt);
    fc.assert(
      fc.property(within(0, 359), (bearing) => {
        const at = (metres) => [metres * Math.cos(bearing), metres * Math.sin(bearing)];
        for (let metres = 2000, last = mapped(...at(metres)); metres < 18_000; metres += 8) {
          const height = mapped(...at(metres + 8));
          if (Math.abs(height - last) > 14) throw new Error(`A step of ${height - last} m, ${metres} m out.`);
          last = height;
        }
        expect(mapped(...at(18_000))).toBe(endless(...at(18_000)));
      }),
      { seed: 2, numRuns: 10 },
    );
  });

  test('is roughened on its slopes, and not where it is level', async () => {
    const { whole } = await imported(geoTiff(Float32Array, 64, 64, (column) => 8 * Math.max(0, column - 32)));
    const [smooth, rough] = [0, 1].map((detail) => createRelief(landOf(whole, { detail })).heightAt);
    const most = (z) => Math.max(...Array.from({ length: 100 }, (_, x) => Math.abs(rough(x, z) - smooth(x, z))));
    expect(most(-150)).toBeLessThan(0.02);
    expect(most(150)).toBeGreaterThan(0.3);
    expect(most(150)).toBeLessThan(2);
  });

  test('has a river down its valley, at the same level whichever tiles are at hand', () => {
    const [whole, bare] = [VALLEY.whole, VALLEY.bare()].map((held) =>
      createRelief(landOf(held, {}, { inlandWater: { riverWidth: 14 } })),
    );
    const surfaceOf = ({ heightAt, water }, x) => {
      const middle = -3000 + 10 * (250 + 25 * Math.sin((2245 - x) / 400));
      for (let z = middle - 80; z < middle + 80; z++)
        if (heightAt(x, z) && water.depth > 0) return heightAt(x, z) + water.depth;
    };
    for (let x = 1500; x > -2100; x -= 300) {
      expect(
        Math.abs(surfaceOf(whole, x) - valley(250 + 25 * Math.sin((2245 - x) / 400), (2245 - x) / 10)),
      ).toBeLessThan(8);
      expect(surfaceOf(bare, x)).toBeCloseTo(surfaceOf(whole, x), 6);
    }
  });
});

describe('the tiles', () => {
  const PLACE = { size: 30_000, heights: [0, 2000] };

  function travel(read = async (file) => gunzipSync(VALLEY.files.get(file))) {
    const [held, workers, renewals] = [VALLEY.bare(), VALLEY.bare(), []];
    const land = landOf(held, PLACE);
    const tiles = new HeightTiles(held, read, {
      pass: (...tile) => putTile(workers, ...tile),
      renew: (drawn) => renewals.push(drawn),
    });
    const arrive = async (x, z, nowMs = 0) => {
      for (let frame = 0; frame < 2 || tiles.lacking; frame++) {
        tiles.follow(land, x, z, 500, nowMs);
        await new Promise(setImmediate);
      }
    };
    return { held, workers, renewals, arrive };
  }

  test('that are fetched are few, and make the same land as all of them would', async () => {
    const { held, workers, arrive } = travel();
    const tileFrom = (map, job) =>
      runnerFor({ ...recipeOf('hills'), land: landOf(map, PLACE) })({ kind: 'ground', ...job }).buffer;
    for (const [x, z] of [
      [4900, -2250],
      [-8000, 9000],
      [11_300, 100],
    ]) {
      await arrive(x, z);
      expect(held.tiles.size).toBeLessThan(VALLEY.files.size / 3);
      for (const level of [0, 4]) {
        const job = { level, x: Math.floor(x / (32 << level)) - 3, z: Math.floor(z / (32 << level)) };
        expect(Buffer.from(tileFrom(workers, job)).equals(Buffer.from(tileFrom(VALLEY.whole, job)))).toBe(true);
      }
    }
    await arrive(90_000, 0);
    expect(workers.tiles.size).toBe(0);
  });

  test('that cannot be had are done without, and the land is made again when they can', async () => {
    let online = false;
    const { held, renewals, arrive } = travel(async (file) => gunzipSync(online && VALLEY.files.get(file)));
    const [coarse, fine] = [held, VALLEY.whole].map((map) => createRelief(landOf(map, PLACE)).heightAt);
    await arrive(0, 0);
    expect(Math.abs(coarse(0, 0) - fine(0, 0))).toBeLessThan(10);
    expect(renewals).not.toContain(true);
    online = true;
    await arrive(0, 0, 60_000);
    expect(coarse(0, 0)).toBe(fine(0, 0));
    expect(renewals).toContain(true);
  });
});

describe('check', () => {
  const HILL = greyPng(32, 32, (column, row) => 60 * column * row);
  const MEASURED = { size: 900, heights: [0, 300] };
  const colour = () => sharp({ create: { width: 8, height: 8, channels: 3, background: '#3a7' } });

  async function read(bytes, attributes, base = 'forest') {
    const land = { components: { script: { scripts: { chunkStreamer: { attributes } } } } };
    const { folder } = await userFolder({
      'land.json': { extends: base, entities: { land } },
      'assets/hill.png': await bytes,
    });
    return readSceneOnDisk(`${folder}/land.json`);
  }

  test.each([
    ['a sound file', HILL, MEASURED, undefined],
    ['a misspelt name', HILL, { file: 'hil.png' }, /error There is no "hil.png".*"hill.png"/],
    ['a PNG with no measures', HILL, {}, /error .*Give its "size".*and its "heights"/],
    ['8 bits', greyPng(32, 32, (column) => 8 * column, 8), MEASURED, /warning It has only 8 bits/],
    ['half a PNG', HILL.subarray(0, HILL.length / 2), MEASURED, /error .*PNG is damaged or cut short/],
    ['half a TIFF', geoTiff(Int16Array, 99, 99, valley).subarray(0, 999), {}, /error .*TIFF is damaged or cut short/],
    ['a huge file', greyPng(5000, 2, () => 0), MEASURED, /error .*5000 × 2 pixels, more than the limit/],
    ['a PNG in colour', colour().png().toBuffer(), MEASURED, /error .*picture in colour/],
    ['a TIFF in colour', colour().tiff().toBuffer(), MEASURED, /error .*picture in colour/],
    ['a JPEG', colour().jpeg().toBuffer(), MEASURED, /error .*it is a JPEG picture/],
    ['text', Buffer.from('ncols 4'), MEASURED, /error .*not a PNG or a GeoTIFF/],
    ['only holes', geoTiff(Float32Array, 8, 8, () => Number.NaN), {}, /error .*holds no heights/],
    [
      'the Himalaya',
      geoTiff(Int16Array, 8, 8, (row) => 5000 + 400 * row),
      {},
      /error .*5000 to 7800 m.*\[1200, 4000\]/,
    ],
  ])('judges %s', async (_, bytes, heightmap, expected) => {
    const { problems } = await read(bytes, { heightmap: { file: 'hill.png', ...heightmap } });
    expect(problems.map(({ severity, cause }) => `${severity} ${cause}`)).toEqual(
      expected ? [expect.stringMatching(expected)] : [],
    );
  });

  test('keeps the regions of the woods below the treeline of a map that is all higher than they like', async () => {
    const { scene } = await read(
      HILL,
      { heightmap: { file: 'hill.png', size: 9000, heights: [1500, 3500] } },
      'highlands',
    );
    const { levels } = scene.entities.land.components.script.scripts.chunkStreamer.attributes;
    const { regions } = scene.entities.plants.components.script.scripts.vegetation.attributes;
    const likedAt = (height) => regions.filter(({ likes: { heights } }) => heights[0] < height && height < heights[1]);
    expect(likedAt(1550).length).toBeGreaterThan(3);
    expect(likedAt(levels.alpine)).toHaveLength(1);
    expect(likedAt(1550)).not.toContain(likedAt(levels.alpine)[0]);
  });

  test('fits the zones to the map, round those that the scene gives', async () => {
    const { scene } = await read(HILL, {
      heightmap: { file: 'hill.png', size: 9000, heights: [1000, 3500] },
      levels: { snow: 2400 },
    });
    const { levels } = scene.entities.land.components.script.scripts.chunkStreamer.attributes;
    expect(levels.subalpine).toBeGreaterThan(1500);
    expect(levels.treeline).toBeGreaterThan(levels.subalpine);
    expect([levels.alpine, levels.snow, levels.water]).toEqual([2400, 2400, -3.5]);
  });
});
