import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { LIMITS } from '../../scripts/scene/limits';
import { changing, read, scripts } from './fixtures';

const over = (entities) => ({ extends: 'base', entities });
const line = (text) => `{\n  "extends": "base",\n  ${text}\n}`;

/** The scene is refused for one reason, at the place where `culprit` last stands in the file. */
async function expectOneError(content, culprit, cause) {
  const text = typeof content === 'string' ? content : JSON.stringify(content, null, 2);
  const lines = text.slice(0, text.lastIndexOf(culprit)).split('\n');
  const { scene, messages } = await read(text);
  expect(messages).toEqual([expect.stringContaining(`my.json:${lines.length}:${lines.at(-1).length + 1}: error: `)]);
  expect(messages[0]).toContain(cause);
  expect(scene).toBeUndefined();
}

test.each([
  [changing({ sede: 1 }), '"sede"', 'Unknown attribute "sede" in "landMaker". Did you mean "seed"?'],
  [changing({ zzzzzz: 1 }), '"zzzzzz"', 'Choose from'],
  [changing({ water: 1 }), '"water"', 'It belongs inside "levels"'],
  [changing({ seed: '7' }), '"7"', 'Leave out the quotes'],
  [changing({ seed: 1.5 }), '1.5', 'whole number'],
  [changing({ levels: { snow: 500 } }), '500', 'from -10 to 100 m'],
  [changing({ levels: { water: 50 } }), '50', 'below the snow'],
  [changing({ levels: { snow: -5 } }), '"levels"', 'below the snow'],
  [changing({ season: 'Winter' }), '"Winter"', 'Did you mean "winter"'],
  [changing({ tint: 'green' }), '"green"', '#rrggbb'],
  [changing({ tint: [0, 128, 0] }), '128', 'from 0 to 1'],
  [changing({ plants: [{ name: 'oak', height: [5, 2] }] }), '[', 'lower number first'],
  [changing({ plants: [{ name: 'oka', remove: true }] }), '{', 'Did you mean "oak"'],
  [changing({ plants: [{ name: 'ash' }, { name: 'ash' }] }), '{', 'twice'],
  [changing({ plants: [{ sways: false }] }), '{', 'needs a "name"'],
  [changing({ plants: [{ name: 'a' }, { name: 'b' }, { name: 'c' }] }), '[', 'may hold 4'],
  [over({ land: scripts({ LandMaker: {} }) }), '"LandMaker"', 'Did you mean "landMaker"'],
  [over({ lnad: scripts({ landMaker: {} }) }), '"landMaker"', 'already runs on the entity "land"'],
  [over({ hut: { components: { camrea: {} } } }), '"camrea"', 'Did you mean "camera"'],
  [over({ camera: { components: { camera: { nearClip: 50, farClip: 10 } } } }), '10', 'beyond'],
  [over({ camera: { enabled: false } }), '"entities"', 'no enabled camera'],
  [over({ door: { parent: 'hat' } }), '"hat"', 'Did you mean "hut"'],
  [over({ hut: { children: ['dor'] } }), '"dor"', 'Did you mean "door"'],
  [over({ hut: { parent: 'door' } }), '"door"', 'cycle: "hut" → "door" → "hut"'],
  [over({ hutt: null }), 'null', 'Did you mean "hut"'],
  [{ extends: 'bsae' }, '"bsae"', 'Did you mean "base"'],
  [{ extends: './gone.json' }, '"./gone', 'Cannot read gone.json'],
  [{ extends: './my.json' }, '"./my', 'cycle: my.json → my.json'],
  [{ extends: 'https://example.test/a.json' }, '"https', 'starts from this file'],
  [{ version: 2, novelty: true }, '2', 'Update endless-forest'],
  [line('"name": "a",\n  "name": "b"'), '"name"', 'given twice: first on line 3'],
  [line('"name": "a"\n  "version": 1'), '"version"', 'comma is missing'],
  [line('"name": “a”'), '“', 'curly quotes'],
  [line("'name': 'a'"), "'name'", 'double quotes'],
  [line('name: "a"'), 'name', 'double quotes'],
  [line('"version": 1,5'), '5', 'decimal takes a point'],
  [line('"version": 1e999'), '1e999', 'Infinity'],
  [line('"name": "C:\\trees\\oak"'), '"C:', 'backslash'],
  [line('"name": "a'), '"a', 'no closing quote'],
  [line('"entities": { "__proto__": {} }'), '"__proto__"', 'cannot be used'],
  ['<!doctype html>\n<p>Not found</p>', '<!', 'HTML'],
  ['[1, 2]', '[', 'must be an object'],
  ['', '', 'empty'],
])('mistake %# is placed and explained', expectOneError);

test('a misspelt item to change is warned of, and a new one is not', async () => {
  const { scene, messages } = await read(changing({ plants: [{ name: 'oka' }, { name: 'pine2' }] }));
  expect(messages).toEqual([expect.stringMatching(/warning: .*"oka".*Did you mean to change "oak"/)]);
  expect(scene).toBeDefined();
});

test('mistakes of every kind, in every file, are told at once', async () => {
  const mine =
    '{\n"extends": "b.json"\n"nmae": "x",\n"version": one,\n"entities": { "hut": { "parent": "nowhere" } }\n}';
  const { problems } = await read(mine, { 'b.json': JSON.stringify(changing({ seed: -1 })) });
  expect(problems.map(({ file, line }) => `${file}:${line}`)).toEqual([
    'my.json:3',
    'my.json:3',
    'my.json:4',
    'my.json:5',
    'b.json:1',
  ]);
});

describe('past a limit, a scene is refused', () => {
  const many = (count, entity) =>
    over(Object.fromEntries(Array.from({ length: count }, (_, at) => [`e${at}`, entity(at)])));
  const chain = Object.fromEntries(
    Array.from({ length: 20 }, (_, at) => [`${at}.json`, { extends: `${at + 1}.json` }]),
  );

  test.each([
    ['size', ' '.repeat(LIMITS.fileBytes + 1)],
    ['nesting', '['.repeat(1_000_000)],
    ['text', { extends: 'base', name: 'x'.repeat(3_000_000) }],
    ['entities', many(LIMITS.entities + 1, () => ({}))],
    ['depth', many(4000, (at) => ({ parent: at ? `e${at - 1}` : 'hut' }))],
    ['extends', { extends: '0.json' }],
  ])('%s', async (_name, content) => {
    expect((await read(content, chain)).messages).toEqual([expect.stringContaining('limit of')]);
  });

  test('and thousands of mistakes are counted, not listed', async () => {
    const { messages } = await read(many(4000, (at) => ({ parent: `missing${at}` })));
    expect(messages).toHaveLength(LIMITS.problems + 1);
    expect(messages.at(-1)).toContain('3900 more');
  });

  test('and among thousands of GUIDs, the one that was meant is still found', async () => {
    const guid = (at) => createHash('md5').update(String(at)).digest('hex');
    const entities = Object.fromEntries(Array.from({ length: 4900 }, (_, at) => [guid(at), { parent: guid(-1 - at) }]));
    entities[guid(0)].parent = guid(3000).slice(1).toUpperCase();
    const { messages } = await read(over(entities));
    expect(messages[0]).toContain(`Did you mean "${guid(3000)}"?`);
    expect(messages[1]).toMatch(/Choose from .* and 48\d\d more/);
  });

  test('even when its brackets only seem to close', async () => {
    expect((await read('[{"a" ] }'.repeat(100_000))).scene).toBeUndefined();
    expect((await read('{"a":{ x }'.repeat(100_000))).scene).toBeUndefined();
  });
});
