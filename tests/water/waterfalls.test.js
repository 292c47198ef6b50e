import { expect, test } from 'vitest';
import { fallsAround } from '../../scripts/features/water/nearby-falls';
import { distance, playerOn } from '../player/support.js';
import { heightOf, highlandFalls } from './support.js';

const { ground, falls, plunges } = highlandFalls();

test('every waterfall runs from the water at its lip down to the water at its foot', () => {
  expect(plunges.length).toBeGreaterThan(0);
  for (const fall of falls) {
    expect(heightOf(fall)).toBeGreaterThan(0.8 * distance(fall.lip, fall.foot));
    for (const { x, y, z } of [fall.lip, fall.foot])
      expect(Math.abs(ground.waterAt(x, z).surface - y)).toBeLessThan(0.3);
  }
});

test.each([20, 90])('at %i frames a second, a player goes over a fall no faster than a stone, and gets out', (rate) => {
  for (const { lip, foot, width } of plunges.slice(0, 4)) {
    const headingDegrees = (Math.atan2(foot.z - lip.z, foot.x - lip.x) * 180) / Math.PI;
    const { player, play, position } = playerOn(ground, { rate, at: lip, headingDegrees });
    player.headingDegrees = headingDegrees;
    let [floorY, fastest, seconds] = [player.floorY, 0, 0];
    const watch = () => {
      fastest = Math.max(fastest, (floorY - player.floorY) * rate);
      floorY = player.floorY;
    };
    for (; position.y > foot.y + 0.2 && seconds < 20; seconds += 0.5) play(0.5, { forward: 0.3 }, watch);
    expect(position.y).toBeLessThan(foot.y + 0.2);
    play(2.5, {}, watch);
    expect(fastest).toBeLessThan(1.15 * Math.sqrt(2 * 9.8 * (lip.y - foot.y + 1.2)));
    for (seconds = 0; player.surface === 'water' && seconds < 3 * width; seconds++) play(1, { strafe: 1 });
    expect(player.surface).not.toBe('water');
  }
});

test('the workers are asked for falls once at a time, and again only after a long walk or a change to the land', () => {
  const asked = [];
  const chunks = { recipe: { land: {} }, workers: { run: (job, done) => asked.push({ job, done }) } };
  expect(fallsAround(chunks, { x: 0, z: 0 })).toEqual([]);
  fallsAround(chunks, { x: 500, z: 0 });
  asked[0].done(falls);
  expect(fallsAround(chunks, { x: 30, z: 0 })).toBe(falls);
  expect(asked).toHaveLength(1);

  expect(fallsAround(chunks, { x: 500, z: 0 })).toBe(falls);
  asked[1].done([]);
  chunks.recipe = { land: {} };
  fallsAround(chunks, { x: 500, z: 0 });
  expect(asked.map(({ job }) => job.x)).toEqual([0, 500, 500]);
});
