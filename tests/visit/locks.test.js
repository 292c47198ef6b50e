import { expect, test } from 'vitest';
import { createStage } from '../../scripts/core/stage';
import { menuOf } from '../../scripts/features/menu/sim';
import { HeldHour } from '../../scripts/features/sky/sim/held-hour';

test('a saved choice of what is locked is not applied, and is kept for other scenes', () => {
  const stage = createStage();
  Object.assign(stage.locks, { clock: true, weather: true });
  const menu = menuOf(stage);
  const applied = [];
  const entry = (saveAs, changes) => ({
    kind: 'switch',
    label: saveAs,
    saveAs,
    changes,
    set: () => applied.push(saveAs),
  });
  menu.offer('Sky', [entry('storm', 'weather'), entry('stars')]);
  menu.recall({ storm: true, stars: true, hour: 23 });
  const clock = { paused: false };
  new HeldHour(clock, stage.sky, menu, 'hour').restore();
  expect([applied, menu.entries.map(({ label }) => label), clock.paused]).toEqual([['stars'], ['stars'], false]);
  expect([menu.remembered.size, menu.unsaved.size]).toEqual([3, 0]);
});
