import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { createStage } from '../../scripts/core/stage';
import { Mouse } from '../../scripts/features/player/input/mouse';

afterEach(() => vi.unstubAllGlobals());

/** Sends a locked mouse one report a frame, and gives how many pixels' worth the view turns in each. */
function turns(reports, frameSeconds = 1 / 60) {
  const canvas = new EventTarget();
  vi.stubGlobal('window', new EventTarget());
  vi.stubGlobal('document', { pointerLockElement: canvas });
  const stage = createStage({});
  const settings = { mouseSensitivity: Math.PI / 180 };
  const mouse = new Mouse({ stage, settings, signal: new AbortController().signal }, canvas);
  return [...reports, ...Array(10).fill(0)].map((movementX) => {
    if (movementX) window.dispatchEvent(Object.assign(new Event('pointermove'), { movementX, movementY: 0 }));
    stage.intents.turnDegrees = 0;
    mouse.read(frameSeconds);
    return Math.round(stage.intents.turnDegrees);
  });
}
const sum = (values) => values.reduce((total, value) => total + value, 0);

test.each([
  [[4, 4, -400, 4], 12],
  [[4, 4, 400, 4], 12],
  [[4, 4, -400], 8],
  [[30, 40, -900, 45, -900, 30], 145],
])('of %j, the spikes are dropped', (reports, real) => {
  expect(sum(turns(reports))).toBe(real);
  expect(Math.max(...turns(reports).map(Math.abs))).toBeLessThan(50);
});

test('any flick arrives whole, and no more than a frame late', () => {
  const flick = fc.tuple(fc.integer({ min: -9, max: 9 }), fc.integer({ min: -3000, max: 3000 }), fc.nat(8));
  const holds = ([drift, peak, extra]) => {
    const frames = 2 + extra;
    const swing = Array.from({ length: frames }, (_, i) => Math.round(peak * Math.sin((Math.PI * (i + 0.5)) / frames)));
    const reports = [drift, drift, ...swing, drift];
    expect(sum(turns(reports))).toBe(sum(reports));
    expect(sum(turns(reports).slice(0, 4))).toBe(sum(reports.slice(0, 4)));
  };
  fc.assert(fc.property(flick, holds), { seed: 1, numRuns: 300 });
});

test('where frames are slow, a flick that fits in one report counts', () => {
  expect(sum(turns([4, 4, -400, 4], 0.1))).toBe(-388);
});
