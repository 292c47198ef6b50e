import { expect, test } from 'vitest';
import { box, groundOf } from '../props/support.js';
import { playerOn } from './support.js';

/** A solid slab, 0.2 m thick and 4 m wide, from `x` northwards. */
function slab(x, length, top) {
  return [box([x + length / 2, top - 0.1, 0], [length, 0.2, 4])];
}

const DECK = slab(10, 12, 3.2);
const walker = (solids) => playerOn(groundOf(solids), { headingDegrees: 0 });

test('steps lead up to a deck that bears the player', () => {
  const steps = Array.from({ length: 7 }, (_, step) => slab(3 + step, 1, 0.4 * (step + 1)));
  const { play, position } = walker([...steps.flat(), ...DECK]);
  play(5.5, { forward: 1 });
  expect(position.x).toBeGreaterThan(13);
  expect(position.y).toBeCloseTo(3.2, 1);
});

test('a low roof is walked and jumped under', () => {
  const { play, position } = walker(slab(3, 20, 2.2));
  play(3, { forward: 1 });
  play(2, { forward: 1, jump: true });
  play(1);
  expect(position.x).toBeGreaterThan(13);
  expect([position.y, position.z]).toEqual([expect.closeTo(0, 1), expect.closeTo(0, 3)]);
});
