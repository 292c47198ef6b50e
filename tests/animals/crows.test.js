import { expect, test } from 'vitest';
import { settingsFrom } from '../../scripts/core/attributes';
import { FLAT_GROUND } from '../../scripts/core/ground';
import { flockAttributes } from '../../scripts/features/animals/flock-attributes';
import { CROW_FLOATS, Crows } from '../../scripts/features/animals/sim/crows';
import { distance } from '../player/support';
import { MIDNIGHT, NOON, stageOn, standAt, woodedGround } from './support';

const DT = 1 / 15;

function skyOver(ground, { at = [62, 22], sun = NOON, ...written } = {}) {
  const stage = stageOn(ground, ...at);
  stage.sky.sun.direction.y = sun;
  const crows = new Crows(stage, settingsFrom(flockAttributes, written));
  const floats = new Float32Array(4096);
  crows.advance(DT, floats);
  stage.loading.finished = true;
  function fly(seconds, watch = () => {}) {
    let birds;
    for (let frame = 0; frame < seconds / DT; frame++) {
      stage.seconds += DT;
      birds = Array.from({ length: crows.advance(DT, floats) }, (_, bird) => {
        const [x, y, z, wingspan] = floats.subarray(bird * CROW_FLOATS);
        return { x, y, z, wingspan };
      });
      watch(birds, frame);
    }
    return birds;
  }
  return { stage, fly, flocks: stage.wildlife.flocks };
}

test('five flocks of eight circle the player at 15 to 35 m, in an order that keeps changing', () => {
  const { stage, fly, flocks } = skyOver(FLAT_GROUND);
  const gaps = [];
  const birds = fly(90, (now) => gaps.push(distance(now[0], now[1])));
  expect(birds).toHaveLength(40);
  expect(flocks).toHaveLength(5);
  for (const [index, { position, flying }] of flocks.entries()) {
    expect(flying).toBe(true);
    expect(position.y).toBeGreaterThan(15);
    expect(position.y).toBeLessThan(35);
    expect(distance(position, stage.view.eye)).toBeLessThan(80);
    for (const bird of birds.slice(index * 8, index * 8 + 8)) expect(distance(bird, position)).toBeLessThan(7.1);
  }
  expect(Math.max(...gaps) - Math.min(...gaps)).toBeGreaterThan(2);
});

test('they follow a sprint over a mountain, clear of the ground and the treetops', () => {
  const ground = woodedGround();
  const { stage, fly, flocks } = skyOver(ground);
  let overGround = Infinity;
  let overTrees = Infinity;
  fly(150, (birds, frame) => {
    const metres = Math.min(420, frame * DT * 7);
    standAt(stage, 62 - 0.915 * metres, 22 - 0.4 * metres);
    for (const { x, y, z } of frame % 5 ? [] : birds) {
      overGround = Math.min(overGround, y - ground.heightAt(x, z));
      ground.visitSolids(x, z, 2, ({ top }) => {
        overTrees = Math.min(overTrees, y - top);
      });
    }
  });
  expect(overGround).toBeGreaterThan(7);
  expect(overTrees).toBeGreaterThan(0.5);
  for (const { position } of flocks) expect(distance(position, stage.view.eye)).toBeLessThan(100);
});

test.each([
  ['into the trees', woodedGround()],
  ['out of sight where there are none', FLAT_GROUND],
])('at dusk they fly %s, and at dawn they return, never popping', (_, ground) => {
  const { stage, fly, flocks } = skyOver(ground, { flocks: 1 });
  let [last] = fly(20);
  const isHidden = (bird) => {
    let inCrown = false;
    ground.visitSolids(bird.x, bird.z, 3, ({ top }) => {
      inCrown ||= bird.y < top;
    });
    return inCrown || distance(bird, stage.view.eye) > 120;
  };
  const watch = ([bird]) => {
    expect(Math.abs((bird?.wingspan ?? 0) - (last?.wingspan ?? 0))).toBeLessThan(0.05);
    if (bird && last) expect(distance(bird, last)).toBeLessThan(1.5);
    if (bird && bird.wingspan < 0.25) expect(isHidden(bird)).toBe(true);
    last = bird;
  };
  stage.sky.sun.direction.y = 0.01;
  expect(fly(70, watch)).toEqual([]);
  expect(flocks[0].flying).toBe(false);
  stage.sky.sun.direction.y = 0.03;
  expect(fly(50, watch)).toHaveLength(8);
  expect(distance(flocks[0].position, stage.view.eye)).toBeLessThan(90);
});

test.each(['rain', 'snow'])('they fly on through light %s, shelter from a storm of it, and come out after', (fall) => {
  const { stage, fly } = skyOver(woodedGround(), { flocks: 1 });
  stage.weather[fall] = 0.3;
  expect(fly(70)).toHaveLength(8);
  stage.weather[fall] = 1;
  expect(fly(70)).toEqual([]);
  stage.weather[fall] = 0;
  expect(fly(50)).toHaveLength(8);
});

test('every flock finds its roost, and a visit that starts at night sees none', () => {
  const { stage, fly } = skyOver(woodedGround(), { flocks: 12, birds: 1 });
  stage.sky.sun.direction.y = MIDNIGHT;
  expect(fly(70)).toEqual([]);
  expect(skyOver(FLAT_GROUND, { sun: MIDNIGHT }).fly(DT)).toEqual([]);
});
