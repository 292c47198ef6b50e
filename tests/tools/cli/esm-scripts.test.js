import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadOwnScripts, readSceneOnDisk } from '../../../scripts/tools/cli/scene-on-disk';
import { beacon, FILES, SOUND, withScripts, world } from './esm-fixtures.js';
import { userFolder } from './support.js';

/** Reads worlds in one folder, whose scripts are loaded once. */
async function readerOf(files) {
  const user = await userFolder(files);
  let known;
  return async (content) => {
    const text = JSON.stringify(content, null, 2);
    await user.write('world.json', text);
    const loadScripts = (scriptFiles) => (known ??= loadOwnScripts(scriptFiles, true));
    const reading = await readSceneOnDisk(join(user.folder, 'world.json'), { loadScripts });
    return { ...reading, lines: text.split('\n') };
  };
}

test("a scene is checked against an ESM script's comments", async () => {
  const read = await readerOf(FILES);
  const sound = await read(world(SOUND));
  expect(sound.problems).toEqual([]);
  expect([...sound.assets.files.keys()]).toEqual(['signals/sos.json']);

  const mistakes = [
    [{ speed: 11 }, '"speed"', '"speed" must be from 0 to 10, not 11.'],
    [{ sped: 1 }, '"sped"', 'Did you mean "speed"?'],
    [{ mode: 1 }, '"mode"', 'It is one of 0 (Steady), 2 (Flashing).'],
    [{ offset: [1, 2] }, '"offset"', 'must hold 3 numbers, not 2'],
    [{ tint: 'green' }, '"tint"', 'must be a colour'],
    [{ pauses: [1, 'long'] }, '"long"', 'An item of "pauses" must be a number'],
    [{ target: 'towr' }, '"target"', 'There is no entity "towr". Did you mean "tower"?'],
    [{ target: 'Tower' }, '"target"', 'Give its id, "tower", not its name.'],
    [{ stops: [{ at: 'pier' }] }, '"at"', 'There is no entity "pier"'],
    [{ stops: [{ seconds: 61 }] }, '"seconds"', 'must be from 0 to 60'],
    [{ signal: 'signals/sod.json' }, '"signal"', 'sos.json'],
    [{ signal: 'notes.txt' }, '"signal"', '"notes.txt" is not json'],
  ];
  for (const [attributes, where, cause] of mistakes) {
    const { problems, lines } = await read(world(attributes));
    expect(problems).toMatchObject([{ severity: 'error', cause: expect.stringContaining(cause) }]);
    expect(lines[problems[0].line - 1]).toContain(where);
  }

  const camera = withScripts({ perspectiveCorrection: { attributes: { maxShiftAngle: 90 } } });
  expect((await read(world({}, { camera }))).problems).toMatchObject([{ cause: expect.stringContaining('0 to 85') }]);

  // As the Editor exports it: an asset by its number, and null for what is not set.
  const exported = await read(world({ signal: 1234, target: null, watchers: [null, 'tower'] }));
  expect(exported.problems).toMatchObject([{ severity: 'warning', cause: expect.stringContaining('1234') }]);
});

test('a comment that the parser cannot read is told, with its line', async () => {
  const source = beacon('fast');
  const read = await readerOf({ ...FILES, 'scripts/beacon.mjs': source });
  const { scene, problems } = await read(world({ speed: 40 }));
  expect(scene).toBeDefined();
  const line = source.split('\n').findIndex((text) => text.includes('@range fast')) + 1;
  expect(problems).toMatchObject([
    { file: expect.stringMatching(/beacon\.mjs$/), line, cause: expect.stringContaining('@range is malformed') },
  ]);
});

test('a script with no name of its own, in TypeScript, has its attributes, and one that the parser fails on is told', async () => {
  const script = (name) => `import { Script } from 'playcanvas';
    export default class ${name} extends Script {
      /**
       * How fast it turns about {@link Script}.
       * @attribute
       * @range [0, 5]
       */
      rate: number = 2;
    }`;
  const read = await readerOf({ 'slow-spin.ts': script('Spinner'), 'nameless.ts': script('') });
  const { problems, known } = await read({
    extends: 'minimal',
    entities: { top: withScripts({ slowSpin: { attributes: { rate: 9 } } }) },
  });
  expect(problems).toMatchObject([
    { cause: '"rate" must be from 0 to 5, not 9.' },
    { file: expect.stringMatching(/nameless\.ts$/), cause: expect.stringContaining('Give each class a name') },
  ]);
  expect(known.own.at(-1).declared.rate.description).toBe('How fast it turns about Script.');
});
