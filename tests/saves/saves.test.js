import fc from 'fast-check';
import { expect, test } from 'vitest';
import { menuOf } from '../../scripts/features/menu/sim/menu-model';
import { comfortEntries } from '../../scripts/features/player/sim/comfort-entries';
import { syncSettings } from '../../scripts/features/saves/sim/saved-settings';
import { createStorage, visit } from './support.js';

const PROGRESS = 'endless-forest:world:forest:42:progress';

test('a save of the first version, as it is documented, is read', () => {
  const storage = createStorage();
  storage.setItem(PROGRESS, '{"version":1,"score":7,"place":{"x":120.5,"z":-40,"heading":90,"pitch":5}}');
  storage.setItem('endless-forest:world:forest:42:orbs:0,-1', '{"version":1,"cells":"BCA_"}');
  const { world, score } = visit(storage);
  expect(world.resumeAt).toEqual({ x: 120.5, z: -40, headingDegrees: 90, pitchDegrees: 5 });
  expect([score.points, score.taken.has(1, -62), score.taken.has(0, -1), score.taken.has(2, -64)]).toEqual([
    7,
    true,
    true,
    false,
  ]);
});

test('exactly the orbs that were taken are gone in the next visit, and only in that scene and seed', () => {
  const coordinate = fc.oneof(fc.integer({ min: -70, max: 70 }), fc.integer({ min: -1e7, max: 1e7 }));
  const cells = fc.uniqueArray(fc.tuple(coordinate, coordinate), { selector: String, minLength: 2, maxLength: 60 });
  const property = fc.property(cells, (all) => {
    const storage = createStorage();
    const { taken } = visit(storage).score;
    for (const [index, cell] of all.entries()) if (index % 2 === 0) expect(taken.take(...cell)).toBe(true);
    const later = visit(storage).score.taken;
    expect(all.map((cell) => later.has(...cell))).toEqual(all.map((_, index) => index % 2 === 0));
    for (const other of [{ seed: 4 }, { scene: 'hills' }])
      expect(visit(storage, other).score.taken.has(...all[0])).toBe(false);
  });
  fc.assert(property, { seed: 1 });
});

test('100,000 orbs along a winding walk fit in storage, and a visit reads next to none of them', () => {
  const storage = createStorage();
  const { score, told } = visit(storage);
  for (let orb = 0; orb < 100_000; orb++) score.taken.take(8 * orb, Math.round(300 * Math.sin(orb / 200)));
  expect(told).toEqual([]);
  storage.charactersRead = 0;
  expect(visit(storage).score.taken.has(0, 0)).toBe(true);
  expect(storage.charactersRead).toBeLessThan(200);
});

test('two tabs add up their points, cannot both take one orb, and the idle one saves nothing', () => {
  const storage = createStorage();
  const [one, two] = [visit(storage), visit(storage)];
  expect(two.score.taken.has(3, 3)).toBe(false);
  expect([one.score.taken.take(3, 3), two.score.taken.take(3, 3), two.score.taken.take(4, 3)]).toEqual([
    true,
    false,
    true,
  ]);
  one.score.points += 5;
  two.score.points += 2;
  one.walkTo(50, 60);
  two.world.sync();
  const { score, world } = visit(storage);
  expect([score.points, world.resumeAt.x, score.taken.has(3, 3), score.taken.has(4, 3)]).toEqual([7, 50, true, true]);
});

test('a link wins over the saved place, and leaves it as it was', () => {
  const storage = createStorage();
  visit(storage).walkTo(50, 60);
  const linked = visit(storage, { launch: { at: { x: 900, z: 900 } } });
  expect(linked.world.resumeAt).toBeNull();
  linked.score.points++;
  linked.walkTo(910, 900);
  const back = visit(storage, { launch: { headingDegrees: 135 } });
  expect(back.world.resumeAt).toMatchObject({ x: 50, z: 60, headingDegrees: 135 });
  expect(back.score.points).toBe(1);
});

test('starting over forgets this world alone', () => {
  const storage = createStorage();
  const [four, fortyTwo] = [visit(storage, { seed: 4 }), visit(storage)];
  for (const { score, walkTo } of [four, fortyTwo]) {
    score.taken.take(1, 1);
    score.points = 3;
    walkTo(9, 9);
  }
  four.world.startOver();
  expect([four.score.points, four.score.taken.has(1, 1), visit(storage, { seed: 4 }).world.resumeAt]).toEqual([
    0,
    false,
    null,
  ]);
  expect(visit(storage).score.points).toBe(3);
});

test.each([
  '',
  '{"version":1,"sco',
  'null',
  '[]',
  '{"score":3}',
  '{"version":1,"score":-1}',
  '{"version":1,"score":"3"}',
  '{"version":1,"score":3,"place":{"x":1e999,"z":0,"heading":0,"pitch":0}}',
])('the unreadable save %j is kept aside, each time', (rubbish) => {
  const storage = createStorage();
  for (const copy of [1, 2]) {
    storage.setItem(PROGRESS, rubbish);
    const { told, walkTo, world } = visit(storage);
    expect(world.resumeAt).toBeNull();
    walkTo(5, 5);
    expect(told).toEqual([expect.stringContaining('kept aside')]);
    expect(storage.getItem(`endless-forest:unreadable:${copy}:world:forest:42:progress`)).toBe(rubbish);
  }
  expect(visit(storage).world.resumeAt.x).toBe(5);
});

test.each([
  ['is from a newer version', '{"version":2,"points":9}', 5000],
  ['there is no room to copy', 'rubbish'.repeat(30), 300],
])('a save that %s is never overwritten', (_why, text, room) => {
  const storage = createStorage(room);
  storage.setItem(PROGRESS, text);
  const { score, walkTo, told } = visit(storage);
  score.points++;
  walkTo(5, 5);
  expect([storage.getItem(PROGRESS), score.points, told.length]).toEqual([text, 1, 1]);
});

test('with storage blocked, the visit still remembers its orbs, and the player is told once', () => {
  const { score, walkTo, told } = visit(() => {
    throw new Error('SecurityError');
  });
  score.taken.take(1, 2);
  score.points++;
  walkTo(5, 5);
  expect([score.taken.has(1, 2), score.points, told]).toEqual([true, 1, [expect.stringContaining('blocks')]]);
});

test('what a full storage refused is saved once there is room', () => {
  const storage = createStorage(0);
  const { score, walkTo, told } = visit(storage);
  score.taken.take(1, 2);
  storage.room = 5000;
  walkTo(5, 5);
  expect([told, visit(storage).score.taken.has(1, 2)]).toEqual([[expect.stringContaining('full')], true]);
});

test('settings from two tabs merge, and values that make no sense are passed over but kept', () => {
  const storage = createStorage();
  storage.setItem(
    'endless-forest:settings',
    '{"version":1,"values":{"vignette":7,"turning":"spin","later":1,"seated":true}}',
  );
  const tabs = [0, 1].map(() => {
    const { stage, store } = visit(storage);
    const entries = comfortEntries(stage);
    menuOf(stage).offer('Comfort', entries);
    const sync = () => syncSettings(store, menuOf(stage));
    sync();
    return {
      stage,
      sync,
      change: (name, value) =>
        menuOf(stage).change(
          entries.find(({ saveAs }) => saveAs === name),
          value,
        ),
    };
  });
  tabs[0].change('snapDegrees', 45);
  tabs[1].change('leftHanded', true);
  for (const tab of [...tabs, tabs[0]]) tab.sync();
  for (const { stage } of tabs) {
    expect(stage.preferences).toMatchObject({
      vignette: 0.6,
      turning: 'snap',
      seated: true,
      snapDegrees: 45,
      leftHanded: true,
    });
  }
  expect(JSON.parse(storage.getItem('endless-forest:settings')).values.later).toBe(1);
});
