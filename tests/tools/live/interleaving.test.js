// Every value that anyone writes is one that no one has written before, so each can be followed to where it ends up.
import fc from 'fast-check';
import { applyEdits, modify, parse } from 'jsonc-parser';
import { expect, test } from 'vitest';
import { valueAt } from '../../../scripts/scene/scene-paths';
import { userFolder } from '../cli/support';
import { flora, land, sceneText, served } from './support';

const WHOLE = sceneText(
  `{
        "levels": { "water": -4.5 }, // c4
        "edits": [
          { "x": 11.5, "z": 12.5, "radius": 13.5 }, // c5
          /* c6 */ { "x": 21.5, "z": 22.5, "radius": 23.5 },
          { "x": 31.5, "z": 32.5, "radius": 33.5 } // c7
        ]
      }`,
  `{ "plants": [
        { "name": "ash", "size": [0.75, 2.25] },
        { "name": "oak", "size": [0.85, 2.35], "colours": ["#a00001", /* c8 */ "#a00002", "#a00003"] }
      ] }`,
);
const LAYOUTS = [{ 'world.json': WHOLE }, { 'world.json': '{ "extends": "./base.json" } // c9', 'base.json': WHOLE }];

let written = 0;
const fresh = (from) => from + (++written * 2 + 1) / 8192;
const freshColour = () => `#${String(++written).padStart(6, '0')}`;
const freshEdit = () => ({ x: fresh(40), z: fresh(50), radius: fresh(60) });
const tokensIn = (value) => JSON.stringify(value ?? null).match(/#[a\d]\d{5}|-?\d+\.\d+/g) ?? [];

const PLACES = {
  water: { path: land('levels', 'water'), make: () => fresh(-9) },
  position: { path: ['entities', 'eye', 'position'], make: () => fresh(5), fixed: true },
  size: { path: flora('plants', 'oak', 'size'), make: (index) => fresh(index === 0 ? 0.25 : 3), fixed: true },
  colours: { path: flora('plants', 'oak', 'colours'), make: freshColour },
  edits: { path: land('edits'), make: freshEdit },
};

/** Where each value stands. An edit goes by its `x`, which no one changes. */
function placesOfTokens(read) {
  const entries = Object.entries(PLACES).flatMap(([name, { path, fixed }]) =>
    [read(path) ?? []].flat().flatMap((item, index) => {
      if (name !== 'edits') return tokensIn(item).map((token) => [token, fixed ? `${name} ${index}` : name]);
      return Object.entries(item).flatMap(([key, value]) =>
        tokensIn(value).map((token) => [token, `${item.x} ${key}`]),
      );
    }),
  );
  return new Map(entries);
}

/** What a step makes of a value. The inspector adds and removes only at the end of a list. */
function changed(value, { place, verb, index, field }, inEditor) {
  const { make, fixed } = PLACES[place];
  if (!Array.isArray(value)) return make();
  const at = index % value.length;
  if (!fixed && (value.length === 0 || (verb === 'add' && value.length < 8))) {
    return value.toSpliced(inEditor ? index % (value.length + 1) : value.length, 0, make());
  }
  if (!fixed && verb === 'remove' && value.length > 1) return value.toSpliced(inEditor ? at : -1, 1);
  if (!fixed && verb === 'move' && inEditor) return [value[at], ...value.toSpliced(at, 1)];
  return value.with(at, place === 'edits' ? { ...value[at], [field]: fresh(70) } : make(at));
}

/** A text editor, which changes the topmost file that has the value. It shares no code with Save. */
async function edit(user, world, files, step) {
  const { path } = PLACES[step.place];
  for (const name of files) {
    const text = await world.text(name);
    const data = parse(text, [], { allowTrailingComma: true });
    if (valueAt(data, path) === undefined) continue;
    const plants = valueAt(data, flora('plants'));
    const indexed = path.map((key) => (key === 'oak' ? plants.findIndex((plant) => plant.name === key) : key));
    const touchesPlants = step.place === 'size' && step.verb !== 'set' && name === files.at(-1);
    const [at, value] = touchesPlants
      ? [flora('plants'), step.verb === 'remove' ? plants.filter((plant) => plant.name !== 'oak') : plants.toReversed()]
      : [indexed, changed(valueAt(data, path), step, true)];
    return user.write(name, applyEdits(text, modify(text, at, value, {})));
  }
}

/** Someone at a tab, and their memory of what they typed, what they typed over, and what they were asked about. */
class Person {
  constructor(tab, tally) {
    Object.assign(this, { tab, tally });
    this.forget();
  }

  forget() {
    Object.assign(this, { typed: new Map(), replaced: new Set(), kept: new Set(), givenUp: new Set() });
  }

  change(step) {
    const { draft } = this.tab;
    const { path } = PLACES[step.place];
    if (valueAt(draft.saved, path) === undefined) return;
    const read = () => placesOfTokens((one) => draft.valueAt(one));
    const before = read();
    let value = changed(draft.valueAt(path), step, false);
    if (step.place === 'edits') {
      const defaults = {
        kind: 'level',
        x: 0,
        z: 0,
        path: [],
        radius: 10,
        feather: 4,
        width: 0,
        height: 0,
        groundType: '',
      };
      value = value.map((item) => ({ ...defaults, ...item }));
    }
    draft.set(path, value);
    const after = read();
    for (const [token, place] of after)
      if (!before.has(token) && tokensIn(value).includes(token)) this.typed.set(token, place);
    for (const token of before.keys())
      if (!tokensIn(value).includes(token) && !after.has(token)) this.replaced.add(token);
  }

  answer(side) {
    const [conflict] = this.tab.draft.conflicts;
    const chosen = conflict.orphaned ? 'theirs' : side;
    const kept = tokensIn(conflict[chosen]);
    for (const token of kept) this.kept.add(token);
    for (const token of tokensIn([conflict.mine, conflict.theirs])) if (!kept.includes(token)) this.givenUp.add(token);
    this.tab.draft.choose(conflict, chosen);
    this.tally.asked++;
  }

  async save(world, files) {
    const read = async () => {
      const [scene, texts] = [await world.scene(), await Promise.all(files.map((name) => world.text(name)))];
      const order = valueAt(scene, land('edits')).map(({ x }) => x);
      return { tokens: placesOfTokens((path) => valueAt(scene, path)), texts, order };
    };
    const before = await read();
    const saved = await this.tab.save();
    const after = await read();
    if (!saved) {
      expect(after.texts).toEqual(before.texts);
      expect(this.tab.draft.conflicts).not.toEqual([]);
      return false;
    }
    const { typed, replaced, kept, givenUp } = this;
    const unwanted = (token) => replaced.has(token) || givenUp.has(token);
    for (const [token, place] of before.tokens) {
      if (!unwanted(token)) expect(after.tokens.get(token), `the file's ${token}`).toBe(place);
    }
    for (const [token, place] of typed) {
      if (unwanted(token)) continue;
      expect(after.tokens.has(token), `the tab's ${token}`).toBe(true);
      if (!kept.has(token)) expect(after.tokens.get(token), `the place of ${token}`).toBe(place);
    }
    for (const token of after.tokens.keys()) {
      if (kept.has(token)) continue;
      expect(before.tokens.has(token) || typed.has(token), `${token} came back`).toBe(true);
      expect(replaced.has(token), `${token} was replaced`).toBe(false);
    }
    const common = (one, other) => one.order.filter((x) => other.order.includes(x));
    expect(common(after, before)).toEqual(common(before, after));
    expect(after.texts[0].match(/[/*] c\d/g)).toEqual(before.texts[0].match(/[/*] c\d/g));
    expect(after.texts.slice(1)).toEqual(before.texts.slice(1));
    this.tally.saved += Number(typed.size > 0);
    this.forget();
    return true;
  }
}

const anyStep = fc.record({
  who: fc.constantFrom('editor', 0, 1),
  act: fc.constantFrom('change', 'change', 'change', 'hear', 'answer', 'save'),
  place: fc.constantFrom('edits', 'edits', 'edits', 'colours', 'colours', 'size', 'position', 'water'),
  verb: fc.constantFrom('set', 'set', 'set', 'add', 'remove', 'move'),
  index: fc.nat(7),
  field: fc.constantFrom('z', 'radius', 'feather', 'height'),
  side: fc.constantFrom('mine', 'theirs'),
});

test("with an editor and two tabs at work in any order, no one's change is lost unless they are asked", async () => {
  const user = await userFolder();
  const world = served(user);
  const tally = { asked: 0, saved: 0 };
  const steps = fc.array(anyStep, { maxLength: 30, size: 'max' });
  const property = fc.asyncProperty(fc.constantFrom(...LAYOUTS), steps, async (layout, all) => {
    written = 0;
    const files = Object.keys(layout);
    for (const name of files) await user.write(name, layout[name]);
    const people = [new Person(await world.openTab(), tally), new Person(await world.openTab(), tally)];
    for (const step of all) {
      const person = people[step.who];
      if (!person) await edit(user, world, files, step);
      else if (step.act === 'change') person.change(step);
      else if (step.act === 'hear') await person.tab.hear();
      else if (person.tab.draft.conflicts.length === 0) await person.save(world, files);
      else if (step.act === 'answer') person.answer(step.side);
    }
    for (const person of people) {
      do while (person.tab.draft.conflicts.length > 0) person.answer(all[person.givenUp.size % all.length].side);
      while (!(await person.save(world, files)));
    }
  });
  await fc.assert(property, { seed: 23, numRuns: 100 });
  expect(Math.min(tally.asked, tally.saved)).toBeGreaterThan(50);
});
