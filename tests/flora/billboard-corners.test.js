import { expect, test } from 'vitest';
import { billboardCorners } from '../../scripts/flora/billboard-corners';
import { seededRandom } from '../../scripts/math/random';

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
  const bytes = billboardCorners(pixels, WIDTH, HEIGHT);
  // Anticlockwise from the bottom left.
  const corners = [0, 1, 3, 2].map((corner) => [bytes[4 * corner] / 255, bytes[4 * corner + 1] / 255]);
  const sides = corners.map((from, at) => [from, corners[(at + 1) % 4]]);
  const holds = ([x, y]) => sides.every(([[ax, ay], [bx, by]]) => (bx - ax) * (y - ay) >= (by - ay) * (x - ax));
  const area = sides.reduce((sum, [[ax, ay], [bx, by]]) => sum + (ax * by - bx * ay) / 2, 0);
  return { area, cutOff: solid.filter((place) => !holds(place)) };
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
