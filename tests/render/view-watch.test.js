import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ROUND_FRAMES } from '../../scripts/render/turns';
import { ViewWatch } from '../../scripts/render/view-watch';
import { SLACK_METRES } from '../../scripts/world/view-cone';
import { viewFrom } from '../world/support.js';

/** `frameAt` plays a frame, and returns how many of the three choosers were due in it. */
function choosers() {
  const stage = { quality: {}, loading: { finished: true } };
  const graphics = { stage, app: { frame: 0 }, featureRevision: 0, blackedOut: false };
  const watches = ['upkeep', 'horizon', 'plants'].map((turn) => new ViewWatch(graphics, turn));
  const frameAt = (x, heading = 0) => {
    graphics.app.frame++;
    stage.view = viewFrom({ x, y: 0, z: 0 }, heading);
    return watches.filter((watch) => watch.isDue(0)).length;
  };
  frameAt(0);
  return { graphics, watches, frameAt, covered: () => watches.every(({ cone }) => cone.covers(stage.view)) };
}

test('at any pace up to 15 m/s, the view stays covered and no two choose in one frame', () => {
  fc.assert(
    fc.property(fc.double({ min: 0.5, max: 15, noNaN: true }), (speed) => {
      const { frameAt, covered } = choosers();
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

test('a sudden turn has all choose at once', () => {
  const { frameAt, covered, watches } = choosers();
  expect([frameAt(0), frameAt(0, 30)]).toEqual([0, 3]);
  expect(watches.filter((watch) => watch.hasFrameToSpare)).toEqual([]);
  expect(covered()).toBe(true);
});

test('while the view is blacked out they take turns over a jump, and are done in one round', () => {
  const { graphics, frameAt, covered } = choosers();
  graphics.blackedOut = true;
  expect(Array.from({ length: ROUND_FRAMES }, () => frameAt(12))).toEqual([0, 1, 1, 1]);
  expect(covered()).toBe(true);
});

test('a runner has things chosen less than half as often for each metre as a walker, and a jump is not a run', () => {
  const choicesAMetre = (speed) => {
    const { frameAt } = choosers();
    const due = Array.from({ length: 600 }, (_, frame) => frameAt(((frame + 1) * speed) / 60));
    return due.reduce((sum, count) => sum + count) / (10 * speed);
  };
  expect(choicesAMetre(10)).toBeLessThan(choicesAMetre(3) / 2);
  const { frameAt, watches } = choosers();
  frameAt(12);
  expect(watches.map(({ cone }) => cone.slackMetres)).toEqual([SLACK_METRES, SLACK_METRES, SLACK_METRES]);
});
