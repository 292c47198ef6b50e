import { expect, test } from 'vitest';
import {
  CURRENT_EARSHOT_METRES,
  FALL_EARSHOT_METRES,
  HEARD_LEVEL,
  Heard,
  hearCurrents,
  hearFalls,
} from '../../scripts/features/water/sim/river-hearing';
import { fallToTheWest, riverToTheEast } from '../sound/studio/river.js';
import { listen } from '../sound/support.js';

function hear(river, z = 0) {
  const stage = { view: { eye: {} } };
  riverToTheEast(stage, river);
  const heard = new Heard();
  hearCurrents(stage.chunks.ground[HEARD_LEVEL], { x: 0, y: 2, z }, heard);
  return heard;
}

test('a river is heard from its side, from all round in it, and not at all if it is still', () => {
  expect(hear({ east: 12, width: 6 }).way.z).toBeGreaterThan(0.6);
  expect(hear({ east: 12, width: 6 }, 24).way.z).toBeLessThan(-0.6);
  expect(hear({ east: 12, width: 6 }, 12).way.z).toBeCloseTo(0);
  expect(hear({ east: 12, width: 6, speed: 0 }).power).toBe(0);
});

test('it fades without a step as one walks away, to nothing', () => {
  const powers = Array.from(
    { length: CURRENT_EARSHOT_METRES / 2 + 2 },
    (_, step) => hear({ width: 3 }, 2 * step).power,
  );
  for (const [step, power] of powers.slice(1).entries()) expect(power).toBeLessThanOrEqual(powers[step]);
  expect(powers.findLast(Boolean)).toBeLessThan(1e-5 * powers[0]);
  expect(powers.at(-1)).toBe(0);
});

test('a great fall far off is heard before a small one, and none beyond earshot', () => {
  const heard = new Heard();
  const small = { lip: { x: 0, y: 3, z: 82 }, foot: { x: 0, y: 0, z: 80 }, width: 2 };
  hearFalls([small, fallToTheWest(200)], { x: 0, y: 2, z: 0 }, heard);
  expect(heard.way.z).toBeLessThan(-0.5);
  hearFalls([fallToTheWest(FALL_EARSHOT_METRES)], { x: 0, y: 2, z: 0 }, heard);
  expect(heard.power).toBe(0);
});

test('no waves lap beside running water, and its voices are let go when it is left behind', () => {
  const { stage, during, context } = listen({ water: {} });
  riverToTheEast(stage, { east: 6, width: 6, falls: [fallToTheWest(40)] });
  expect(during(8)).toEqual([]);
  expect(context.inGraph('Panner')).toHaveLength(2);
  stage.view.eye.z = stage.player.position.z = 2000;
  during(5);
  expect(context.unstopped.size).toBe(0);
});
