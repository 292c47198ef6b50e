import fc from 'fast-check';
import { expect, test } from 'vitest';
import { settingsFrom } from '../../scripts/core/attributes';
import { impose } from '../../scripts/features/visit/impose';
import { visitAttributes } from '../../scripts/features/visit/visit-attributes';
import { groundWith, playerOn, trunk } from '../player/support.js';

const between = (min, max) => fc.integer({ min: min * 100, max: max * 100 }).map((n) => n / 100);

function visitor(boundary, { ground = groundWith(), ...options } = {}) {
  const player = playerOn(ground, options);
  impose(player.stage, settingsFrom(visitAttributes, { boundary }));
  return player;
}

/** Stars have sharp corners that point both ways. */
const stars = fc.array(between(4, 25), { minLength: 4, maxLength: 9 }).map((radii) =>
  radii.map((radius, at) => {
    const angle = (2 * Math.PI * at) / radii.length;
    return [radius * Math.cos(angle), radius * Math.sin(angle)];
  }),
);

/** By the angle that the outline winds through, or by being within a hair of it. */
function isWithin(outline, { x, z }) {
  const turns = outline.map(([ax, az], at) => {
    const [bx, bz] = outline[(at + 1) % outline.length];
    const [px, pz] = [x * (1 - 1e-6), z * (1 - 1e-6)];
    return Math.atan2((ax - px) * (bz - pz) - (az - pz) * (bx - px), (ax - px) * (bx - px) + (az - pz) * (bz - pz));
  });
  return turns.reduce((sum, turn) => sum + turn) > Math.PI;
}

test('nobody runs, jumps, skis or is put outside an outline, at any frame rate', () => {
  const leg = fc.record({
    heading: between(0, 360),
    jump: fc.boolean(),
    to: fc.option(fc.tuple(between(-60, 60), between(-60, 60)), { freq: 2 }),
  });
  const property = (outline, margin, rate, snowline, legs) => {
    const ground = groundWith({ snowline, solids: [trunk(3.8, 0), trunk(-3, 5)] });
    const { stage, player, play } = visitor({ outline, margin }, { ground, rate });
    let outside = 0;
    for (const { heading, jump, to } of legs) {
      player.headingDegrees = heading;
      if (to) stage.requests.placement = { x: to[0], z: to[1] };
      play(4, { forward: 1, sprint: true, jump }, ({ position }) => {
        outside += !isWithin(outline, position);
      });
    }
    expect(outside).toBe(0);
  };
  const rates = fc.constantFrom(2, 15, 72);
  fc.assert(
    fc.property(
      stars,
      between(0.5, 8),
      rates,
      fc.constantFrom(-5, 1000),
      fc.array(leg, { minLength: 1, maxLength: 3 }),
      property,
    ),
    { seed: 5, numRuns: 60 },
  );
});

test('on a screen the player is slowed smoothly, told, and turned back', () => {
  const { stage, play, position } = visitor({ radius: 15 });
  play(3, { forward: 1 });
  expect([position.x, stage.boundary.refusals]).toEqual([expect.closeTo(9), 0]);
  const speeds = [];
  play(12, { forward: 1 }, ({ speed }) => speeds.push(speed));
  expect(Math.min(...speeds)).toBeLessThan(1.5);
  expect(Math.max(...speeds.slice(1).map((speed, at) => Math.abs(speed - speeds[at])))).toBeLessThan(0.1);
  expect(speeds.at(-1)).toBeGreaterThan(2.5);
  expect(stage.boundary.refusals).toBeGreaterThan(0);
});

test('in a headset the view is never turned, and a real step goes a little past the edge', () => {
  const { stage, player, play, position } = visitor({ radius: 15 });
  Object.assign(stage.tracking, { active: true, focused: true });
  play(20, { forward: 1 });
  expect([player.headingDegrees, position.x]).toEqual([0, expect.closeTo(15, 1)]);
  stage.tracking.headStep.z = -0.01;
  play(1);
  expect(position.x).toBeCloseTo(15.6, 1);
  play(10);
  expect(position.x).toBeLessThanOrEqual(17);
});
