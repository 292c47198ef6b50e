import { expect, test } from 'vitest';
import { userFolder } from '../cli/support';
import { flora, land, sceneText, served } from './support';

const [POND, HILL, YARD] = [
  '{ "x": 10, "z": 10, "radius": 5 }',
  '{ "kind": "raise", "x": 50, "z": -20, "radius": 8, "height": 3 }',
  '{ "kind": "clear", "x": -70, "z": 90 }',
];
const withEdits = (...edits) =>
  sceneText(`{ "edits": [\n${edits.map((one) => `        ${one}`).join(',\n')}\n      ] }`);
const withOak = (oak) => sceneText('{}', `{ "plants": [${oak && `{ "name": "oak", ${oak} }`}] }`);

async function open(text, others) {
  const user = await userFolder({ 'world.json': text, ...others });
  const world = served(user);
  const tab = await world.openTab();
  const update = (path, change) => tab.draft.set(path, change(structuredClone(tab.draft.valueAt(path))));
  const setRadius = (index, radius) => update(land('edits'), (edits) => edits.with(index, { ...edits[index], radius }));
  return { ...world, ...tab, user, update, setRadius, write: (next) => user.write('world.json', next) };
}

test.each([
  ['adds one after it', [POND, HILL, YARD]],
  ['adds one before it', [YARD, POND, HILL]],
  ['removes another', [POND]],
  ['reorders them', [HILL, POND]],
  ['moves it', [POND.replaceAll('10', '15'), HILL]],
  ['changes it and puts one before it', [YARD, POND.replace('"z": 10', '"z": 11'), HILL]],
])("an edit's radius alone is written when the editor %s", async (_, edits) => {
  for (const hearsInTime of [false, true]) {
    const page = await open(withEdits(POND, HILL));
    page.setRadius(0, 6);
    await page.write(withEdits(...edits));
    if (hearsInTime) await page.hear();
    expect(await page.save()).toBe(true);
    expect(await page.text()).toBe(withEdits(...edits).replace('"radius": 5', '"radius": 6'));
  }
});

test("two tabs share a plant's colours and size, and a position", async () => {
  const one = await open(withOak('"colours": ["#111111", "#222222"], "size": [1, 2]'));
  const two = await one.openTab();
  const position = ['entities', 'eye', 'position'];
  one.draft.set(flora('plants', 'oak', 'colours'), ['#aaaaaa', '#222222']);
  two.draft.set(flora('plants', 'oak', 'colours'), ['#111111', '#bbbbbb', '#cccccc']);
  one.draft.set(flora('plants', 'oak', 'size'), [0.5, 2]);
  two.draft.set(flora('plants', 'oak', 'size'), [1, 3]);
  one.draft.set(position, [7, 2.5, 3.5]);
  two.draft.set(position, [1.5, 2.5, 9]);
  expect([await one.save(), await two.save()]).toEqual([true, true]);
  const both = withOak('"colours": ["#aaaaaa", "#bbbbbb", "#cccccc"], "size": [0.5, 3]');
  expect(await one.text()).toBe(both.replace('1.5', '7').replace('3.5', '9'));
});

test.each([
  ['mine', 9],
  ['theirs', 7],
])('a value that both changed is asked about, and the answer "%s" settles that value alone', async (side, radius) => {
  const page = await open(withEdits(POND, HILL));
  page.setRadius(0, 9);
  page.setRadius(1, 20);
  const theirs = withEdits(YARD, POND.replace('5', '7'), HILL);
  await page.write(theirs);
  expect(await page.save()).toBe(false);
  expect(await page.text()).toBe(theirs);
  expect(page.draft.conflicts).toEqual([{ path: land('edits', 1, 'radius'), mine: 9, theirs: 7 }]);
  page.draft.choose(page.draft.conflicts[0], side);
  expect(await page.save()).toBe(true);
  expect(await page.text()).toBe(withEdits(YARD, POND.replace('5', radius), HILL.replace('8', '20')));
});

test('a change does not pass unasked to an item that took the place of its own', async () => {
  const page = await open(withEdits(POND, HILL));
  page.setRadius(0, 6);
  await page.write(withEdits(YARD.replace(' }', ', "radius": 5 }'), HILL));
  expect(await page.save()).toBe(false);
  expect(page.draft.conflicts).toMatchObject([{ theirs: { kind: 'clear', radius: 5 } }]);
});

test('an item that the editor removed can be put back, and one that the tab removed leaves no gap', async () => {
  const page = await open(withEdits(POND, HILL, YARD));
  page.setRadius(0, 6);
  page.update(land('edits'), (edits) => edits.slice(0, -1));
  await page.write(withEdits(YARD, HILL));
  await page.hear();
  page.draft.choose(page.draft.conflicts[0], 'mine');
  await page.save();
  expect(await page.text()).toBe(withEdits('{ "kind": "level", "x": 10, "z": 10, "radius": 6 }', HILL));
});

test('a change to a plant that has left the file waits for it to come back', async () => {
  const page = await open(withOak('"size": [1, 2]'));
  page.draft.set(flora('plants', 'oak', 'size'), [1, 3]);
  await page.write(withOak(''));
  expect(await page.save()).toBe(false);
  expect(page.draft.conflicts).toMatchObject([{ orphaned: true, mine: [1, 3] }]);
  await page.write(withOak('"size": [0.5, 2]'));
  expect(await page.save()).toBe(true);
  expect(await page.text()).toBe(withOak('"size": [0.5, 3]'));
});

test('an inherited list is copied as its own file now has it, without its defaults', async () => {
  const page = await open('{ "extends": "./base.json" }', { 'base.json': withEdits(POND) });
  page.setRadius(0, 6);
  await page.user.write('base.json', withEdits(POND, YARD));
  await page.save();
  expect(await page.text()).toContain(`"edits": [{ "kind": "level", "x": 10, "z": 10, "radius": 6 }, ${YARD}]`);
});

test('what an editor saves while the result is being checked is kept', async () => {
  const page = await open(withEdits(POND));
  page.setRadius(0, 6);
  const { site } = page;
  site.read = async (bytes) => {
    delete site.read;
    await page.write(withEdits(POND, HILL));
    return site.read(bytes);
  };
  await page.save();
  expect(await page.text()).toBe(withEdits(POND.replace('5', '6'), HILL));
});

test('an added item is added once, though the page hears of its own save first', async () => {
  const page = await open(withEdits(POND));
  page.update(land('edits'), (edits) => [...edits, { ...edits[0], x: 30 }]);
  await page.write(withEdits(POND, HILL));
  await page.save(true);
  expect(page.draft.changes).toEqual([]);
  expect(page.draft.valueAt(land('edits')).map(({ x }) => x)).toEqual([10, 50, 30]);
});

test('a debug view is shown and not saved', async () => {
  const page = await open(withEdits(POND));
  page.draft.set(land('debugView'), 'biome');
  page.setRadius(0, 6);
  await page.save();
  expect(await page.text()).toBe(withEdits(POND.replace('5', '6')));
  expect(page.draft.shown).toMatchObject([{ value: 'biome' }]);
});

test("a file that cannot be replaced is named as the user's own", async () => {
  const page = await open(withEdits(POND));
  page.setRadius(0, 6);
  await page.user.write(`world.json.${process.pid}.saving`, '');
  await expect(page.save()).rejects.toThrow(/^Cannot save .*world\.json: /);
});
