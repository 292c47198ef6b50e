import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readSceneOnDisk } from '../../scripts/tools/cli/scene-on-disk';
import { userFolder } from '../tools/cli/support.js';
import { tower } from '../tools/importer/fixtures.js';
import { pole, puff, swatch, tone } from './fixtures.js';

async function reading(components, files = {}) {
  const user = await userFolder({
    'a.json': { extends: 'minimal', entities: { thing: { components } } },
    'assets/bell.wav': tone(),
    'assets/dot.png': swatch(0, 0, 0),
    'assets/pole.glb': await pole(),
    'assets/tower.glb': Buffer.from(await tower().glb()),
    ...files,
  });
  const read = await readSceneOnDisk(join(user.folder, 'a.json'));
  return { ...read, user, said: read.problems.map(({ severity, cause }) => `${severity}: ${cause}`) };
}

test.each([
  [{ sound: { slots: { a: { asset: 'bel.wav' } } } }, /^error: There is no "bel.wav".*Did you mean "bell.wav"/],
  [{ sound: { slots: { a: { asset: 'dot.png' } } } }, /^error: "dot.png" is not a sound/],
  [{ sound: { slots: { a: { asset: '../a.json' } } } }, /^error: There is no "..\/a.json"/],
  [{ sound: { slots: { a: { asset: ['bell.wav'] } } } }, /^error: This must name a file/],
  [{ sound: { slots: { a: { autoplay: true } } } }, /^error: .*Did you mean "autoPlay"/],
  [{ sound: { slots: { 1: { name: 'a', asset: 4711, duration: null } } } }, /^warning: 4711 is an asset's number/],
  [
    { anim: { model: 'pole.glb', clip: 'bow' } },
    /^error: The model has no animation called "bow". It has "Stand.001", "Bow"/,
  ],
  [{ anim: { clip: 'Bow' }, render: { model: 'tower' } }, /^warning: "clip" has no effect here. It needs a "model"/],
  [{ particlesystem: { colorGraph: { keys: [0, 1] } } }, /^error: "keys" must be three lists/],
  [{ particlesystem: { scaleGraph: {} } }, /^error: "keys" must be \[time, value/],
  [{ element: { text: 'Go', useInput: true, mask: false } }, /^warning: .*"useInput" is not supported/],
  [{ collision: {}, rigidbody: { mass: 1 } }, /^warning: .*"rigidbody" is not supported.*no physics engine/],
])(
  '%j is told %s',
  async (components, message) => {
    expect((await reading(components)).said).toEqual([expect.stringMatching(message)]);
  },
  60_000,
);

test('a glTF is published with the files that it refers to inside it, and may refer to none outside "assets"', async () => {
  const gltf = (uri) => ({
    'assets/m/a.gltf': {
      asset: { version: '2.0' },
      materials: [{ emissiveTexture: { index: 0 } }],
      textures: [{ source: 0 }],
      images: [{ uri }],
    },
    'assets/m/b c.png': swatch(0, 0, 0),
  });
  const { user, assetFolders, problems } = await reading({ anim: { model: 'm/a.gltf' } }, gltf('b%20c.png'));
  expect(problems).toEqual([]);
  await assetFolders.writeTo(join(user.folder, 'site'));
  const { images } = JSON.parse(await readFile(join(user.folder, 'site/assets/m/a.gltf'), 'utf8'));
  expect(images[0].uri).toBe(`data:image/png;base64,${swatch(0, 0, 0).toString('base64')}`);
  const { said } = await reading({ anim: { model: 'm/a.gltf' } }, gltf('../../a.json'));
  expect(said).toEqual([expect.stringContaining('"../../a.json", which is outside the "assets" folder')]);
}, 60_000);

test("a site has a component's code only if it uses that component", async () => {
  const { user } = await reading({ particlesystem: puff(1, 1, 1) });
  // Each is a property that the engine's code for one system has, and nothing else does.
  const marks = ['_emitterRadiusInner', '_playingBeforeDisable', '_stateGraphAsset', '_addedModels', '_halfExtents'];
  const found = async (scene) => {
    await user.run('build', scene, '--out', 'site');
    const { files } = JSON.parse(await readFile(join(user.folder, 'site/build.json'), 'utf8'));
    const scripts = Object.keys(files).filter((name) => name.endsWith('.js'));
    const code = (await Promise.all(scripts.map((name) => readFile(join(user.folder, 'site', name))))).join();
    return marks.filter((mark) => code.includes(mark));
  };
  expect(await found('a.json')).toEqual(['_emitterRadiusInner']);
  expect(await found('forest')).toEqual([]);
}, 120_000);
