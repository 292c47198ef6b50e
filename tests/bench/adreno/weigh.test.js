import { expect, test } from 'vitest';
import { weigh } from './weigh.js';

const listing = (...lines) =>
  ['Native code for unnamed FRAG shader 1', ...lines, 'end', '; 0 loops']
    .map((line) => `MESA: info: ${line}`)
    .join('\n');

test.each([
  ['full and half precision', ['add.f r0.x, r0.x, r0.y', '(ss)mul.f hr0.x, hr0.x, hr0.y', '(rpt3)nop'], 1.5],
  ['a repeated instruction', ['(rpt2)mul.f r0.x, (r)r0.x, r1.x'], 3],
  ['a root and two reads', ['@tex(r0.x) src=4', 'rsq r0.x, r0.x', '(sy)sam (f32)(xyzw)r0.x, r0.x, s#0, t#0'], 20],
  ['nothing for the preamble', ['shps #l3', 'rcp r48.x, c0.x', '(ss)shpe', 'l3:', 'mov.f32f32 r0.x, c1.x'], 1],
  ['four turns of a loop', ['l0:', 'add.f r0.x, r0.x, r0.y', 'add.f r0.y, r0.x, r0.y', 'br p0.x, #l0'], 9],
  ['both sides of a branch', ['br p0.x, #l4', 'add.f r0.x, r0.x, r0.y', 'l4:', 'add.f r0.y, r0.x, r0.y'], 3],
])('a listing is charged for %s', (_name, lines, cost) => {
  expect(weigh(listing(...lines))).toEqual({ cost, discards: false });
});

test('a shader that can discard is told apart', () => {
  expect(weigh(listing('kill p0.x')).discards).toBe(true);
});
