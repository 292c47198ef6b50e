import { expect, test } from 'vitest';
import { vection } from '../../scripts/features/player/sim/vection';
import { distance, groundWith, playerOn, rock } from './support.js';

/** A river 12 m wide that runs north, with a player in the middle of it who faces downstream. */
function inRiver(depth, speed, { solids, ...options } = {}) {
  const heightAt = (_x, z) => 50 + Math.min(0.7, depth * ((z / 6) ** 2 - 1));
  const waterAt = (x, z) =>
    heightAt(x, z) < 50 ? { surface: 50, depth: 50 - heightAt(x, z), flow: { x: speed, z: 0 } } : null;
  return playerOn(groundWith({ heightAt, waterAt, solids }), { at: { x: 0, z: 0 }, ...options });
}

test('a wader holds in a ford, and is pushed along in rapids but can walk up them', () => {
  expect(inRiver(0.6, 0.8).play(10)).toBe(0);
  const { play, position } = inRiver(0.8, 2.3);
  play(10);
  expect(position.x).toBeGreaterThan(2);
  expect(position.x).toBeLessThan(12);
  play(10, { forward: -1 });
  expect(position.x).toBeLessThan(0);
});

test('a swimmer takes up the speed of the water gently, makes no strokes, and gets the vignette', () => {
  const { play, player, stage } = inRiver(2, 1);
  expect(play(0.1)).toBeLessThan(0.02);
  play(5);
  expect(play(4)).toBeCloseTo(4, 2);
  expect(player).toMatchObject({ gait: 'swimming', strokes: 0 });
  expect(vection(stage, 6)).toBeGreaterThan(0.3);
});

test.each([0.5, 2, 6])('a swimmer gets out of a current of %f m/s, and then stands still', (speed) => {
  const { play, player } = inRiver(2, speed);
  play(3);
  expect(player.speed).toBeLessThan(2.51);
  play(5, { strafe: 1 });
  expect(player.surface).toBe('grass');
  expect(play(1)).toBe(0);
});

test('the current carries a swimmer round a rock, to the same place at any frame rate', () => {
  const [first, ...others] = [10, 60, 144].map((rate) => {
    const { play, position } = inRiver(2, 1.5, { rate, solids: [rock(4, 0.3, 0.8, 52)] });
    play(8);
    play(2, { strafe: 0.5 });
    return position;
  });
  expect(first.x).toBeGreaterThan(8);
  for (const other of others) expect(distance(other, first)).toBeLessThan(0.05);
});

test('it carries nobody away while a menu holds them still', () => {
  const { play, stage } = inRiver(2, 1.5);
  play(2);
  stage.requests.holdStill = true;
  expect(play(2)).toBe(0);
});
