import fc from 'fast-check';
import { expect, test } from 'vitest';
import { colour, group, list, quantity, span, text } from '../../scripts/core/attributes';
import { editScene } from '../../scripts/scene/edit-scene';
import { readScene } from '../../scripts/scene/read-scene';
import { sceneFormat } from '../../scripts/scene/scene-format';
import { valueAt } from '../../scripts/scene/scene-paths';

const number = quantity(1, [-1000, 1000], '', '');
const declared = {
  size: number,
  title: text('', ''),
  deep: group({ size: number }, ''),
  pair: span([-500, 500], [-1000, 1000], '', ''),
  tints: list(colour('#000000', ''), ['#000000'], 9, ''),
  spots: list(group({ x: number, z: number }, ''), [], 9, ''),
  plants: list(group({ name: text('', ''), size: number }, ''), [{ name: 'oak' }, { name: 'ash' }], 9, ''),
};
const format = sceneFormat([{ sceneName: 'toy', declared }]);
const entities = (attributes) =>
  `{ "eye": { "components": { "camera": {}, "script": { "scripts": { "toy": ${attributes} } } } } }`;
const utf8 = (written) => new TextEncoder().encode(written);
const at = (...path) => ['entities', 'eye', 'components', 'script', 'scripts', 'toy', 'attributes', ...path];

async function resolve(bytes) {
  const read = async (path) => (path === 'base' ? utf8(`{ "entities": ${entities('{}')} }`) : bytes);
  const source = { sceneNames: ['base'], pathOfNamed: (name) => name, read };
  const { scene, problems } = await readScene('mine', source, { shipped: [{ sceneName: 'toy', declared }], own: [] });
  expect(problems.filter(({ severity }) => severity === 'error')).toEqual([]);
  return scene;
}

async function edit(written, ...changes) {
  return new TextDecoder().decode(editScene(utf8(written), format, await resolve(utf8(written)), changes));
}

const SPELT_OUT = `{ "attributes": { // c1
  "size": 2, /* c2, } */
  "deep": null,
  "pair": [-500 /* c3 */, 500],
  "tints": [
    "#111111", // c4
  ],
  "spots": [{ "x": 1 } /* c5 */, { /* { */ }],
  "plants": [{ "name": "oak" /* c6 */ }, { "name": "ash" }] // c7
} }`;
const FILES = [
  '{"extends":"base"}',
  '// c1\n{\n\t"extends": "base", // c2\n\t"entities": {\n\t\t// c3\n\t},\n}\n',
  `{ "extends": "base", "entities": ${entities('{ "attributes": { "plants": [ /* c1 */ ] } }')} }`,
  `{ "extends": "base", "entities": ${entities(SPELT_OUT)} }`,
  `{ "entities": ${entities(SPELT_OUT)} }`.replaceAll('\n', '\r'),
  `{ "entities": ${entities('{}')} }`,
];

const small = fc.integer({ min: -400, max: 400 }).map((value) => value / 4);
const changeTo = (value, ...path) => value.map((one) => ({ path: at(...path), value: one }));
const anyChange = fc.oneof(
  changeTo(small, 'size'),
  changeTo(small, 'deep', 'size'),
  changeTo(small, 'plants', 'oak', 'size'),
  changeTo(small, 'plants', 'ash', 'size'),
  changeTo(
    fc.string({ unit: 'grapheme' }).map((one) => one.normalize()),
    'title',
  ),
  changeTo(fc.tuple(small, fc.constant(500)), 'pair'),
  changeTo(fc.array(fc.constantFrom('#111111', '#abcdef'), { maxLength: 4 }), 'tints'),
  changeTo(
    fc.array(
      fc.tuple(small, small).map(([x, z]) => ({ x, z })),
      { maxLength: 9 },
    ),
    'spots',
  ),
);

test('after any changes a file reads as the old scene with just those changes, and has every comment', async () => {
  const property = fc.asyncProperty(fc.constantFrom(...FILES), fc.array(anyChange), async (written, changes) => {
    const expected = structuredClone(await resolve(utf8(written)));
    for (const { path, value } of changes) valueAt(expected, path.slice(0, -1))[path.at(-1)] = value;
    const edited = await edit(written, ...changes);
    expect(await resolve(utf8(edited))).toEqual(expected);
    expect(edited.match(/[/*] c\d/g)).toEqual(written.match(/[/*] c\d/g));
  });
  await fc.assert(property, { seed: 7, numRuns: 300 });
});

test('a file that extends gains only what differs, laid out like its neighbours', async () => {
  const written = '{\r\n\t"extends": "base" // why\r\n}';
  expect(await edit(written, { path: at('size'), value: 1 })).toBe(written);
  const edited = await edit(written, { path: at('plants', 'ash', 'size'), value: 3 });
  expect(edited).toMatch(/^\{\r\n\t"extends": "base", \/\/ why\r\n\t"entities": \{\r\n\t\t"eye"/);
  expect(edited).toContain('{ "plants": [{ "name": "ash", "size": 3 }] }');
  expect(edited).not.toMatch(/[^\r]\n|oak/);
});

const utf16 = (written) => Buffer.from(written, 'utf16le');

test.each([
  ['UTF-8 with a mark', (written) => Buffer.from(`\ufeff${written}`)],
  ['UTF-16', (written) => utf16(`\ufeff${written}`)],
  ['UTF-16, big-endian', (written) => utf16(`\ufeff${written}`).swap16()],
  ['UTF-8 with two marks', (written) => Buffer.from(`\ufeff\ufeff${written}`)],
])('a file in %s differs by the new value alone', async (_, encode) => {
  const written = (size) => `// Forêt 🌲\n{\u00a0"entities": ${entities(`{ "attributes": { "size": ${size} } }`)} }`;
  const bytes = encode(written(2));
  const edited = editScene(bytes, format, await resolve(bytes), [{ path: at('size'), value: 12.5 }]);
  expect(Buffer.from(edited)).toEqual(encode(written(12.5)));
});

test('a file in a legacy code page is not written to, and the line at fault is named', async () => {
  const bytes = Buffer.from(`{\n// Forêt\n"entities": ${entities('{}')} }`, 'latin1');
  const scene = await resolve(bytes);
  expect(() => editScene(bytes, format, scene, [{ path: at('size'), value: 12.5 }])).toThrow(/Line 2 .*as UTF-8/);
});
