import { describe, expect, test } from 'vitest';
import { settingsFrom } from '../../scripts/core/attributes';
import { luminance, toLinear } from '../../scripts/core/math/colour';
import { Daylight, daylightAttributes } from '../../scripts/features/sky/sim/daylight';
import { Ephemeris } from '../../scripts/features/sky/sim/ephemeris';
import { OPEN_GAZE } from '../../scripts/features/sky/sim/gaze';
import { createSkyState } from '../../scripts/features/sky/sim/sky-state';
import { Weather } from '../../scripts/features/weather/sim/weather';
import { createWeatherState, WEATHER_KINDS } from '../../scripts/features/weather/sim/weather-state';
import { weatherAttributes } from '../../scripts/features/weather/weather-attributes';
import { recipeOf, WRITTEN } from '../terrain/support.js';

const STEP_MS = 30_000;
const LIGHTS = ['keyLight', 'sunGlow', 'sunDisc', 'cloudDirect', 'cloudAmbient', 'awayLow', 'groundMistLight'];
const PALETTE = ['skyTop', 'skyLow', 'haze', 'away', 'glow', 'skyLight', 'bounceLight'];
const settingsOf = (scene, written) =>
  settingsFrom(daylightAttributes, { ...WRITTEN[scene].skyController, ...written });

/** London's sky from one noon to the next, under a full moon that is up at dusk and dawn. */
const DAY = (() => {
  const ephemeris = new Ephemeris();
  const sky = { ...createSkyState(), latitude: 51.5, longitude: 0 };
  return Array.from({ length: 86_400_000 / STEP_MS }, (_, step) => {
    sky.timeMs = Date.parse('2026-12-23T12:00:00Z') + step * STEP_MS;
    ephemeris.update(sky);
    const [sun, moon] = [sky.sun, sky.moon].map(({ direction }) => ({ direction: { ...direction } }));
    return { sun, moon, moonIlluminated: sky.moonIlluminated };
  });
})();
const [NOON, MIDNIGHT] = [DAY[0], DAY[DAY.length / 2]];

test('the valleys’ haze gathers at sunset, and has cleared by midnight', () => {
  const mistAt = (sky) => {
    const daylight = new Daylight();
    daylight.update(settingsOf('forest'), sky, createWeatherState(), OPEN_GAZE);
    return daylight.mist;
  };
  expect(mistAt(DAY.find(({ sun }) => sun.direction.y < 0))).toBeGreaterThan(0);
  expect(mistAt(MIDNIGHT)).toBe(0);
});

function weatherOf(kind) {
  const state = createWeatherState();
  new Weather(settingsFrom(weatherAttributes), 1, kind).update(0, -20, state);
  return state;
}

function lightOf(sky, weather = weatherOf('sunny'), canopy = 0, written = {}) {
  const daylight = new Daylight();
  daylight.update(settingsOf('forest', written), sky, weather, { ...OPEN_GAZE, canopy });
  return daylight;
}

describe('ground mist', () => {
  const [evening, morning] = [-1, 1].map((side) =>
    DAY.find(({ sun: { direction } }) => Math.abs(direction.y - 0.1) < 0.002 && side * direction.z > 0),
  );

  test('lies all night, and under a sun 6° up in the morning but not in the evening', () => {
    const [noon, before, night, after] = [NOON, evening, MIDNIGHT, morning].map((sky) => lightOf(sky).groundMist);
    expect([noon, before]).toEqual([0, 0]);
    expect(after / night).toSatisfy((share) => share > 0.5 && share <= 1);
  });

  test.each(['cloudy', 'rainy', 'snowy'])('does not form on a %s night', (kind) => {
    expect(lightOf(MIDNIGHT, weatherOf(kind)).groundMist).toBe(0);
  });

  test('takes minutes to come and go', () => {
    const amounts = DAY.map((sky) => lightOf(sky).groundMist);
    const steps = amounts.slice(1).map((amount, at) => Math.abs(amount - amounts[at]));
    expect(Math.max(...steps) / Math.max(...amounts)).toBeLessThan(0.02);
  });
});

describe.each(['forest', 'glow'])('in the %s scene', (scene) => {
  test.each(WEATHER_KINDS)('nothing jumps in a whole %s day, even as the moon takes over', (kind) => {
    const [settings, weather, daylight] = [settingsOf(scene), weatherOf(kind), new Daylight()];
    const colours = [...LIGHTS.map((name) => daylight[name]), ...PALETTE.map((name) => daylight.palette[name])];
    const frames = DAY.map((sky) => {
      daylight.update(settings, sky, weather, OPEN_GAZE);
      const { exposure, starlight, nightVision, keyDirection, cloudDirection, keyLight, cloudDirect } = daylight;
      return {
        values: [...colours.map(luminance), exposure, starlight, nightVision],
        land: { bySun: keyDirection === sky.sun.direction, light: luminance(keyLight) },
        clouds: { bySun: cloudDirection === sky.sun.direction, light: luminance(cloudDirect) },
      };
    });
    const steps = frames.slice(1).map((after, index) => [frames[index], after]);
    const jumps = ([before, after]) =>
      after.values.some((value, at) => !(value >= 0 && Math.abs(value - before.values[at]) < 0.05));
    expect(steps.find(jumps)).toBeUndefined();
    for (const lit of ['land', 'clouds']) {
      // The light's direction does jump, so there must be no light to show it.
      const handovers = steps.filter(([before, after]) => before[lit].bySun !== after[lit].bySun).flat();
      expect(handovers).toHaveLength(4);
      expect(Math.max(...handovers.map((frame) => frame[lit].light))).toBeLessThan(0.005);
    }
  });
});

test('noon is lit by the sun, midnight dimly by the moon, and a moonless night by the sky alone', () => {
  const [noon, moonlit, dark] = [NOON, MIDNIGHT, { ...MIDNIGHT, moonIlluminated: 0 }].map((sky) => lightOf(sky));
  expect([noon.keyDirection, moonlit.keyDirection]).toEqual([NOON.sun.direction, MIDNIGHT.moon.direction]);
  expect(luminance(moonlit.keyLight) / luminance(noon.keyLight)).toSatisfy((share) => share > 0.02 && share < 0.3);
  expect([luminance(dark.keyLight), noon.starlight, dark.starlight]).toEqual([0, 0, 1]);
  expect(luminance(dark.palette.skyLight)).toBeGreaterThan(0.01);
});

test.each(WEATHER_KINDS.slice(1))('%s weather dims the sun, and does not light up the night', (kind) => {
  const share = (sky, read) => luminance(read(lightOf(sky, weatherOf(kind)))) / luminance(read(lightOf(sky)));
  expect(share(NOON, ({ keyLight }) => keyLight)).toBeLessThan(0.5);
  expect(share(NOON, ({ palette }) => palette.skyLight)).toBeGreaterThan(0.4);
  expect(share(MIDNIGHT, ({ palette }) => palette.haze)).toBeLessThan(1.2);
});

test('on a moonless night, rain darkens the air and cloud barely lightens it, and both outshine a leaf', () => {
  const paletteIn = (kind) => lightOf({ ...MIDNIGHT, moonIlluminated: 0 }, weatherOf(kind)).palette;
  const [clear, cloudy, rainy] = ['sunny', 'cloudy', 'rainy'].map(paletteIn);
  expect(luminance(rainy.haze)).toBeLessThan(luminance(clear.haze));
  expect(luminance(cloudy.haze)).toBeLessThan(1.2 * luminance(clear.haze));
  const trees = recipeOf('forest').flora.plants.filter(({ placement }) => placement === 'woodland');
  const palestLeaf = Math.max(...trees.flatMap(({ colours }) => colours.map((colour) => luminance(toLinear(colour)))));
  for (const { haze, skyLight } of [cloudy, rainy])
    expect(luminance(haze)).toBeGreaterThan(palestLeaf * luminance(skyLight));
});

test.each([0, 1])('with the moon %i lit, rain makes the darkest night, on the land and overhead', (moonIlluminated) => {
  const seenIn = (kind) => {
    const { exposure, palette, keyLight, cloudAmbient, overcast } = lightOf(
      { ...MIDNIGHT, moonIlluminated },
      weatherOf(kind),
    );
    const overhead = overcast > 0.5 ? cloudAmbient : palette.skyLow;
    return {
      land: exposure * (luminance(palette.skyLight) + luminance(keyLight)),
      sky: exposure * luminance(overhead),
    };
  };
  const rainy = seenIn('rainy');
  for (const kind of WEATHER_KINDS.filter((other) => other !== 'rainy')) {
    expect(rainy.land).toBeLessThan(0.8 * seenIn(kind).land);
    expect(rainy.sky).toBeLessThan(seenIn(kind).sky);
  }
});

test('the eye opens under trees and at night, unless the scene says not to', () => {
  const exposures = (written) =>
    [
      [NOON, 0],
      [NOON, 1],
      [MIDNIGHT, 0],
    ].map(([sky, canopy]) => lightOf(sky, weatherOf('sunny'), canopy, written).exposure);
  const [open, shaded, night] = exposures();
  expect([shaded > open, night > shaded]).toEqual([true, true]);
  expect(exposures({ adaptation: 0, exposure: 2 })).toEqual([2, 2, 2]);
});

test('a dull noon looks nearly as bright as a sunny one, and no moonless night a quarter as bright', () => {
  const seen = (sky, kind) => {
    const { exposure, palette, keyLight, keyDirection } = lightOf(sky, weatherOf(kind));
    return exposure * (luminance(palette.skyLight) + luminance(keyLight) * keyDirection.y);
  };
  const sunny = seen(NOON, 'sunny');
  expect(seen(NOON, 'cloudy') / sunny).toSatisfy((share) => share > 0.85 && share < 1.1);
  for (const kind of WEATHER_KINDS) expect(seen({ ...MIDNIGHT, moonIlluminated: 0 }, kind) / sunny).toBeLessThan(0.25);
});

test('by day the sky overhead looks darker as fog gives way to cloud, and cloud to a storm', () => {
  const [sunny, foggy, cloudy, rainy] = ['sunny', 'foggy', 'cloudy', 'rainy'].map((kind) => {
    const { exposure, cloudAmbient, cloudDirect } = lightOf(NOON, weatherOf(kind));
    return exposure * (luminance(cloudAmbient) + 0.5 * luminance(cloudDirect));
  });
  expect(cloudy / Math.min(sunny, foggy)).toSatisfy((share) => share > 0.7 && share < 1);
  expect(rainy).toBeLessThan(0.6 * cloudy);
});

test('lightning lights the shade without closing the eye, and leaves nothing behind', () => {
  const rain = weatherOf('rainy');
  const calm = lightOf(MIDNIGHT, rain);
  const struck = lightOf(MIDNIGHT, { ...rain, lightning: { flash: 1 } });
  expect(luminance(struck.palette.skyLight)).toBeGreaterThan(5 * luminance(calm.palette.skyLight));
  expect(struck.exposure).toBe(calm.exposure);
  struck.update(settingsOf('forest'), MIDNIGHT, rain, OPEN_GAZE);
  expect(struck).toEqual(calm);
});

test('leaves are gilded and the shade is blued only while an open sky has a low sun', () => {
  const low = DAY.find(({ sun }) => sun.direction.y < 0.1);
  const high = { ...NOON, sun: { direction: { x: 0.6, y: 0.8, z: 0 } } };
  const { gilding, drain } = lightOf(low).tone;
  expect(gilding.r).toBeGreaterThan(1.2 * gilding.g);
  expect(drain).toBeGreaterThan(0.2);
  for (const { tone, nightVision } of [lightOf(high), lightOf(MIDNIGHT), lightOf(low, weatherOf('rainy'))]) {
    expect(tone.gilding.r).toBe(1);
    expect(tone.drain).toBeCloseTo(nightVision);
  }
});
