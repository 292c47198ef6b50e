import { expect, test } from 'vitest';
import { cross, dot } from '../../scripts/core/math/vector';
import { handShape } from '../../scripts/features/player/sim/hand-shape';

const { points, indices, joints, weights } = handShape();
const triangles = Array.from({ length: indices.length / 3 }, (_, i) => indices.slice(i * 3, i * 3 + 3));

test("the skin is closed, faces outwards, and holds about a hand's volume", () => {
  const edges = new Set(triangles.flatMap(([a, b, c]) => [`${a} ${b}`, `${b} ${c}`, `${c} ${a}`]));
  expect([...edges].filter((edge) => !edges.has(edge.split(' ').reverse().join(' ')))).toEqual([]);
  const litres = triangles.reduce((sum, [a, b, c]) => sum + dot(points[a], cross(points[b], points[c])) / 6, 0) * 1000;
  expect(litres).toBeGreaterThan(0.3);
  expect(litres).toBeLessThan(0.5);
});

test('beyond the first bone of a finger, no other finger pulls on its skin', () => {
  const digitOf = (joint) => Math.floor(joint / 5);
  const outer = points.map((_, i) => i * 4).filter((at) => joints[at] > 4 && joints[at] % 5 >= 2);
  expect(outer.length).toBeGreaterThan(100);
  for (const at of outer) {
    const foreign = [1, 2, 3].filter((i) => digitOf(joints[at + i]) !== digitOf(joints[at]));
    expect(foreign.reduce((sum, i) => sum + weights[at + i], 0)).toBeLessThan(0.08);
  }
});
