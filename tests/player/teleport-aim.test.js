import fc from 'fast-check';
import { expect, test } from 'vitest';
import { settingsFrom } from '../../scripts/core/attributes';
import { direction } from '../../scripts/core/math/vector';
import { TeleportAim, teleportAttributes } from '../../scripts/features/player/sim/teleport-aim';
import { forestGround, groundWith, rock, trunk } from './support';

function aimAt(ground, riseDegrees, { straight = false, from = { x: 0, y: 1.3, z: 0 }, bearing = 0 } = {}) {
  const aim = new TeleportAim(settingsFrom(teleportAttributes));
  const [x, y, z] = direction(bearing, (riseDegrees * Math.PI) / 180);
  Object.assign(aim.start, from);
  aim.trace(ground, { x, y, z }, straight);
  return aim;
}

test('an arc reaches farther as the hand rises, as far as its range', () => {
  const reaches = [-80, -30, 0, 20, 45].map(
    (rise) => aimAt(groundWith(), rise, { from: { x: 0, y: 0.01, z: 0 } }).landing.x,
  );
  expect(reaches).toEqual(reaches.toSorted((a, b) => a - b));
  expect(reaches.at(-1)).toBeCloseTo(12, 1);
});

test('a straight aim lands where it points, or at its range', () => {
  expect(aimAt(groundWith(), -45, { straight: true }).landing.x).toBeCloseTo(1.3);
  expect(aimAt(groundWith(), 0, { straight: true }).landing).toEqual({ x: expect.closeTo(12), y: 0, z: 0 });
});

test('a trunk, however thin, stops the arc in front of it', () => {
  const { landing, allowed } = aimAt(groundWith({ solids: [trunk(4.1, 0, 0.03)] }), 20);
  expect(allowed).toBe(true);
  expect(landing.x).toBeGreaterThan(3.4);
  expect(landing.x).toBeLessThan(4);
});

test('a rock is landed on from above, and in front of from the side', () => {
  const ground = groundWith({ solids: [rock(3.5, 0, 1, 0.8)] });
  expect(aimAt(ground, 0).landing.y).toBe(0.8);
  expect(aimAt(ground, -15).landing).toMatchObject({ y: 0 });
  expect(aimAt(ground, -15).landing.x).toBeLessThan(2.5);
});

test('a cliff face is refused', () => {
  expect(aimAt(groundWith({ heightAt: (x) => Math.max(0, x - 3) * 4 }), 10).allowed).toBe(false);
});

test('a swimmer can aim with a hand that is under the water', () => {
  const { landing } = aimAt(groundWith({ waterLevel: 5 }), 30, { from: { x: 0, y: 4.8, z: 0 } });
  expect(landing.y).toBe(5);
  expect(landing.x).toBeGreaterThan(8);
});

test('in the forest, an arc ends on the land or the water without passing under either', () => {
  const ground = forestGround();
  const surface = (x, z) => Math.max(ground.heightAt(x, z), ground.waterLevel);
  const within = (limit) => fc.integer({ min: -limit, max: limit });
  const holds = (x, z, rise, bearing) => {
    const { start, control, landing } = aimAt(ground, rise, { from: { x, y: surface(x, z) + 1.3, z }, bearing });
    expect(landing.y).toBe(surface(landing.x, landing.z));
    for (let t = 0; t < 1; t += 0.05) {
      const along = (axis) => (1 - t) ** 2 * start[axis] + 2 * t * (1 - t) * control[axis] + t * t * landing[axis];
      expect(along('y')).toBeGreaterThan(surface(along('x'), along('z')) - 0.05);
    }
  };
  fc.assert(fc.property(within(500), within(500), within(90), within(100), holds), { seed: 1 });
});
