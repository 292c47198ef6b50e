import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FLAT_GROUND } from '../../scripts/core/ground';
import { ShoreFinder } from '../../scripts/features/water/sound/shore-finder';

const RADIUS = 15;
const pond = { ...FLAT_GROUND, waterLevel: 0, heightAt: (x, z) => Math.hypot(x, z) - RADIUS };

test('it finds the nearest edge of a pond, from the bank or from the water', () => {
  const around = fc.double({ min: 0, max: 7, noNaN: true });
  fc.assert(
    fc.property(around, fc.integer({ min: 1, max: 45 }), (bearing, metres) => {
      const finder = new ShoreFinder();
      const position = { x: Math.cos(bearing) * metres, y: 0, z: Math.sin(bearing) * metres };
      for (let frame = 0; frame < 30; frame++) finder.step(pond, position, 36);
      expect(Math.abs(finder.metres - Math.abs(metres - RADIUS))).toBeLessThan(1.2);
      expect(Math.abs(pond.heightAt(finder.shore.x, finder.shore.z))).toBeLessThan(0.25);
      if (metres !== RADIUS) expect(finder.inWater).toBe(metres < RADIUS);
    }),
    { seed: 5 },
  );
});

test('it asks for a few heights a frame, and for none while the player stands still', () => {
  let asked = 0;
  const ground = { ...FLAT_GROUND, heightAt: () => ++asked };
  const finder = new ShoreFinder();
  const askedByFrame = Array.from({ length: 60 }, () => {
    asked = 0;
    finder.step(ground, { x: 0, y: 0, z: 0 }, 36);
    return asked;
  });
  expect(Math.max(...askedByFrame)).toBeLessThan(30);
  expect(Math.max(...askedByFrame.slice(30))).toBe(0);
  expect(finder.metres).toBe(Infinity);
});

test('it finds the bank of a river that runs above the water level, at its own height', () => {
  const plateau = {
    ...FLAT_GROUND,
    heightAt: (x) => (x > 10 ? 11.5 : 12),
    waterAt: (x) => (x > 10 ? { surface: 12, depth: 0.5, flow: { x: 0, z: 0 } } : null),
  };
  const finder = new ShoreFinder();
  for (let frame = 0; frame < 30; frame++) finder.step(plateau, { x: 0, y: 12, z: 0 }, 36);
  expect(finder.shore).toEqual({ x: expect.closeTo(10, 0), y: 12, z: expect.closeTo(0) });
});
