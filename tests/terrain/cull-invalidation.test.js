import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ROUND_FRAMES, UPKEEP } from '../../scripts/engine/time-slice';
import { CullInvalidation } from '../../scripts/features/terrain/render/cull-invalidation';
import { HORIZON_SLICE, LAND_SLICE } from '../../scripts/features/terrain/render/land';
import { PADDING_METRES } from '../../scripts/features/terrain/sim/padded-frustum';
import { FAR_PLANT_SLICE, NEAR_PLANT_SLICE } from '../../scripts/features/vegetation/render/plants';
import { WATER_SLICE } from '../../scripts/features/water/render/water';
import { viewFrom } from './support.js';

const SLICES = [HORIZON_SLICE, LAND_SLICE, UPKEEP, NEAR_PLANT_SLICE, WATER_SLICE, FAR_PLANT_SLICE];

/** `frameAt` plays a frame, and returns how many of the choosers were due in it. */
function choosers(speed = 0) {
  const stage = { quality: {}, loading: { finished: true }, player: { speed } };
  const graphics = { stage, app: { frame: 0 }, featureRevision: 0, blackedOut: false };
  const watches = SLICES.map((slice) => new CullInvalidation(graphics, slice));
  const frameAt = (x, heading = 0, revision = 0, patience = 0) => {
    graphics.app.frame++;
    stage.view = viewFrom({ x, y: 0, z: 0 }, heading);
    return watches.filter((invalidation) => invalidation.isDue(revision, patience)).length;
  };
  frameAt(0);
  return { graphics, watches, frameAt, covered: () => watches.every(({ frustum }) => frustum.covers(stage.view)) };
}

test('at any pace up to 15 m/s, the view stays covered and no two choose in one frame', () => {
  fc.assert(
    fc.property(fc.double({ min: 0.5, max: 15, noNaN: true }), (speed) => {
      const { frameAt, covered } = choosers(speed);
      const due = Array.from({ length: 300 }, (_, frame) => {
        const count = frameAt(((frame + 1) * speed) / 60);
        expect(covered()).toBe(true);
        return count;
      });
      expect(Math.max(...due)).toBe(1);
    }),
    { seed: 1, numRuns: 30, examples: [[0.5], [10], [15]] },
  );
});

test('while the head turns at up to 40°/s, the view stays covered and no two choose in one frame', () => {
  fc.assert(
    fc.property(fc.double({ min: -40, max: 40, noNaN: true }), (speed) => {
      const { frameAt, covered } = choosers();
      for (let frame = 1; frame < 300; frame++) {
        expect(frameAt(0, (frame * speed) / 60)).toBeLessThanOrEqual(frame > ROUND_FRAMES ? 1 : SLICES.length);
        expect(covered()).toBe(true);
      }
    }),
    { seed: 1, numRuns: 30, examples: [[40]] },
  );
});

test('a cone leads a moving head, and lasts over half as far again as a standing one', () => {
  const reachOf = (start, step) => {
    const { frameAt, watches } = choosers();
    frameAt(0);
    watches[0].forget();
    frameAt(...start);
    let steps = 0;
    while (
      watches[0].frustum.covers(viewFrom({ x: start[0] + steps * step[0], y: 0, z: 0 }, start[1] + steps * step[1]))
    )
      steps++;
    return steps;
  };
  expect(reachOf([0.02, 0], [0.01, 0])).toBeGreaterThan(1.5 * reachOf([0, 0], [0.01, 0]));
  expect(reachOf([0, 1], [0, 0.05])).toBeGreaterThan(1.5 * reachOf([0, 0], [0, 0.05]));
  expect(reachOf([-5000, 170], [0.01, 0])).toBeGreaterThan(0);
});

test('a sudden turn has all choose at once', () => {
  const { frameAt, covered } = choosers();
  expect([frameAt(0), frameAt(0, 30)]).toEqual([0, SLICES.length]);
  expect(covered()).toBe(true);
});

test('while the view is blacked out they take turns over a jump, and are done in one round', () => {
  const { graphics, frameAt, covered } = choosers();
  graphics.blackedOut = true;
  const due = Array.from({ length: ROUND_FRAMES }, () => frameAt(12));
  expect(due.filter(Boolean)).toEqual(SLICES.map(() => 1));
  expect(covered()).toBe(true);
});

test('a walker has things chosen less than half as often for each metre as a swaying head, and a jump is not a walk', () => {
  const choicesAMetre = (speed) => {
    const { frameAt } = choosers(speed);
    const due = Array.from({ length: 600 }, (_, frame) => frameAt(((frame + 1) * speed) / 60));
    return due.reduce((sum, count) => sum + count) / (10 * speed);
  };
  expect(choicesAMetre(3)).toBeLessThan(choicesAMetre(1) / 2);
  const { frameAt, watches } = choosers();
  frameAt(12);
  expect(watches.map(({ frustum }) => frustum.paddingMetres)).toEqual(SLICES.map(() => PADDING_METRES));
});

test('a snap turn is not led, so the head may still move either way', () => {
  const { frameAt, watches } = choosers();
  frameAt(0, 30);
  for (const heading of [27, 33]) expect(watches[0].frustum.covers(viewFrom({ x: 0, y: 0, z: 0 }, heading))).toBe(true);
});

test('news is taken in one round by a standing player, and only after its patience by a moving one', () => {
  const dueIn = (frames, speed) => {
    const { frameAt } = choosers(speed);
    return Array.from({ length: frames }, () => frameAt(0, 0, 1, 40)).reduce((sum, count) => sum + count);
  };
  expect([dueIn(ROUND_FRAMES, 0), dueIn(39, 3), dueIn(40 + ROUND_FRAMES, 3)]).toEqual([6, 0, 6]);
});
