import { expect, test } from 'vitest';
import { lap } from '../../scripts/features/water/sound/lap';
import { shoreToTheEast, strike } from '../sound/studio/rig.js';
import { listen } from '../sound/support.js';

const drone = (patch) => patch.tone(0, 'sine', 440).strike(1, 0.01, 5);
const channel = (priority) => ({ bus: 'effects', priority });
const NEARBY = { volume: 1, position: { x: 3, y: 1, z: 0 } };

function raiseStorm(stage) {
  shoreToTheEast(stage, 4);
  Object.assign(stage.weather, { rain: 1, wetness: 1, waveFactor: 1.8 });
  stage.wind.strength = 2.5;
  stage.sky.sun.direction.y = -0.5;
}

test('an hour of storm leaves the node count flat, and the calm after it leaves only the mixer', () => {
  const { stage, context, heard, run } = listen();
  const idle = context.connected.size;
  raiseStorm(stage);
  let frame = 0;
  const busiest = Array.from({ length: 6 }, () => {
    let most = 0;
    run(600, (time) => {
      stage.wind.gust = Math.abs(Math.sin(time));
      if (frame % 9 === 0) stage.player.steps++;
      if (frame++ % 130 === 0) strike(stage, 200 + (frame % 700));
      most = Math.max(most, context.connected.size);
    });
    return most;
  });
  expect(heard.length).toBeGreaterThan(10000);
  expect(Math.max(...busiest)).toBeLessThan(Math.min(...busiest) * 1.2);
  expect(Math.max(...busiest)).toBeLessThan(400);

  Object.assign(stage.weather, { rain: 0, wetness: 0 });
  stage.wind.strength = 0;
  Object.assign(stage.player.position, { y: 2000, z: -500 });
  run(30);
  expect(context.connected.size).toBe(idle);
  expect(context.unstopped.size).toBe(0);
});

test('voices are capped, and placed ones more tightly', () => {
  const { mixer, context } = listen({});
  for (let i = 0; i < 100; i++) mixer.play(channel(1), NEARBY, drone);
  expect(context.inGraph('Panner')).toHaveLength(mixer.settings.maxPlacedVoices);
  for (let i = 0; i < 100; i++) mixer.play(channel(1), { volume: 1 }, drone);
  expect(context.inGraph('Oscillator')).toHaveLength(mixer.settings.maxVoices);
});

test.each([
  [10, 0.6],
  [30, 0.25],
  [72, 0.2],
  [120, 0.2],
])('at %i frames a second a wave is whole in time, and no frame wires over %d of it', (rate, share) => {
  const { mixer, context, run } = listen({});
  const { patch } = mixer.open({ bus: 'ambience', priority: 1 }, { volume: 1 });
  lap(patch, { arrive: 0.3, stand: 0.2, recede: 0.5, gap: 1 });
  const sizes = [context.connected.size];
  mixer.update(1 / rate);
  while (context.currentTime < patch.startSeconds) {
    sizes.push(context.connected.size);
    run(1 / rate, undefined, 1 / rate);
  }
  const whole = context.connected.size;
  expect(sizes.at(-1)).toBe(whole);
  expect(context.inGraph('Oscillator')).toHaveLength(2);
  const most = Math.max(...sizes.slice(1).map((size, frame) => size - sizes[frame]));
  expect(most).toBeLessThan((whole - sizes[0]) * share);
});

test('an orb’s chime is whole in the frame that asks for it, so a stall cannot lose it', () => {
  const { stage, context, run } = listen({ orbs: {} });
  Object.assign(stage.score, { collected: 1, lastOrb: { x: 1, y: 1, z: 0 } });
  run(1 / 90, undefined, 1 / 90);
  const wired = context.connected.size;
  expect(context.inGraph('Oscillator').length).toBeGreaterThan(0);
  run(0.2, undefined, 0.1);
  expect(context.connected.size).toBe(wired);
});

test('a sound whose start passes in a stall is dropped, and leaves nothing behind', () => {
  const { mixer, context, run } = listen({});
  const idle = context.connected.size;
  mixer.play({ bus: 'ambience', priority: 1 }, { volume: 1 }, lap, { arrive: 0.3, stand: 0.2, recede: 0.5, gap: 1 });
  run(0.01, undefined, 0.01);
  expect(context.unstopped.size).toBeGreaterThan(0);
  context.currentTime += 0.4;
  run(0.3);
  expect([context.connected.size, context.unstopped.size]).toEqual([idle, 0]);
});

test('an important sound takes the place of a lesser one, which is faded and released', () => {
  const { mixer, context, run } = listen({});
  mixer.settings.maxVoices = 2;
  const [kept, lesser] = [5, 1].map((priority) => mixer.open(channel(priority), { volume: 1 }));
  for (const { patch } of [kept, lesser]) drone(patch);
  mixer.play(channel(3), { volume: 1 }, drone);
  expect([kept.level.value, lesser.level.value]).toEqual([1, 0]);
  run(0.3);
  expect(context.inGraph('Oscillator')).toHaveLength(2);
});

test('a panner is used again for the next sound from the same side, and only for that', () => {
  const { mixer, context, run } = listen({});
  const [first, sameSide, otherSide] = [5, 5.5, -5].map((z) => {
    mixer.play(channel(1), { volume: 1, position: { x: 0, y: 1, z } }, drone);
    const [panner] = context.inGraph('Panner');
    run(6);
    return panner;
  });
  expect(sameSide).toBe(first);
  expect(otherSide).not.toBe(first);
});

test('the reverb runs only while thunder rings in it', () => {
  const { stage, context, run } = listen({ weather: {} });
  run(1);
  expect(context.inGraph('Convolver')).toHaveLength(0);
  strike(stage, 300);
  run(10);
  expect(context.inGraph('Convolver')).toHaveLength(1);
  run(6);
  expect(context.inGraph('Convolver')).toHaveLength(0);
});

test.each([
  ['the scene mutes', ({ mixer }) => Object.assign(mixer.settings, { muted: true })],
  ['the player mutes', ({ stage }) => Object.assign(stage.sound.volumes, { muted: true })],
  ['the ambience is turned off', ({ stage }) => Object.assign(stage.sound.volumes, { ambience: 0 })],
])('a storm holds no nodes once %s', (_, silence) => {
  const rig = listen();
  const idle = rig.context.connected.size;
  raiseStorm(rig.stage);
  rig.run(5);
  expect(rig.context.connected.size).toBeGreaterThan(idle);
  silence(rig);
  rig.run(8);
  expect(rig.context.connected.size).toBe(idle);
});

test('what happens while the device is stopped is not played later', () => {
  const { mixer, stage, context, run } = listen({ footsteps: {}, orbs: {}, weather: {} });
  const idle = context.connected.size;
  mixer.running = false;
  stage.player.steps++;
  stage.score.collected++;
  strike(stage, 300);
  run(0.1);
  mixer.running = true;
  run(0.1);
  expect(context.connected.size).toBe(idle);
});

test('the listener is set only when the head has moved and something placed is sounding', () => {
  const { mixer, stage, context, run } = listen({});
  run(1, () => stage.view.eye.x++);
  expect(context.listener.calls).toBe(0);
  mixer.play(channel(1), NEARBY, drone);
  const { calls } = context.listener;
  run(1);
  expect(context.listener.calls).toBe(calls);
  run(1, () => stage.view.eye.x++);
  expect(context.listener.calls).toBe(calls + 20);
});

test('a leap of 1,000 km leaves panners at numbers small enough to be precise', () => {
  const { mixer, stage, context, run } = listen({});
  mixer.play(channel(1), NEARBY, drone);
  stage.view.eye.x = 1e6;
  run(0.5);
  mixer.play(channel(1), { volume: 1, position: { x: 1e6 + 0.01, y: 1.6, z: 0 } }, drone);
  const [panner, ...others] = context.inGraph('Panner');
  expect(others).toEqual([]);
  expect(Math.fround(panner.positionX.value) - Math.fround(context.listener.position[0])).toBeCloseTo(0.01, 4);
});
