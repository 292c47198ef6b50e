import fc from 'fast-check';
import { Vec3 } from 'playcanvas';
import { expect, test } from 'vitest';
import { FLAT_GROUND } from '../../../scripts/core/ground';
import { createViewState } from '../../../scripts/core/view-state';
import { placeablesIn } from '../../../scripts/tools/placing/catalogue';
import { editHandles } from '../../../scripts/tools/placing/handles';
import { editsOf, moveEntity } from '../../../scripts/tools/placing/operations';
import { Placer } from '../../../scripts/tools/placing/placer';
import { Sight } from '../../../scripts/tools/placing/sight';
import { selectableIds } from '../../../scripts/tools/placing/things';
import { userFolder } from '../cli/support';
import { served } from '../live/support';

const BASE = `{ "extends": "minimal", "entities": {
  "land": { "components": { "script": { "scripts": { "chunkStreamer": {}, "vegetation": {} } } } },
  "bench": { "position": [5, 0, 5], "onGround": true },
  "seat": { "parent": "bench", "components": { "render": { "type": "box" } } },
  "sign 1": { "position": [9, 0, 9], "components": { "render": { "type": "cone" } } }
} }`;
const WORLD = `// c1
{
  "extends": "./base.json",
  "entities": {
    "sign 1": null, // c2
    "hut": { "position": [1.125, /* inside */ 0, 3], "children": ["roof"] },
    // c3
    "roof": { "components": { "render": { "type": "cone" } } },
    "cushion": { "parent": "seat", "components": { "render": { "type": "box" } } },
    "land": { "components": { "script": { "scripts": { "chunkStreamer": { "attributes": { "edits": [
      { "kind": "clear", "x": 1, "z": 2 }, // c4
      { "kind": "raise", "path": [[0, 0], [9, 9], [20, 9]], "height": 1 } // c5
    ] } } } } } }
  }
}
`;

async function open() {
  const user = await userFolder({ 'base.json': BASE, 'world.json': WORLD });
  const world = served(user);
  const begin = async () => {
    await user.write('world.json', WORLD);
    const tab = await world.openTab();
    const placer = new Placer(tab, Function.prototype, Function.prototype);
    const place = (name, ...spots) => {
      placer.take(placeablesIn(tab.draft.saved).find((one) => one.name === name));
      for (const spot of spots) placer.place(placer.tool, { spot, height: 1.2345, yaw: 33.333 });
      return placer.selection;
    };
    const remove = (selection) => {
      placer.select(selection);
      placer.remove();
    };
    return { ...tab, placer, place, remove };
  };
  return { user, world, begin };
}

const metres = fc.integer({ min: -9999, max: 9999 }).map((value) => value / 97);
const verbs = fc.constantFrom('place', 'place', 'move', 'turn', 'remove', 'undo', 'redo');
const steps = fc.array(fc.record({ verb: verbs, pick: fc.nat(999), x: metres, z: metres }), {
  minLength: 3,
  maxLength: 14,
});

function act({ draft, placer, place }, { verb, pick, x, z }) {
  const among = (items) => items[pick % items.length];
  if (verb === 'undo' || verb === 'redo') return placer.travel(verb);
  if (verb === 'place') {
    const { name, isPath } = among(placeablesIn(draft.saved));
    return isPath ? place(name, [x, z], [x + 7, z], [x + 15, z + 4]) : place(name, [x, z]);
  }
  const ids = selectableIds(draft.scene).filter((id) => !['sky', 'land'].includes(id));
  const selection = among([...ids.map((id) => ({ id })), ...editsOf(draft).map((_, edit) => ({ edit }))]);
  if (!selection) return;
  placer.take('select');
  placer.select(selection);
  draft.history.endStep();
  if (verb === 'turn') placer.turn(x);
  else if (verb === 'remove') placer.remove();
  else if (placer.edit) among(editHandles(draft, selection.edit, placer.edit, [0, 0])).drag([x, z]);
  else moveEntity(draft, selection.id, draft.scene.entities[selection.id], [x, 0, z]);
}

/** Reading adds a tag for `onGround`. */
const untagged = ({ entities }) =>
  JSON.parse(JSON.stringify(entities, (key, value) => (key === 'tags' ? undefined : value)));

test('whatever is done, undo takes it all back, and after redo the saved file reads as the page showed', async () => {
  const { world, begin } = await open();
  const property = fc.asyncProperty(steps, async (all) => {
    const tab = await begin();
    const { draft } = tab;
    for (const step of all) act(tab, step);
    const shown = untagged(draft.scene);
    let depth = 0;
    for (; draft.history.canUndo; depth++) draft.travel('undo');
    expect(draft.changes).toEqual([]);
    for (; depth > 0; depth--) draft.travel('redo');

    expect(await tab.save(all.length % 2 === 0)).toBe(true);
    expect(untagged(await world.scene())).toEqual(shown);
    expect(draft.changes).toEqual([]);
    const text = await world.text();
    expect(text.match(/\/\/ c\d/g)).toEqual(WORLD.match(/\/\/ c\d/g));
    expect(text.replace('1.125', '')).not.toMatch(/\.\d{3}/);
  });
  await fc.assert(property, { seed: 29, numRuns: 40 });
});

test('Save writes little, and removes an inherited entity with null', async () => {
  const { world, begin } = await open();
  const { place, remove, save } = await begin();
  expect(place('sign', [1.2345, -6.789])).toEqual({ id: 'sign 2' });
  place('trail', [0, 0], [10.04, 0], [20, 5], [20.1, 5]);
  for (const selection of [{ id: 'bench' }, { id: 'roof' }, { edit: 0 }]) remove(selection);
  await save();
  const text = await world.text();
  expect(text).toContain('"position": [1.2, 0, -6.8],');
  expect(text).toContain('{ "kind": "trail", "path": [[0, 0], [10, 0], [20, 5]] }');
  expect(text).toContain('"bench": null');
  expect(text).not.toMatch(/roof|cushion|seat|clear/);
  expect((await world.site.read()).problems.filter(({ severity }) => severity === 'error')).toEqual([]);
});

test('what the file has gained meanwhile is kept', async () => {
  const { user, world, begin } = await open();
  const { draft, placer, place, remove, save } = await begin();
  place('lamp', [3, 4]);
  remove({ id: 'hut' });
  place('level', [50, 50]);
  const theirs = WORLD.replace('"hut"', '"lamp 1": { "position": [7, 7, 7] }, "chimney": { "parent": "roof" }, "hut"');
  await user.write('world.json', theirs.replace('"edits": [', '"edits": [{ "x": 99 },'));
  expect(await save()).toBe(false);
  expect(placer.edit).toMatchObject({ kind: 'level', x: 50 });
  expect(draft.conflicts.map(({ path }) => path)).toEqual([['entities', 'hut']]);
  draft.choose(draft.conflicts[0], 'theirs');
  expect(await save()).toBe(true);
  const { entities } = await world.scene();
  expect(entities['lamp 1'].position).toEqual([7, 7, 7]);
  expect(entities['lamp 2']).toMatchObject({ position: [3, 2, 4], children: ['lamp post 1'] });
  expect(entities.chimney.parent).toBe('roof');
  expect(editsOf(draft).map(({ x }) => x)).toEqual([99, 1, 0, 50]);
});

test('a click finds the spot on a slope that shows there, 1,000 km out', () => {
  const view = createViewState();
  Object.assign(view.eye, { x: 1e6, z: -1e6 });
  const sight = new Sight(view, 800, 600);
  const ground = { ...FLAT_GROUND, heightAt: (x) => 0.2 * (x - 1e6) };
  const spot = new Vec3(1e6 + 20, 4, -1e6 + 5);
  // Facing north, east is to the right.
  expect(sight.pixelOf(spot)).toEqual([475, 264]);
  expect(sight.groundAt([475, 264], ground).distance(spot)).toBeLessThan(0.01);
  expect(sight.groundAt([400, 0], ground)).toBeUndefined();
});
