import { chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import {
  bursts,
  cut,
  decibels,
  envelope,
  highpass,
  loudness,
  mono,
  onSpeakers,
  peak,
  power,
  SAMPLE_RATE,
  tone,
} from './studio/measure.js';
import { openStudio } from './studio/studio.js';

let browser;
let studio;
const recordings = new Map();

beforeAll(async () => {
  browser = await chromium.connect(process.env.FOREST_TEST_BROWSER);
  studio = await openStudio(browser);
});
afterAll(() => browser?.close());

async function ears(name) {
  if (!recordings.has(name)) recordings.set(name, await studio.record(name));
  return recordings.get(name);
}

const heard = async (name) => mono(await ears(name));
const level = (samples) => decibels(power(samples));
const onHeadset = async (name) => loudness(onSpeakers(await ears(name)));
const start = (samples) => samples.findIndex((value) => Math.abs(value) > 0.002) / SAMPLE_RATE;

/** The stretch from `from` to `to` seconds after the sound begins. */
async function part(name, from, to) {
  const samples = await heard(name);
  return cut(samples, start(samples) + from, start(samples) + to);
}

function expectBetween(value, low, high) {
  expect(value).toBeGreaterThanOrEqual(low);
  expect(value).toBeLessThanOrEqual(high);
}

describe('footsteps', () => {
  const eachStep = (samples) => [0, 1, 2, 3, 4].map((i) => cut(samples, 0.2 + i * 0.48, 0.68 + i * 0.48));

  test.each(['grass', 'rock'])('a step on %s is two impacts 55–75 ms apart, and no two are alike', async (ground) => {
    const steps = eachStep(await heard(`step-${ground}`));
    const gaps = steps.map((step) => {
      // An impact is where the next 12 ms most outweigh the last 12, taken to the millisecond.
      const swell = envelope(step.subarray(Math.round((start(step) - 0.014) * SAMPLE_RATE)), 0.012, 0.001);
      const rises = swell.slice(12, 150).map((after, ms) => Math.sqrt(after) - Math.sqrt(swell[ms]));
      const strongest = (from, to) => rises.indexOf(Math.max(...rises.slice(from, to)));
      expect(rises[strongest(30)]).toBeGreaterThan(0.25 * rises[strongest(0, 30)]);
      return strongest(30) - strongest(0, 30);
    });
    for (const gap of gaps) expectBetween(gap, 55 - 3, 75 + 3);
    const pitches = steps.map((step) => tone(step).centreHz);
    expect(Math.max(...pitches) / Math.min(...pitches)).toBeGreaterThan(1.1);
  });

  test('grass is dull, rock is short and bright, snow is a long crunch, and water is longest', async () => {
    const steps = {};
    for (const ground of ['grass', 'rock', 'snow', 'water']) {
      const step = eachStep(await heard(`step-${ground}`)).at(-1);
      const seconds = bursts(step, 0.01, 25).reduce((sum, { from, to }) => sum + to - from, 0);
      steps[ground] = { seconds, hz: tone(step).centreHz };
    }
    expect(steps.rock.hz).toBeGreaterThan(steps.grass.hz * 1.5);
    expect(steps.snow.seconds).toBeGreaterThan(steps.rock.seconds * 2);
    expect(steps.water.seconds).toBeGreaterThan(steps.snow.seconds);
  });

  test('the ski slide grows louder and brighter with speed', async () => {
    const slide = await heard('ski');
    const [slow, fast] = [cut(slide, 0.5, 1), cut(slide, 3.5, 4)];
    expect(level(fast)).toBeGreaterThan(level(slow) + 6);
    expect(tone(fast).centreHz).toBeGreaterThan(tone(slow).centreHz * 1.3);
  });
});

describe('weather and water', () => {
  test('the wind never stops, and a gust is louder and higher than a lull', async () => {
    const wind = await heard('wind-breeze');
    const [gust, lull] = [cut(wind, 3.3, 4.3), cut(wind, 6.8, 7.8)];
    expect(bursts(cut(wind, 1, 8), 0.1, 18)).toHaveLength(1);
    expect(level(gust)).toBeGreaterThan(level(lull) + 4);
    expect(tone(gust).centreHz).toBeGreaterThan(tone(lull).centreHz);
  });

  test('water comes in pulses with gaps, from the side of the shore', async () => {
    const [left, right] = await ears('water');
    const waves = bursts(right, 0.2, 16);
    expectBetween(waves.length, 4, 9);
    for (const [i, wave] of waves.slice(1).entries()) expectBetween(wave.from - waves[i].to, 0.39, 2.4);
    expect(level(right)).toBeGreaterThan(level(left) + 3);
  });

  test('water grows from a trickle to a roar, each from its own side, and a far fall has lost its hiss', async () => {
    const names = ['river-brook', 'river-rapids', 'waterfall-near', 'waterfall-far'];
    const sounds = [];
    for (const name of names) {
      const [left, right] = (await ears(name)).map((samples) => cut(samples, 2, 4));
      const both = mono([left, right]);
      sounds.push({ level: level(both), rightLead: level(right) - level(left), hiss: tone(both).share(3000, 16000) });
    }
    const [brook, rapids, near, far] = sounds;
    expect(rapids.level).toBeGreaterThan(brook.level + 8);
    expect(near.level).toBeGreaterThan(Math.max(rapids.level + 2, far.level + 12));
    expect(Math.min(brook.rightLead, rapids.rightLead, -near.rightLead)).toBeGreaterThan(2);
    expect(far.hiss).toBeLessThan(near.hiss / 5);
  });

  test('rain fills four bands, and is quieter and duller under trees', async () => {
    const [open, sheltered] = [cut(await heard('rain-heavy'), 2, 6), cut(await heard('rain-under-trees'), 2, 6)];
    const edges = [300, 1100, 2300, 6000, 16000];
    for (const [i, hz] of edges.slice(1).entries()) expect(tone(open).share(edges[i], hz)).toBeGreaterThan(0.04);
    expectBetween(level(open) - level(sheltered), 3.5, 9);
    expect(tone(sheltered).share(6000, 16000)).toBeLessThan(tone(open).share(6000, 16000) / 10);
  });

  test.each([
    ['close', 200],
    ['far', 850],
  ])('%s thunder arrives at the speed of sound, and takes 6–8 s to fall by 40 dB', async (name, metres) => {
    const thunder = await heard(`thunder-${name}`);
    expectBetween(start(thunder) - 0.2 - metres / 343, 0, 0.15);
    const rolls = bursts(thunder, 0.25, 40);
    expectBetween(rolls.at(-1).to - rolls[0].from, 6, 8);
  });

  test('only close thunder cracks', async () => {
    expect(tone(await part('thunder-close', 0, 0.15)).share(2000, 20000)).toBeGreaterThan(0.1);
    expect(tone(await part('thunder-far', 0, 0.5)).share(2000, 20000)).toBeLessThan(0.005);
  });
});

describe('voices', () => {
  test('crickets pulse between 4.2 and 5.4 kHz', async () => {
    const crickets = cut(await heard('crickets'), 3, 8);
    expect(tone(crickets).share(4200, 5400)).toBeGreaterThan(0.99);
    expect(bursts(crickets, 0.01, 12).length).toBeGreaterThan(20);
  });

  test('the three birds whistle above 2 kHz, and the trill has the most notes', async () => {
    const notes = [];
    for (const name of ['bird-tweet', 'bird-double-chirp', 'bird-trill']) {
      expect(tone(await heard(name)).share(2000, 7000)).toBeGreaterThan(0.95);
      notes.push(bursts(await heard(name), 0.015, 9).length);
    }
    expect(notes[0]).toBeLessThan(notes[1]);
    expect(notes[1]).toBeLessThan(notes[2]);
  });

  test('a crow caws three times, with most of its voice above its fundamental', async () => {
    expect(bursts(await heard('crow'), 0.06, 7)).toHaveLength(3);
    expect(tone(await heard('crow')).share(700, 2500)).toBeGreaterThan(0.7);
  });

  test('a morepork calls two notes, the second lower', async () => {
    const call = await heard('morepork');
    const notes = bursts(call, 0.08, 8).map(({ from, to }) => tone(cut(call, from, to)).strongestHz);
    expect(notes).toHaveLength(2);
    expectBetween(notes[0], 850, 1050);
    expectBetween(notes[1] / notes[0], 0.75, 0.93);
  });

  test('the bear growls without bass, and the lion hisses above it', async () => {
    const [bear, lion] = [tone(await heard('bear')), tone(await heard('lion'))];
    expect(bear.share(0, 200)).toBeLessThan(0.05);
    expect(lion.share(2000, 8000)).toBeGreaterThan(bear.share(2000, 8000) * 2);
  });

  test('the rambler moves from an "e" to an "o"', async () => {
    const front = async (from, to) => tone(await part('rambler', from, to)).share(1450, 2000);
    expect(await front(0.08, 0.16)).toBeGreaterThan((await front(0.5, 0.65)) * 10);
  });

  test.each([
    ['chime', 0, 880, 1100],
    ['chime', 0.08, 1300, 1340],
    ['fanfare', 0.02, 640, 680],
    ['fanfare', 0.11, 810, 850],
    ['fanfare', 0.2, 970, 1010],
    ['fanfare', 0.29, 1300, 1340],
    ['sad-tone', 0, 410, 450],
    ['sad-tone', 0.3, 315, 345],
  ])('the %s, %f s in, is between %i and %i Hz', async (name, at, low, high) => {
    expectBetween(tone(await part(name, at, at + 0.045)).strongestHz, low, high);
  });
});

describe('the mix', () => {
  test('a sound on the left is louder in the left ear, and changes ears when the head turns', async () => {
    const [left, right] = await studio.record(() => ({
      seconds: 3.5,
      only: { creatures: {} },
      direct({ stage, at }) {
        const position = { x: 1e6, y: 1.6, z: -5 };
        stage.view.eye.x = 1e6;
        if (at(0)) Object.assign(stage.wildlife.peek, { count: 1, creature: 'lion', position });
        if (at(1.5)) stage.wildlife.peek.count++;
        if (at(1.7)) stage.view.forward.x = -1;
      },
    }));
    const leftLead = (from, to) => level(cut(left, from, to)) - level(cut(right, from, to));
    expect(leftLead(0.4, 1.4)).toBeGreaterThan(4);
    expect(leftLead(1.9, 2.9)).toBeLessThan(-4);
  });

  test('a calm day is clear on small speakers, and steps and thunder stand out of their weather', async () => {
    const [day, breeze, rain] = [
      await onHeadset('scene-calm-day'),
      await onHeadset('wind-breeze'),
      await onHeadset('rain-heavy'),
    ];
    expectBetween(day.overall, -30, -23);
    for (const ground of ['grass', 'rock', 'snow', 'water']) {
      expectBetween((await onHeadset(`step-${ground}`)).overall - breeze.overall, 2, 10);
    }
    expect((await onHeadset('thunder-close')).loudest).toBeGreaterThan(rain.overall + 6);
    expect((await onHeadset('thunder-far')).loudest).toBeGreaterThan(rain.overall - 3);
  });

  test('a storm at four times its level does not clip', async () => {
    const storm = await studio.record(({ TAKES, strike }) => ({
      seconds: 4,
      direct(frame) {
        TAKES['scene-storm'].direct(frame);
        frame.mixer.settings.master = 4;
        if (frame.every(0.8)) strike(frame.stage, 200);
      },
    }));
    expectBetween(peak(storm), 0.5, 0.95);
  });

  // A click is a splash across the whole spectrum, so it shows above 13 kHz in sounds that have nothing there.
  test.each(['wind-breeze', 'thunder-far', 'morepork', 'crickets', 'rambler', 'sad-tone'])(
    '%s starts, changes and ends without a click',
    async (name) => {
      const channels = await ears(name);
      const treble = channels.map((samples) => highpass(highpass(samples, 13000), 13000));
      expect(decibels((peak(treble) / peak(channels)) ** 2)).toBeLessThan(-54);
    },
  );

  test('muting, and a sound giving way to another, make no click', async () => {
    const channels = await studio.record(() => ({
      seconds: 2,
      only: { orbs: {}, weather: {} },
      direct({ stage, mixer, at }) {
        mixer.settings.maxVoices = 1;
        stage.wind.strength = 2.5;
        if (at(1)) stage.score.timesRunOut++;
        if (at(1.2)) stage.sound.volumes.muted = true;
      },
    }));
    expect(decibels((peak([highpass(channels[0], 13000)]) / peak(channels)) ** 2)).toBeLessThan(-54);
    expect(peak([cut(channels[0], 1.7, 2)])).toBeLessThan(1e-4);
  });

  test.each(['landing-grass', 'landing-water', 'swim', 'ski', 'bear', 'chime', 'fanfare', 'drips'])(
    '%s is audible, and comes out of silence without clipping',
    async (name) => {
      const channels = await ears(name);
      expectBetween(decibels(peak(channels) ** 2), -24, -1);
      expect(peak([cut(channels[0], 0, 0.02)])).toBe(0);
    },
  );
});
