import { expect, test } from 'vitest';
import { seededRandom } from '../../scripts/core/math/random';
import { impostorOutline } from '../../scripts/features/vegetation/sim/impostor-outline';

const [WIDTH, HEIGHT] = [64, 128];

function outlineOf(isSolid) {
  const pixels = new Uint8Array(4 * WIDTH * HEIGHT);
  const solid = [];
  for (let at = 0; at < WIDTH * HEIGHT; at++) {
    const place = [((at % WIDTH) + 0.5) / WIDTH, (Math.floor(at / WIDTH) + 0.5) / HEIGHT];
    if (!isSolid(...place)) continue;
    pixels[4 * at + 3] = 255;
    solid.push(place);
  }
  const bytes = impostorOutline(pixels, WIDTH, HEIGHT);
  const cornerAt = (side, row) => [bytes[4 * side + row] / 255, bytes[8 + row] / 255];
  // The two quads, below and above the waist, each anticlockwise from its bottom left.
  const quads = [0, 1].map((row) => {
    const corners = [cornerAt(0, row), cornerAt(1, row), cornerAt(1, row + 1), cornerAt(0, row + 1)];
    return corners.map((from, at) => [from, corners[(at + 1) % 4]]);
  });
  const holds = ([x, y]) =>
    quads.some((sides) => sides.every(([[ax, ay], [bx, by]]) => (bx - ax) * (y - ay) >= (by - ay) * (x - ax)));
  const area = quads.flat().reduce((sum, [[ax, ay], [bx, by]]) => sum + (ax * by - bx * ay) / 2, 0);
  const core = [3, 7, 11, 15].map((at) => bytes[at] / 255);
  return { area, core, cutOff: solid.filter((place) => !holds(place)) };
}

test('no pixel of a picture is cut off, whatever its shape', () => {
  const random = seededRandom(5);
  for (let picture = 0; picture < 60; picture++) {
    const blobs = Array.from({ length: 1 + (picture % 5) }, () => [random(), random(), 0.03 + 0.25 * random()]);
    const { cutOff } = outlineOf((x, y) => blobs.some(([u, v, radius]) => Math.hypot(x - u, y - v) < radius));
    expect(cutOff).toEqual([]);
  }
});

test('a conifer takes little more than half of its rectangle, and a clear picture none', () => {
  expect(outlineOf((x, y) => Math.abs(x - 0.5) < 0.48 * (1 - y)).area).toBeLessThan(0.58);
  expect(outlineOf(() => false).area).toBe(0);
});

test('a round crown on a thin trunk takes under seven tenths of its rectangle', () => {
  const tree = (x, y) => Math.hypot((x - 0.5) / 0.46, (y - 0.68) / 0.3) < 1 || (Math.abs(x - 0.5) < 0.03 && y < 0.5);
  expect(outlineOf(tree).area).toBeLessThan(0.7);
});

test('a core fills much of a dense crown and stays within it, and an open one has none', () => {
  const inCrown = (x, y) => Math.hypot((x - 0.5) / 0.46, (y - 0.68) / 0.3) < 1;
  const [left, right, bottom, top] = outlineOf(inCrown).core;
  expect((right - left) * (top - bottom)).toBeGreaterThan(0.2);
  for (const x of [left + 0.04, right - 0.04])
    for (const y of [bottom + 0.02, top - 0.02]) expect(inCrown(x, y)).toBe(true);
  expect(outlineOf((x, y) => inCrown(x, y) && Math.floor(x * WIDTH) % 3 > 0).core).toEqual([0, 0, 0, 0]);
});
