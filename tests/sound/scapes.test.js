import { describe, expect, test } from 'vitest';
import { windDuck } from '../../scripts/features/sound/sim/hearing';
import { blendSoundscape } from '../../scripts/features/vegetation/sim/regions/soundscape';
import { recipeOf } from '../terrain/support.js';
import { shoreToTheEast, strike } from './studio/rig.js';
import { listen } from './support.js';

const names = (sounds) => [...new Set(sounds.map(({ name }) => name))].sort();
const gaps = (sounds) => sounds.slice(1).map(({ time }, i) => time - sounds[i].time);
const metres = ({ position }) => Math.hypot(position.x, position.z);
const WILDLIFE = { birds: {}, crickets: {}, owls: {} };

function expectWithin(values, low, high) {
  expect(values.length).toBeGreaterThan(0);
  expect(Math.min(...values)).toBeGreaterThanOrEqual(low - 0.06);
  expect(Math.max(...values)).toBeLessThanOrEqual(high + 0.06);
}

describe('who is heard', () => {
  test.each([
    ['by day', { sun: 0.7 }, ['doubleChirp', 'trill', 'tweet']],
    ['at dusk', { sun: -0.07 }, ['cricketChirp']],
    ['at night', { sun: -0.5 }, ['cricketChirp', 'morepork']],
    ['on a rainy day', { sun: 0.7, rain: 1 }, []],
    ['on a rainy night', { sun: -0.5, rain: 1 }, ['morepork']],
    ['on the snow by day', { sun: 0.7, height: 30 }, []],
    ['on the snow at night', { sun: -0.5, height: 30 }, []],
  ])('%s', (_, { sun, rain = 0, height = 0 }, expected) => {
    const { stage, during } = listen(WILDLIFE);
    stage.ground = { ...stage.ground, snowline: 24 };
    stage.sky.sun.direction.y = sun;
    stage.weather.rain = rain;
    stage.player.position.y = height;
    expect(names(during(120))).toEqual(expected);
  });
});

test('each region of the highlands has its own voices, and frogs sleep through the winter', () => {
  const heardIn = (region, season = 'summer') => {
    const { stage, during } = listen({ birds: {}, regions: {} });
    stage.season = season;
    blendSoundscape(stage.soundscape, [region]);
    return names(during(150)).join(' ');
  };
  const { regions } = recipeOf('highlands').flora;
  const wetland = regions.find(({ name }) => name === 'willow wetland');
  expect(new Set(regions.map((region) => heardIn(region))).size).toBe(regions.length);
  expect([heardIn(wetland), heardIn(wetland, 'winter')]).toEqual(['croak curlew dove tweet', 'curlew dove tweet']);
});

test('birds sing every 1.5–6 s, from 10–30 m away and 3–8 m up', () => {
  const songs = listen({ birds: {} }).during(300);
  expectWithin(gaps(songs), 1.5, 6);
  expectWithin(songs.map(metres), 10, 30);
  expectWithin(
    songs.map(({ position }) => position.y),
    3,
    8,
  );
});

test('crows caw one to three times, from a flock that is flying', () => {
  const { stage, during } = listen({ birds: {} });
  const flying = { flying: true, position: { x: 40, y: 20, z: 0 } };
  stage.wildlife.flocks.push({ flying: false, position: { x: 0, y: 0, z: 0 } }, flying);
  const calls = during(300).filter(({ name }) => name === 'caws');
  expectWithin(gaps(calls), 4, 12);
  expect(new Set(calls.map(({ position }) => position))).toEqual(new Set([flying.position]));
  expect(new Set(calls.map(({ details }) => details[0]))).toEqual(new Set([1, 2, 3]));
});

test('crickets fade in over three seconds after sunset, and sing on until the sun is well up', () => {
  const { stage, during } = listen({ crickets: { voices: 12 } });
  const at = (sunHeight, seconds) => {
    stage.sky.sun.direction.y = sunHeight;
    return during(seconds).map(({ volume }) => volume);
  };
  expect(at(0, 10)).toEqual([]);
  expectWithin(at(-0.06, 1.4), 0, 0.5);
  at(-0.06, 2);
  expectWithin(at(0.04, 10), 1, 1);
  at(0.06, 4);
  expect(at(0, 10)).toEqual([]);
});

test('moreporks answer each other from different directions, and sometimes a third joins in', () => {
  const { stage, during } = listen({ owls: {} });
  stage.sky.sun.direction.y = -0.5;
  const calls = during(3600);
  const talks = [];
  for (const [i, call] of calls.entries()) {
    if (i === 0 || call.time - calls[i - 1].time > 19.9) talks.push([]);
    talks.at(-1).push(call);
  }
  talks.pop();
  expectWithin(calls.map(metres), 40, 100);
  expectWithin(talks.flatMap(gaps), 1.5, 3.5);
  expect(new Set(talks.map(({ length }) => length))).toEqual(new Set([2, 3, 4, 5, 6]));
  for (const talk of talks) {
    for (const [i, answer] of talk.slice(1).entries()) {
      const dot = answer.position.x * talk[i].position.x + answer.position.z * talk[i].position.z;
      expect(dot / metres(answer) / metres(talk[i])).toBeLessThanOrEqual(Math.cos(Math.PI / 3));
    }
  }
  const trios = talks.filter((talk) => new Set(talk.map(({ position }) => position)).size === 3);
  expectWithin([trios.length / talks.length], 0.15, 0.25);
});

test('thunder follows its flash at the speed of sound, from its side, fainter and wetter from afar', () => {
  const { stage, during } = listen({ weather: {} });
  const [close, far] = [343, 686].map((distance) => {
    strike(stage, distance, 90);
    return during(1)[0];
  });
  expect([close.delaySeconds, far.delaySeconds]).toEqual([1, 2]);
  expect(close.position.z).toBeCloseTo(343);
  expect(far.volume).toBeLessThan(close.volume);
  expect(far.echo).toBeGreaterThan(close.echo);
});

test('drips fall 3–15 m away, faster in heavier rain, and under trees for a while after it', () => {
  const { stage, during } = listen({ weather: {} });
  const [light, heavy] = [0.3, 1].map((rain) => {
    stage.weather.rain = rain;
    return during(60);
  });
  expectWithin(heavy.map(metres), 3, 15);
  expectWithin(gaps(heavy), 0.15, 0.55);
  expect(heavy.length).toBeGreaterThan(light.length * 2);
  Object.assign(stage.weather, { rain: 0, wetness: 1 });
  during(1);
  expect(during(20)).toEqual([]);
  stage.ground = { ...stage.ground, canopyAt: () => 1 };
  expect(names(during(20))).toEqual(['drip']);
});

test('water is heard from the shore, more loudly and with less wind as the player nears it', () => {
  const { stage, during } = listen({ water: {} });
  const [far, middling, near] = [60, 20, 1].map((distance) => {
    shoreToTheEast(stage, distance);
    during(2);
    return { waves: during(60), wind: windDuck(stage, 0.5, 0.7) };
  });
  const loudest = ({ waves }) => Math.max(...waves.map(({ volume }) => volume));
  expect(far).toEqual({ waves: [], wind: 1 });
  for (const { position } of middling.waves) expect(position.z).toBeGreaterThan(2 * Math.abs(position.x));
  expect(loudest(near)).toBeGreaterThan(loudest(middling));
  expect(near.wind).toBeCloseTo(0.5, 1);
});

test('a swimmer far from any shore hears the water around them', () => {
  const { stage, during } = listen({ water: {} });
  shoreToTheEast(stage, -500);
  expectWithin(during(30).map(metres), 1, 5);
});

test.each([
  ['bear', 'bearGrowl'],
  ['lion', 'lionSnarl'],
  ['rambler', 'hello'],
])('the %s calls once when it peeks out', (creature, name) => {
  const { stage, during } = listen({ creatures: {} });
  Object.assign(stage.wildlife.peek, { count: 1, creature });
  expect(during(5)).toMatchObject([{ name, position: stage.wildlife.peek.position }]);
});

test.each([
  ['collected', 'chime'],
  ['fanfares', 'fanfare'],
  ['timesRunOut', 'sadTone'],
])('a rise in the score’s %s plays the %s once', (counter, name) => {
  const { stage, during } = listen({ orbs: {} });
  stage.score[counter]++;
  expect(during(5)).toMatchObject([{ name }]);
});

test('fresh snow crunches over grass, but not in water', () => {
  const { stage, during } = listen({ footsteps: {} });
  stage.weather.snowCover = 1;
  const heardOn = ['grass', 'water'].map((surface) => {
    Object.assign(stage.player, { surface, landings: stage.player.landings + 1 });
    return during(1)[0].details[0];
  });
  expect(heardOn).toEqual(['snow', 'water']);
});

test('a harder landing is louder', () => {
  const { stage, during } = listen({ footsteps: {} });
  const [soft, hard] = [2, 7].map((landingSpeed) => {
    Object.assign(stage.player, { landingSpeed, landings: stage.player.landings + 1 });
    return during(1)[0];
  });
  expect(hard.volume).toBeGreaterThan(soft.volume);
});
