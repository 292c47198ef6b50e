import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createLamp, LampSlots } from '../../scripts/features/lamps/sim/lamp-slots';

const DT = 1 / 72;

function street(places) {
  const slots = new LampSlots();
  const lamps = places.map(([x, z]) => Object.assign(createLamp(), { on: true, place: { x, y: 2, z } }));
  const listings = lamps.map((lamp) => slots.add(lamp));
  const step = (x, count = 3, dt = DT) => {
    slots.update({ x, y: 1.6, z: 0 }, count, dt);
    return lamps.map((lamp) => slots.shining.find((one) => one.lamp === lamp)?.share ?? 0);
  };
  return { slots, lamps, listings, step };
}

test('on a run past any lamps, no light jumps, and no more shine than there are slots', () => {
  const place = fc.tuple(fc.integer({ min: 0, max: 60 }), fc.integer({ min: -20, max: 20 }));
  const check = fc.property(fc.array(place, { minLength: 1, maxLength: 20 }), (places) => {
    const { slots, step } = street(places);
    let [last, jump, most] = [step(-130), 0, 0];
    for (let x = -130; x < 190; x += 8 * DT) {
      const shares = step(x);
      jump = Math.max(jump, ...shares.map((share, at) => Math.abs(share - last[at])));
      most = Math.max(most, slots.shining.length);
      last = shares;
    }
    expect(jump).toBeLessThan(0.04);
    expect(most).toBe(Math.min(3, places.length));
  });
  fc.assert(check, { seed: 1, numRuns: 15 });
});

test('the nearest shine fully, and lamps that are equally far do not take turns as the head sways', () => {
  const { step } = street([
    [-5, 0],
    [5, 0],
    [0, 5],
    [0, -5],
    [30, 0],
  ]);
  const first = step(0);
  expect(first.filter((share) => share === 1)).toHaveLength(3);
  expect(first[4]).toBe(0);
  for (let frame = 0; frame < 200; frame++) expect(step(0.3 * Math.sin(frame / 10))).toEqual(first);
});

test('a lamp is switched off and on at once, and one that is removed gives up its slot', () => {
  const { lamps, listings, step } = street([
    [1, 0],
    [9, 0],
  ]);
  lamps[0].on = false;
  expect(step(0, 2)).toEqual([0, 1]);
  lamps[0].on = true;
  expect(step(0, 2)).toEqual([1, 1]);
  expect(step(0, 1, 1)).toEqual([1, 0]);
  listings[0].destroy();
  step(0, 1);
  expect(step(0, 1, 1)).toEqual([0, 1]);
});
