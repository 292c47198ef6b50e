import { expect, test } from 'vitest';
import { unfold } from '../../scripts/core/math/unfold';
import { distance } from '../../scripts/core/math/vector';

test('a strip round a third of a cylinder unrolls to its own length, face up', () => {
  const steps = [0, 1, 2, 3, 4];
  const points = steps.flatMap((step) => [0, 0.5].map((y) => [Math.sin(step / 2 - 1), y, Math.cos(step / 2 - 1)]));
  const triangles = steps.slice(1).flatMap((step) => [
    [2 * step - 2, 2 * step, 2 * step + 1],
    [2 * step - 2, 2 * step + 1, 2 * step - 1],
  ]);
  const flats = unfold(points, triangles);
  // Seen from in front, it would be 15% shorter.
  expect((flats[8][0] - flats[0][0]) / (4 * distance(points[0], points[2]))).toBeCloseTo(1, 1);
  expect(flats[1][1] - flats[0][1]).toBeCloseTo(0.5, 1);
});
