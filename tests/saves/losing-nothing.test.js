import { describe, expect, test } from 'vitest';
import { MenuModel, menuOf } from '../../scripts/features/menu/sim/menu-model';
import { syncSettings } from '../../scripts/features/saves/sim/saved-settings';
import { savedScores } from '../../scripts/features/saves/sim/world-records';
import { createStorage, visit } from './support.js';

function gather({ score, world }, ...cells) {
  for (const cell of cells) if (score.taken.take(...cell)) score.points++;
  world.sync();
}

const has = ({ score }, ...cells) => cells.map((cell) => score.taken.has(...cell));
const [A, B, FAR] = [
  [1, 1],
  [2, 1],
  [-700, 300],
];

describe('starting over', () => {
  test('is undone in a later visit, and what was gathered since is kept, each orb once', () => {
    const storage = createStorage();
    const first = visit(storage);
    gather(first, A, FAR);
    first.walkTo(50, 60);
    expect(first.world.canUndoStartOver).toBe(false);
    first.world.startOver();

    const second = visit(storage);
    expect([second.score.points, ...has(second, A, FAR)]).toEqual([0, false, false]);
    gather(second, A, B);
    expect(second.world.undoStartOver()).toMatchObject({ x: 50, z: 60 });
    for (const tab of [second, visit(storage)]) {
      expect([tab.score.points, ...has(tab, A, B, FAR), tab.world.canUndoStartOver]).toEqual([
        3,
        true,
        true,
        true,
        false,
      ]);
    }
  });

  test('twice running still leaves the first game to go back to', () => {
    const tab = visit(createStorage());
    gather(tab, A);
    tab.world.startOver();
    tab.walkTo(3, 3);
    tab.world.startOver();
    tab.world.undoStartOver();
    expect([tab.score.points, ...has(tab, A)]).toEqual([1, true]);
  });

  test('can be undone though storage was full to the last character', () => {
    const storage = createStorage();
    const tab = visit(storage);
    gather(tab, A, FAR);
    storage.room = [...storage.items].flat().join('').length;
    tab.world.startOver();
    const later = visit(storage);
    later.world.undoStartOver();
    expect([later.told, visit(storage).score.points, ...has(visit(storage), A, FAR)]).toEqual([[], 2, true, true]);
  });

  test('leaves a record of a later version alone', () => {
    const storage = createStorage();
    const [key, text] = ['endless-forest:world:forest:42:orbs:9,9', '{"version":2,"bits":"x"}'];
    storage.setItem(key, text);
    visit(storage).world.startOver();
    expect(storage.getItem(key)).toBe(text);
  });
});

test('any question has no "Yes" until a double tap would be over, each time that it is asked', async () => {
  const menu = new MenuModel();
  const mow = { kind: 'action', label: 'Mow', question: 'Cut all the grass?', run: () => 'Mown.' };
  menu.offer('Graphics', [mow]);
  menu.show('Graphics');
  const answers = () => menu.entries.filter(({ kind }) => kind === 'action').map(({ label }) => label);
  for (let asked = 0; asked < 2; asked++) {
    await menu.press(mow);
    menu.update(0.7);
    expect(answers()).toEqual(['No, go back']);
    menu.update(0.7);
    expect(answers()).toEqual(['No, go back', 'Yes, mow']);
    await menu.press(menu.entries.at(-1));
    expect(menu.message).toBe('Mown.');
  }
});

test('what waited for room is joined to what another tab saved meanwhile', () => {
  const storage = createStorage();
  const choose = ({ stage, store }, name) => {
    menuOf(stage).remember(name, true);
    syncSettings(store, menuOf(stage));
  };
  const waiting = visit(storage);
  storage.room = 0;
  gather(waiting, A);
  waiting.walkTo(5, 5);
  choose(waiting, 'seated');

  storage.room = 5000;
  const other = visit(storage);
  gather(other, B, FAR);
  other.walkTo(80, 90);
  choose(other, 'leftHanded');
  waiting.store.flush();

  const later = visit(storage);
  expect([later.score.points, later.world.resumeAt.x, ...has(later, A, B, FAR)]).toEqual([3, 80, true, true, true]);
  expect(JSON.parse(storage.getItem('endless-forest:settings')).values).toEqual({ seated: true, leftHanded: true });
});

test('a visit by a link that is ended where it stands saves that place', () => {
  const storage = createStorage();
  visit(storage).walkTo(50, 60);
  const linked = visit(storage, { launch: { at: { x: 900, z: 900 } } });
  linked.walkTo(910, 900);
  expect(linked.world.savedPlace).toMatchObject({ x: 50, z: 60 });
  linked.world.endVisit();
  linked.world.sync();
  expect(visit(storage).world.resumeAt).toMatchObject({ x: 910, z: 900 });
});

test('every world of a scene that has progress is found, with its score', () => {
  const storage = createStorage();
  for (const seed of [-5, 0, 7, 4_000_000_000]) gather(visit(storage, { seed }), A);
  visit(storage, { seed: 8 }).walkTo(1, 1);
  visit(storage, { seed: 9 });
  gather(visit(storage, { seed: 10, scene: 'forest:2' }), A);
  const scores = savedScores(visit(storage).store, 'forest');
  expect(Object.fromEntries(scores)).toEqual({ '-5': 1, 0: 1, 7: 1, 8: 0, 4000000000: 1 });
});
