import {
  Equator,
  Horizon,
  Observer,
  RotateVector,
  Rotation_EQJ_HOR,
  Spherical,
  VectorFromSphere,
} from 'astronomy-engine';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { add, cross, direction, dot } from '../../scripts/core/math/vector';
import { openGame } from '../support/game.js';

const RADIANS = Math.PI / 180;
const [WIDTH, HEIGHT, FOV] = [480, 360, 30];
const AUCKLAND = [-36.85, 174.76];
const LONDON = [51.5, -0.1];
const NEW_MOON = '2026-06-15T09:30:00Z';
/** J2000 right ascension and declination, in degrees. */
const SOUTHERN_CROSS = [
  [186.65, -63.099],
  [191.93, -59.689],
  [187.791, -57.113],
  [183.786, -58.749],
];
const POLARIS = [37.955, 89.264];

const NO_CLOUDS = Object.fromEntries(
  ['cumulus', 'smallClouds', 'flatClouds', 'wisps'].map((kind) => [kind, { cover: 0 }]),
);
const scripts = (scripts) => ({ components: { script: { scripts } } });
const scene = {
  version: 1,
  entities: {
    player: scripts({ cameraRig: {} }),
    camera: { parent: 'player', components: { camera: { fov: FOV, nearClip: 0.1, farClip: 2000 } } },
    sky: scripts({
      weatherDriver: { attributes: { boltChance: 1, automatic: false, requestSeconds: 0.1, strikeSeconds: [1, 1] } },
      skyController: { attributes: { ...NO_CLOUDS, fixedHour: 0, twinkle: 0, shootingStars: false, moonScale: 12 } },
    }),
  },
};

let game;
beforeAll(async () => {
  game = await openGame({ scene, pictures: true, size: [WIDTH, HEIGHT], query: { quality: 'low' } });
});
afterAll(() => game?.close());

async function visit(time, place) {
  await game.page.evaluate(
    ([timeMs, [latitude, longitude]]) => {
      const { clock, place } = script('skyController').heavens;
      place.locate({ latitude, longitude });
      clock.setHour(clock.hour + (timeMs - clock.timeMs) / 3.6e6);
    },
    [Date.parse(time), place],
  );
  await game.frames(2);
}

/** Where a star belongs in the world, by the library's own route and none of ours. */
function starDirection([ascension, declination], time, place) {
  const date = new Date(time);
  const equatorial = VectorFromSphere(new Spherical(declination, ascension, 1), date);
  const { x: north, y: west, z: up } = RotateVector(Rotation_EQJ_HOR(date, new Observer(...place, 0)), equatorial);
  return [north, up, -west];
}

function bodyDirection(name, time, place) {
  const [date, observer] = [new Date(time), new Observer(...place, 0)];
  const { ra, dec } = Equator(name, date, observer, true, true);
  const { azimuth, altitude } = Horizon(date, observer, ra, dec);
  return direction(azimuth * RADIANS, altitude * RADIANS);
}

/** Takes a picture towards a direction, and gives the pixels round any other. */
async function lookAt([north, up, east], turnDegrees = 0) {
  const [heading, pitch] = [Math.atan2(east, north) + turnDegrees * RADIANS, Math.asin(up)];
  const pose = { headingDegrees: heading / RADIANS, pitchDegrees: pitch / RADIANS };
  await game.page.evaluate((pose) => void Object.assign(stage.player, pose), pose);
  const picture = await game.picture();
  const [ahead, right] = [direction(heading, pitch), direction(heading + Math.PI / 2, 0)];
  const focal = HEIGHT / 2 / Math.tan((FOV / 2) * RADIANS);
  return (target, reach) => {
    const x = WIDTH / 2 + (focal * dot(target, right)) / dot(target, ahead);
    const y = HEIGHT / 2 - (focal * dot(target, cross(right, ahead))) / dot(target, ahead);
    const side = 2 * reach + 1;
    const pixels = Array.from({ length: side * side }, (_, at) => {
      const [column, row] = [Math.floor(x) - reach + (at % side), Math.floor(y) - reach + Math.floor(at / side)];
      const degreesOff = Math.hypot(column + 0.5 - x, row + 0.5 - y) / focal / RADIANS;
      return { light: picture.pixel(column, row)[1], degreesOff };
    }).sort((a, b) => b.light - a.light);
    const sky = pixels[pixels.length >> 1].light;
    const total = pixels.reduce((sum, { light }) => sum + light - sky, 0);
    return { sky, total, peak: pixels[0].light - sky, degreesOff: pixels[0].degreesOff };
  };
}

function expectPointAt(around, target) {
  const { peak, degreesOff } = around(target, 8);
  expect(peak).toBeGreaterThan(100);
  expect(degreesOff).toBeLessThan(0.12);
}

test.each([NEW_MOON, '2026-06-15T13:00:00Z'])(
  'the Southern Cross stands where it should from Auckland at %s',
  async (time) => {
    await visit(time, AUCKLAND);
    const stars = SOUTHERN_CROSS.map((star) => starDirection(star, time, AUCKLAND));
    const around = await lookAt(stars[1]);
    for (const star of stars) expectPointAt(around, star);
  },
);

test('Polaris stands due north of London, as high as its latitude, and Jupiter in its own place', async () => {
  const time = '2026-01-18T23:00:00Z';
  await visit(time, LONDON);
  expectPointAt(await lookAt(direction(0, LONDON[0] * RADIANS)), starDirection(POLARIS, time, LONDON));
  const jupiter = bodyDirection('Jupiter', time, LONDON);
  expect((await lookAt(jupiter, 5))(jupiter, 1).sky).toBeGreaterThan(200);
});

test("a star's light holds steady as it slides across pixels", async () => {
  await visit(NEW_MOON, AUCKLAND);
  const star = starDirection(SOUTHERN_CROSS[3], NEW_MOON, AUCKLAND);
  const totals = [];
  // The Milky Way's specks would pass in and out of the square that is summed.
  await game.page.evaluate("script('skyController').milkyWayBrightness = 0");
  for (const turn of [0, 0.04, 0.08, 0.12]) totals.push((await lookAt(star, turn))(star, 3).total);
  expect(Math.min(...totals) / Math.max(...totals)).toBeGreaterThan(0.9);
});

test("by day a half moon is lit on the sun's side, and its dark side is the sky itself", async () => {
  const time = '2026-06-22T03:30:00Z';
  await visit(time, AUCKLAND);
  const [moon, sun] = ['Moon', 'Sun'].map((name) => bodyDirection(name, time, AUCKLAND));
  for (const turn of [0, 12]) {
    const around = await lookAt(moon, turn);
    const [lit, dark, beside] = [2, -2, -4].map((degrees) => around(add(moon, sun, degrees * RADIANS), 3).sky);
    expect(lit - beside).toBeGreaterThan(20);
    expect(Math.abs(dark - beside)).toBeLessThan(4);
  }
});

test('a storm hides the stars, and its bolt comes down at the bearing that is published', async () => {
  await visit(NEW_MOON, AUCKLAND);
  await game.page.evaluate(() => script('weatherDriver').hold('rainy'));
  await game.until(() => stage.weather.rain === 1 && stage.weather.lightning.flash === 0);
  const acrux = starDirection(SOUTHERN_CROSS[0], NEW_MOON, AUCKLAND);
  expect((await lookAt(acrux))(acrux, 8).peak).toBeLessThan(12);

  await game.until(() => stage.weather.lightning.bolt > 0.9);
  const bearing = await game.page.evaluate(() => stage.weather.lightning.bearingDegrees);
  const foot = direction(bearing * RADIANS, 0);
  expect((await lookAt(foot))(foot, 10).peak).toBeGreaterThan(60);
  expect(game.errors).toEqual([]);
});

test('a sky that is disabled draws nothing, and comes back whole', async () => {
  const drawsWith = async (enabled) => {
    await game.page.evaluate((enabled) => void Object.assign(script('skyController'), { enabled }), enabled);
    await game.frames(2);
    return game.page.evaluate(() => forest.app.scene.layers.getLayerByName('World').meshInstances.length);
  };
  const whole = await drawsWith(true);
  // The dome, the Milky Way, the stars, the moon and a shooting star.
  expect(await drawsWith(false)).toBe(whole - 5);
  expect(await drawsWith(true)).toBe(whole);
  expect(game.errors).toEqual([]);
});
