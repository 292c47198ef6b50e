import { expect, test } from 'vitest';
import { KNOWN_SCRIPTS } from '../../scripts/app/known-scripts';
import { idlenessIn } from '../../scripts/scene/applies';
import { scripts } from './fixtures.js';
import { readWorld } from './shipped.js';

const set = (entity, script, attributes, base = 'forest') => ({
  extends: base,
  entities: { [entity]: scripts({ [script]: { attributes } }) },
});
const plant = (item) => set('plants', 'vegetation', { plants: [item] });
const land = (attributes) => set('land', 'chunkStreamer', attributes);
const thing = (components) => ({ extends: 'forest', entities: { thing: { components } } });
const lineOf = (world, text) =>
  JSON.stringify(world, null, 2)
    .split('\n')
    .findLastIndex((line) => line.includes(text)) + 1;

test.each(['forest', 'hills', 'glow', 'minimal'])(
  '%s gives no warning, nor does all of it as "check --print" writes it',
  async (name) => {
    const { scene, messages } = await readWorld({ extends: name });
    expect(messages).toEqual([]);
    expect((await readWorld(scene)).messages).toEqual([]);
  },
);

test.each([
  ['"clustering"', '"placement" of "scatter"', plant({ name: 'oak', clustering: 1 })],
  ['"biome"', '"placement" of "scatter"', plant({ name: 'oak', biome: 'grassland' })],
  ['"wind"', 'sways', plant({ name: 'rock', wind: { stem: 2 } })],
  ['"bare"', '"oak", "birch" or "shrub"', plant({ name: 'pine', winter: { bare: true } })],
  ['"reach"', 'beyond 96 m', plant({ name: 'fern', reach: 200 })],
  ['"density"', 'at 0.2', plant({ name: 'oak', density: 1 })],
  ['"density"', 'smaller "spacing"', plant({ name: 'shrub', density: 1 })],
  ['"height"', '"level" or "raise"', land({ edits: [{ height: 1 }, { kind: 'clear', height: 3 }] })],
  ['"lakes"', '"terraces"', land({ inlandWater: { lakes: 0.2 } })],
  ['"frn"', 'one of the "plants"', land({ groundTypes: [{ name: 'bog', place: 'patches', plants: ['oak', 'frn'] }] })],
  ['"startHour"', '"fixedHour"', set('sky', 'skyController', { startHour: 3 }, 'glow')],
  ['"holdSeconds"', '"automatic": true', set('sky', 'weatherDriver', { holdSeconds: [1, 2] }, 'glow')],
  ['"cawVolume"', '"crowFlocks"', set('sound', 'birdSounds', { cawVolume: 2 }, 'glow')],
  ['"innerConeAngle"', '"spot"', thing({ light: { type: 'omni', innerConeAngle: 9 } })],
  ['"castShadows"', 'no "skyController"', thing({ light: { type: 'spot', castShadows: true } })],
  ['"colour"', '"type"', thing({ render: { colour: '#fff' } })],
  ['"position"', '"start"', { extends: 'forest', entities: { player: { position: [9, 0, 9] } } }],
  ['"rotation"', '"cameraRig"', { extends: 'forest', entities: { camera: { rotation: [9, 0, 9] } } }],
])('%s is named at its line, as needing %s, and the scene still loads', async (name, need, world) => {
  const { scene, messages } = await readWorld(world);
  expect(messages).toEqual([
    expect.stringMatching(`^world.json:${lineOf(world, name)}:\\d+: warning: ${name} .*It needs .*${need}`),
  ]);
  expect(scene).toBeDefined();
});

test('what a scene switches off in the one that it extends is not named, but what never acted there is', async () => {
  const base = land({ terraces: { step: 2, ramps: 0.5 }, inlandWater: { riverFrequency: 0.01 } });
  const world = set('land', 'chunkStreamer', { terraces: { step: 0 } }, 'base.json');
  const { messages } = await readWorld(world, { others: { 'base.json': base } });
  expect(messages).toEqual([expect.stringMatching(/^base.json:.*"riverFrequency" has no effect/)]);
});

test("what the player's menu, or a user's own script, can bring to life is not named", async () => {
  const bloom = set('player', 'desktopEffects', { bloom: 'off', bloomStrength: 2 });
  expect((await readWorld(bloom)).messages).toEqual([]);
  bloom.entities.game = null;
  expect((await readWorld(bloom)).messages).toHaveLength(1);

  const caws = set('sound', 'birdSounds', { cawVolume: 2 }, 'glow');
  caws.entities.rooks = scripts({ rooks: {} });
  expect((await readWorld(caws, { own: [{ sceneName: 'rooks', declared: {} }] })).messages).toEqual([]);
});

test('the defaults in an item that a program wrote out in full are not named', async () => {
  const edit = { kind: 'clear', x: 0, z: 0, radius: 10, feather: 4, height: 0, groundType: '' };
  expect((await readWorld(land({ edits: [edit] }))).messages).toEqual([]);
  expect((await readWorld(land({ edits: [{ ...edit, height: 2 }] }))).messages).toHaveLength(1);
});

test('a control is not hidden for its own value, and an item is found by its name or its index', async () => {
  const whyIdle = idlenessIn((await readWorld(plant({ name: 'oak', density: 1 }))).scene, KNOWN_SCRIPTS);
  const at = (...path) =>
    whyIdle(['entities', 'plants', 'components', 'script', 'scripts', 'vegetation', 'attributes', 'plants', ...path]);
  expect([at('oak', 'density'), at('fern', 'aboveWater', 0), at('gone', 'biome')]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
  expect([at('oak', 'biome'), at(1, 'aboveWater', 0)]).toEqual(Array(2).fill(expect.stringContaining('"scatter"')));
});
