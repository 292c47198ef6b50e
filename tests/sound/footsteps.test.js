import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { settingsFrom } from '../../scripts/core/attributes';
import { movementAttributes } from '../../scripts/features/player/movement-attributes';
import { Locomotion } from '../../scripts/features/player/sim/locomotion';
import { groundWith } from '../player/support.js';
import { countingContext, listen } from './support.js';

let renders;
let render;
beforeEach(() => {
  renders = 0;
  render = async (length) => ({ getChannelData: () => new Float32Array(length) });
  vi.stubGlobal(
    'OfflineAudioContext',
    class {
      constructor(_channels, length) {
        renders++;
        Object.assign(this, countingContext(), { startRendering: () => render(length) });
      }
    },
  );
});
afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

const settled = () => new Promise((resolve) => setTimeout(resolve));

/** Footsteps on a page that has loaded. `step` takes one, and returns the sources that it plays. */
async function walker() {
  const rig = listen({ footsteps: {} });
  rig.stage.loading.runLastJobs();
  await settled();
  const sources = () => [...rig.context.inGraph('BufferSource'), ...rig.context.inGraph('Oscillator')];
  const step = () => {
    rig.run(1);
    rig.stage.player.steps++;
    rig.run(0.05);
    return sources();
  };
  return { ...rig, sources, step };
}

const takesOf = (step, count) => Array.from({ length: count }, () => step()[0].buffer);

const PACES = [30, 72, 120].flatMap((rate) => [
  [rate, 'walk', 9],
  [rate, 'sprint', 15],
]);

test.each(PACES)('at %i frames a second, each step of a %s sounds as its foot falls', async (rate, pace, least) => {
  const { stage, run, sources } = await walker();
  stage.ground = groundWith();
  const locomotion = new Locomotion(stage, settingsFrom(movementAttributes));
  stage.loading.finished = true;
  Object.assign(stage.intents, { forward: 1, sprint: pace === 'sprint' });
  const falls = [];
  const heard = new Set();
  const stride = (time) => {
    for (const source of sources()) heard.add(source);
    locomotion.update(1 / rate);
    if (stage.player.steps > falls.length) falls.push(time);
  };
  run(5, stride, 1 / rate);
  stage.intents.forward = 0;
  run(1, stride, 1 / rate);
  expect(falls.length).toBeGreaterThan(least);
  expect(heard.size).toBe(falls.length);
  for (const [index, { startSeconds }] of [...heard].entries())
    expect(Math.abs(startSeconds - falls[index])).toBeLessThan(0.03);
});

test('a step is one source, and its take is not heard again within six steps, or ever at the same speed', async () => {
  const { step } = await walker();
  const steps = Array.from({ length: 100 }, step);
  expect(steps.map((sources) => sources.length)).toEqual(Array(100).fill(1));
  const takes = steps.map(([{ buffer }]) => buffer);
  for (const [index, take] of takes.entries()) expect(takes.slice(index + 1, index + 7)).not.toContain(take);
  expect(new Set(takes).size).toBe(12);
  expect(new Set(steps.map(([{ playbackRate }]) => playbackRate.value)).size).toBe(100);
});

test('damp grass squelches under some steps, and sodden grass under all', async () => {
  const { stage, step } = await walker();
  const dry = new Set(takesOf(step, 100));
  const squelchesAt = (wetness) => {
    stage.weather.wetness = wetness;
    return takesOf(step, 50).filter((take) => !dry.has(take)).length;
  };
  expect(squelchesAt(0.1)).toBe(0);
  expect(squelchesAt(0.6)).toBeGreaterThan(10);
  expect(squelchesAt(0.6)).toBeLessThan(40);
  expect(squelchesAt(1)).toBe(50);
});

test('a new pitch is heard at once, and is then rendered ahead, once', async () => {
  const { scapes, step } = await walker();
  const before = takesOf(step, 100);
  const rendersAtFirst = renders;
  scapes[0].settings.grassPitch = 1.5;
  expect(step().length).toBeGreaterThan(1);
  await settled();
  for (const take of takesOf(step, 20)) expect(before).not.toContain(take);
  expect(renders).toBe(2 * rendersAtFirst);
});

test('if rendering ahead fails, the console says why and steps are synthesised as they fall', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  render = () => Promise.reject(new Error('Out of memory'));
  const { step } = await walker();
  expect(step().length).toBeGreaterThan(1);
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('Out of memory'));
});
