import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readSceneOnDisk } from '../../scripts/tools/cli/scene-on-disk';
import { swatch, tone } from '../optional/fixtures.js';
import { userFolder } from '../tools/cli/support.js';
import { png } from '../tools/importer/fixtures.js';

const script = (name, attributes) => ({ components: { script: { scripts: { [name]: { attributes } } } } });
const VTT = 'WEBVTT\n\n00:00.000 --> 00:02.000\nHello\n';

async function read(entities, assets = {}) {
  const files = Object.entries(assets).map(([name, content]) => [`assets/${name}`, content]);
  const user = await userFolder({ 'world.json': { extends: 'forest', entities }, ...Object.fromEntries(files) });
  return { user, ...(await readSceneOnDisk(join(user.folder, 'world.json'))) };
}

const adpcm = tone();
adpcm.writeUInt16LE(2, 20);

test.each([
  ['recording', 'words.mp3', 'These are words.', 'damaged, or holds no sound'],
  ['recording', 'picture.ogg', swatch(1, 2, 3), 'damaged, or holds no sound'],
  ['recording', 'cut.wav', tone().subarray(0, 30), 'damaged, or holds no sound'],
  ['recording', 'picture.png', swatch(1, 2, 3), 'not a sound file'],
  ['recording', 'old.wav', adpcm, 'ADPCM, which browsers do not play'],
  ['recording', 'empty.wav', '', 'it is empty'],
  ['captionFile', 'a.srt', '1\n00:00:00,000 --> 00:00:02,000\nHello', 'not WebVTT'],
  ['captionFile', 'commas.vtt', VTT.replaceAll('.', ','), 'line 3 should give times like'],
  ['captionFile', 'latin.vtt', Buffer.from(`${VTT}forêt`, 'latin1'), 'not UTF-8'],
  ['captionFile', 'bare.vtt', 'WEBVTT\n\nHello', 'no captions'],
  ['captionFile', 'huge.vtt', VTT.repeat(30000), 'limit of 1 MB'],
  ['picture', 'sound.png', tone(), 'not a PNG, JPEG, WebP or AVIF'],
  ['picture', 'cut.png', swatch(1, 2, 3).subarray(0, 45), 'damaged or cut short'],
  ['picture', 'wide.png', png(5000, 1, () => [0, 0, 0, 255]), 'limit of 4096 × 4096'],
])('as a %s, %s is refused with its cause', async (attribute, name, content, cause) => {
  const thing = script(attribute === 'picture' ? 'signBoard' : 'placedSound', { [attribute]: name });
  const { problems, scene } = await read({ thing }, { [name]: content });
  expect(scene).toBeUndefined();
  expect(problems.map((problem) => problem.cause)).toEqual([expect.stringContaining(cause)]);
  expect(problems[0].cause).toContain(name);
});

test('good files are published without the engine’s loaders, and a long recording is not kept offline', async () => {
  const { user, problems, parts } = await read(
    {
      short: script('placedSound', { recording: 'short.wav', captionFile: 'words.vtt' }),
      long: script('placedSound', { recording: 'long.wav' }),
      sign: script('signBoard', { picture: 'map.png' }),
    },
    { 'short.wav': tone(), 'long.wav': tone(31), 'words.vtt': `\ufeff${VTT}`, 'map.png': swatch(1, 2, 3) },
  );
  expect([problems, parts]).toEqual([[], []]);
  expect(await user.run('build', 'world.json', '--out', 'site')).toMatchObject({ code: 0, stderr: '' });
  const { files } = JSON.parse(await readFile(join(user.folder, 'site/build.json')));
  const kept = Object.keys(files).filter((path) => path.startsWith('assets/'));
  expect(kept).toEqual(['assets/map.png', 'assets/short.wav', 'assets/words.vtt']);
  expect(await readFile(join(user.folder, 'site/assets/long.wav'))).toEqual(tone(31));
});

test('a scene may remove one of the forest’s lettered boards, move the other, and add signs of its own', async () => {
  const mine = script('signBoard', { text: 'Mine' });
  const { problems, scene } = await read({ 'lake sign': null, 'hill sign': { position: [0, 2, 0] }, mine });
  expect(problems).toEqual([]);
  const signs = Object.values(scene.entities).filter(({ components }) => components.script?.scripts.signBoard);
  expect(signs.map(({ parent }) => parent).sort()).toEqual(['hill sign', 'root']);
});

test('a user’s own script called campfire is the one that their scene gets', async () => {
  const { user } = await read({ fire: script('campfire', { logs: 3 }) });
  const code = `import { component, whole } from 'endless-forest';
    export class Fire extends component('campfire', { logs: whole(1, [0, 9], 'How many.') }) {}`;
  await user.write('fire.js', code);
  const { problems, scene } = await readSceneOnDisk(join(user.folder, 'world.json'));
  expect(problems).toEqual([]);
  expect(scene.entities.fire.components.script.scripts.campfire.attributes).toEqual({ logs: 3 });
});
