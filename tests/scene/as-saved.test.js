import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BASE, changing, read } from './fixtures';

const TEXT = '// Mine\n{\n  "extends": "base", /* the usual */\n  "name": "Forêt d’été",\n}\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');
const utf32 = (text) => new Uint8Array(Uint32Array.from(text, (letter) => letter.codePointAt(0)).buffer);

test.each([
  ['UTF-8', TEXT],
  ['UTF-8 with a mark', `\ufeff${TEXT}`],
  ['UTF-16', utf16(`\ufeff${TEXT}`)],
  ['big-endian UTF-16', utf16(`\ufeff${TEXT}`).swap16()],
  ['Windows line ends', TEXT.replaceAll('\n', '\r\n')],
  ['old Mac line ends', TEXT.replaceAll('\n', '\r')],
  ['decomposed accents', TEXT.normalize('NFD')],
  ['indents pasted from a web page', TEXT.replaceAll('  ', '\u00a0\u00a0')],
  ['an end-of-file character', `${TEXT}\x1a`],
])('a file saved with %s reads the same', async (_how, content) => {
  const { scene, messages } = await read(content);
  expect(messages).toEqual([]);
  expect(scene.name).toBe('Forêt d’été');
});

test.each([
  ['UTF-16 with no mark', utf16(TEXT)],
  ['big-endian UTF-16 with no mark', utf16(TEXT).swap16()],
  ['UTF-32', utf32(`\ufeff${TEXT}`)],
])('a file in %s is told to be saved as UTF-8, and nothing else', async (_how, content) => {
  expect((await read(content)).messages).toEqual([expect.stringMatching(/^my\.json:3:\d+: error: .*as UTF-8\.$/)]);
});

test('a file in a legacy code page opens, with a warning at each text that is not valid', async () => {
  const { scene, messages } = await read(Buffer.from(TEXT.replace('’', '\x92'), 'latin1'));
  expect(scene.name).toMatch(/^For.t d/);
  expect(messages).toEqual([expect.stringMatching(/^my\.json:4:11: warning: .*Save the file as UTF-8/)]);
  expect((await read(Buffer.from('// été\n{ "extends": "base" }', 'latin1'))).messages).toEqual([]);
});

test.each(['\n', '\r\n', '\r'])('lines are counted when they end in %j', async (end) => {
  const { problems } = await read(utf16(`\ufeff${TEXT.replace('"name"', '"nom"').replaceAll('\n', end)}`));
  expect(problems).toMatchObject([{ line: 4, column: 3 }]);
});

/** Whatever the file holds, the outcome is errors with places, or a scene that is itself sound. */
async function expectVerdict(content) {
  const { scene, problems } = await read(content);
  expect(problems.some(({ severity }) => severity === 'error')).toBe(scene === undefined);
  for (const { line, column, cause } of problems) expect(line >= 1 && column >= 1 && cause.length > 0).toBe(true);
  if (scene) expect((await read(scene)).scene).toEqual(JSON.parse(JSON.stringify(scene)));
}

const SAMPLES = [
  BASE,
  changing({
    tint: [0, 1, 0],
    plants: [
      { name: 'oak', remove: true },
      { name: 'ash', height: [1, 3] },
    ],
  }),
];
const check = (...parts) => fc.assert(fc.asyncProperty(...parts), { seed: 7, numRuns: 600 });

test('any bytes get a verdict', () => check(fc.uint8Array(), expectVerdict));

test('any slips of the keyboard get a verdict', () => {
  const slip = fc.tuple(fc.nat(), fc.nat(6), fc.constantFrom('', ...'{}[]",:\\/*-.e0\n', 'null', '/*', '\ud800'));
  return check(fc.constantFrom(...SAMPLES), fc.array(slip, { maxLength: 3 }), (sample, slips) => {
    let text = JSON.stringify(sample, null, 1);
    for (const [at, cut, typed] of slips)
      text = text.slice(0, at % text.length) + typed + text.slice((at % text.length) + cut);
    return expectVerdict(text);
  });
});

test('any value under any name gets a verdict', () => {
  const words = [
    'parent',
    'children',
    'order',
    'name',
    'remove',
    'enabled',
    'root',
    'hut',
    'land',
    'walker',
    'plants',
    'levels',
    'constructor',
    '*',
  ];
  const value = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.constantFrom(null, {}, [], [{}], true, ...words, ...words.map((word) => [word])),
  );
  const change = fc.tuple(fc.nat(), fc.nat(), fc.option(fc.constantFrom(...words), { freq: 2 }), value);
  const objectsIn = (data) =>
    data && typeof data === 'object' ? [data, ...Object.values(data).flatMap(objectsIn)] : [];
  return check(fc.constantFrom(...SAMPLES), fc.array(change, { maxLength: 3 }), (sample, changes) => {
    const scene = structuredClone(sample);
    for (const [which, key, name, written] of changes) {
      const objects = objectsIn(scene);
      const object = objects[which % objects.length];
      const keys = Object.keys(object);
      object[name ?? keys[key % keys.length]] = structuredClone(written);
    }
    return expectVerdict(scene);
  });
});
