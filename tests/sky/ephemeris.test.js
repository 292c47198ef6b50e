import { Equator, Horizon, Illumination, Observer } from 'astronomy-engine';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Ephemeris } from '../../scripts/features/sky/sim/ephemeris';
import { createSkyState, PLANET_NAMES } from '../../scripts/features/sky/sim/sky-state';

const RADIANS = Math.PI / 180;

function skyAt(time, latitude, longitude, ephemeris = new Ephemeris()) {
  const sky = { ...createSkyState(), timeMs: new Date(time).getTime(), latitude, longitude };
  ephemeris.update(sky);
  return sky;
}

function degreesFrom({ altitudeDegrees, azimuthDegrees }, altitude, azimuth) {
  const [a, b] = [altitudeDegrees * RADIANS, altitude * RADIANS];
  const cosine = Math.sin(a) * Math.sin(b) + Math.cos(a) * Math.cos(b) * Math.cos((azimuthDegrees - azimuth) * RADIANS);
  return Math.acos(Math.min(1, cosine)) / RADIANS;
}

const degreesApart = (a, b) => degreesFrom(a, b.altitudeDegrees, b.azimuthDegrees);

// docs/sky.md says where each published figure comes from.
test("the sun stands where the worked example of NREL's Solar Position Algorithm has it", () => {
  const { sun } = skyAt('2003-10-17T19:30:30Z', 39.742476, -105.1786);
  expect(degreesFrom(sun, 90 - 50.11162, 194.34024)).toBeLessThan(0.03);
});

test("Venus stands where Meeus's example 13.b has it, from Washington", () => {
  const { planets } = skyAt('1987-04-10T19:21:00Z', 38.92139, -77.06556);
  expect(degreesFrom(planets[1], 15.1249, 180 + 68.0337)).toBeLessThan(0.02);
});

test("the moon is as full as Meeus's example 48.a has it", () => {
  expect(skyAt('1992-04-12T00:00:00Z', 0, 0).moonIlluminated).toBeCloseTo(0.6786, 3);
});

test.each([
  ['2017-08-21T18:25:32Z', 36.967, -87.672, 63.9],
  ['2024-04-08T18:17:18Z', 25.29, -104.138, 69.8],
  ['2019-07-02T19:22:58Z', -17.39, -109.0, 49.6],
  ['2021-12-04T07:33:28Z', -76.78, -46.2, 17.2],
])('the moon covers the sun at the greatest eclipse of %s', (time, latitude, longitude, altitude) => {
  const { sun, moon, moonIlluminated, moonRadiusDegrees } = skyAt(time, latitude, longitude);
  expect(degreesApart(sun, moon)).toBeLessThan(0.02);
  expect(Math.abs(sun.altitudeDegrees - altitude)).toBeLessThan(0.1);
  expect(moonIlluminated).toBeLessThan(0.001);
  expect(moonRadiusDegrees).toBeGreaterThan(0.266);
});

test.each([
  ['Venus', '2012-06-06T01:29:36Z', 554],
  ['Mercury', '2019-11-11T15:19:48Z', 76],
])('%s crosses the sun on %s', (name, time, arcseconds) => {
  const { sun, planets } = skyAt(time, -36.85, 174.76);
  expect(Math.abs(degreesApart(sun, planets[PLANET_NAMES.indexOf(name)]) - arcseconds / 3600)).toBeLessThan(0.02);
});

test('Jupiter and Saturn are a tenth of a degree apart at the conjunction of 2020', () => {
  const { planets } = skyAt('2020-12-21T18:20:00Z', 51.5, 0);
  expect(degreesApart(planets[3], planets[4])).toBeCloseTo(0.102, 2);
});

test('Mars shines at magnitude -2.9 at its close approach of 2003', () => {
  expect(skyAt('2003-08-27T10:00:00Z', 0, 0).planets[2].magnitude).toBeCloseTo(-2.9, 1);
});

test.each([90, -90])("at latitude %i the solstice sun circles at the height of the Earth's tilt", (latitude) => {
  for (const hour of ['09', '15', '21']) {
    const { sun } = skyAt(`2024-06-20T${hour}:00:00Z`, latitude, 0);
    expect(sun.altitudeDegrees).toBeCloseTo(23.44 * Math.sign(latitude), 1);
  }
});

test('every body agrees with a full calculation, anywhere, however the clock came to the time', () => {
  const ephemeris = new Ephemeris();
  const time = fc.integer({ min: Date.UTC(1900, 0), max: Date.UTC(2100, 0) });
  const hops = fc.array(fc.integer({ min: -30, max: 30 }), { maxLength: 4 });
  const [latitudes, longitudes] = [fc.integer({ min: -90, max: 90 }), fc.integer({ min: -180, max: 180 })];
  const agrees = (timeMs, hours, latitude, longitude) => {
    for (const hop of hours) skyAt(timeMs + hop * 3.6e6, latitude, longitude, ephemeris);
    const sky = skyAt(timeMs, latitude, longitude, ephemeris);
    const [date, observer] = [new Date(timeMs), new Observer(latitude, longitude, 0)];
    const bodies = [sky.sun, sky.moon, ...sky.planets];
    ['Sun', 'Moon', ...PLANET_NAMES].forEach((name, index) => {
      const { ra, dec } = Equator(name, date, observer, true, true);
      const { altitude, azimuth } = Horizon(date, observer, ra, dec);
      expect(degreesFrom(bodies[index], altitude, azimuth), name).toBeLessThan(0.02);
    });
    expect(sky.moonIlluminated).toBeCloseTo(Illumination('Moon', date).phase_fraction, 3);
  };
  fc.assert(fc.property(time, hops, latitudes, longitudes, agrees), { seed: 3, numRuns: 150 });
});
