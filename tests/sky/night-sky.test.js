import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { settingsFrom } from '../../scripts/core/attributes';
import { seededRandom } from '../../scripts/core/math/random';
import { dot, magnitude } from '../../scripts/core/math/vector';
import { Meteors, meteorAttributes } from '../../scripts/features/sky/sim/meteors';
import { milkyWayBand } from '../../scripts/features/sky/sim/milky-way-band';
import { paintMoonFace } from '../../scripts/features/sky/sim/moon-face';
import { onSphere, readMilkyWay, readStars } from '../../scripts/features/sky/sim/star-data';

const RADIANS = Math.PI / 180;
const data = (name) => readFileSync(new URL(`../../assets/data/${name}`, import.meta.url));
const degreesFrom = (direction, ascension, declination) =>
  Math.acos(Math.min(1, dot(direction, onSphere(ascension * RADIANS, declination * RADIANS)))) / RADIANS;

describe('the catalogue', () => {
  const stars = readStars(data('stars.bin'));

  test('holds every star to magnitude 5.5, brightest first', () => {
    const magnitudes = stars.map((star) => star.magnitude);
    expect(magnitudes).toHaveLength(2851);
    expect(magnitudes).toEqual(magnitudes.toSorted((a, b) => a - b));
    expect(magnitudes.at(-1)).toBe(5.5);
  });

  test.each([
    ['Sirius', 101.287, -16.716, -1.45, 0],
    ['Betelgeuse', 88.793, 7.407, 0.45, 1.5],
    ['Acrux', 186.65, -63.099, 0.77, -0.24],
    ['Polaris', 37.955, 89.264, 1.97, 0.63],
  ])('has %s in its place and colour', (_, ascension, declination, brightness, colourIndex) => {
    expect(stars.find((star) => degreesFrom(star.direction, ascension, declination) < 0.01)).toMatchObject({
      magnitude: expect.closeTo(brightness, 1),
      colourIndex: expect.closeTo(colourIndex, 1),
    });
  });

  test('is refused when it is cut short, or of another version', () => {
    expect(() => readStars(data('stars.bin').subarray(0, 999))).toThrow('cut short');
    expect(() => readStars(data('stars.bin').fill(2, 0, 1))).toThrow('is in format 2');
  });
});

test('the Milky Way is bright in Sagittarius, reaches the Magellanic Clouds, and leaves most of the sky undrawn', () => {
  const map = readMilkyWay(data('milky-way.bin'));
  const { directions, uvs, indices } = milkyWayBand(map);
  const lightNear = (ascension, declination) =>
    Math.max(
      0,
      ...indices
        .filter((at) => degreesFrom(directions.slice(at * 3, at * 3 + 3), ascension, declination) < 4)
        .map((at) => map.light[Math.round(uvs[at * 2 + 1] * map.height) * map.width + uvs[at * 2] * map.width] ?? 0),
    );
  expect(lightNear(271, -29)).toBeGreaterThan(2 * lightNear(86, 29));
  expect(lightNear(86, 29)).toBeGreaterThan(20);
  expect(lightNear(81, -70)).toBeGreaterThan(20);
  expect(lightNear(170, 15)).toBe(0);
  expect(indices.length / 3).toBeLessThan(1300);
});

test("the moon's seas lie north and west, and its highlands south", () => {
  const pixels = paintMoonFace(64);
  const shade = (x, y) => pixels[(Math.floor(32 + y * 32) * 64 + Math.floor(32 + x * 32)) * 4];
  const [imbrium, procellarum, crisium] = [shade(-0.24, 0.55), shade(-0.8, 0.2), shade(0.82, 0.29)];
  expect(Math.max(imbrium, procellarum, crisium)).toBeLessThan(0.8 * Math.min(shade(0.2, -0.6), shade(0.2, -0.2)));
});

describe('shooting stars', () => {
  function watch(seconds, darkAndClear, written) {
    const meteors = new Meteors(settingsFrom(meteorAttributes, written), seededRandom(5));
    const seen = [];
    for (let frame = 0; frame < seconds * 60; frame++) {
      meteors.update(1 / 60, darkAndClear);
      if (meteors.brightness === 0) continue;
      if (meteors.start !== seen.at(-1)?.start) seen.push({ ...meteors, at: frame / 60, seconds: 0 });
      seen.at(-1).seconds += 1 / 60;
    }
    return seen;
  }

  test('come every 3 to 13 seconds, high in the sky, and fall for about a second', () => {
    const seen = watch(600, true).slice(0, -1);
    expect(seen.length).toBeGreaterThan(50);
    for (const [index, { at, seconds, start, heading }] of seen.entries()) {
      expect(Math.abs(at - (seen[index - 1]?.at ?? 0) - 8)).toBeLessThan(5.05);
      expect(Math.abs(seconds - 0.8)).toBeLessThan(0.43);
      expect(start[1]).toBeGreaterThan(0.34);
      expect(heading[1]).toBeLessThan(0);
      expect([dot(start, heading), magnitude(heading)]).toEqual([expect.closeTo(0), expect.closeTo(1)]);
    }
  });

  test('stay away by day, under cloud, and when switched off', () => {
    expect(watch(60, false)).toEqual([]);
    expect(watch(60, true, { shootingStars: false })).toEqual([]);
  });
});
