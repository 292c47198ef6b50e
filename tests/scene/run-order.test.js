import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scriptsOf, subtree } from '../../scripts/tools/live/entity-plan';
import { scripts } from './fixtures.js';
import { readWorld } from './shipped.js';

async function orderOf(player, own = []) {
  const { scene } = await readWorld({ extends: 'minimal', entities: { player } }, { own });
  return scene.entities.player.components.script.order.join(' ');
}

test('scripts that are added to an inherited rig run before it, and a script of your own keeps its place', async () => {
  const player = scripts({ orbitCamera: {}, mine: {}, playerController: {}, playerInput: {} });
  expect(await orderOf(player, [{ sceneName: 'mine', declared: {} }])).toBe(
    'headset playerInput playerController mine orbitCamera cameraRig',
  );
});

test('an order that the file gives is kept', async () => {
  const player = scripts({ playerInput: {} });
  player.components.script.order = ['cameraRig', 'fox'];
  expect(await orderOf(player)).toBe('cameraRig headset playerInput');
});

const mine = (declared, sceneName = 'mine') => ({ sceneName, declared: {}, ...declared });
const turnsOf = (scene) => subtree(scene).flatMap((id) => [...scriptsOf(scene.entities[id]).keys()]);
const lineOf = (world, text) =>
  JSON.stringify(world, null, 2)
    .split('\n')
    .findIndex((line) => line.includes(text)) + 1;

test('the player and the sky run in turn, however they are written and on whichever entities', async () => {
  const IN_TURN = `savedGame qualityGovernor headset playerInput playerController orbitCamera cameraRig weatherDriver
    windDriver skyController precipitation`.split(/\s+/);
  const shuffled = fc.shuffledSubarray(IN_TURN, { minLength: 2 });
  const check = fc.asyncProperty(shuffled, fc.boolean(), async (names, together) => {
    const groups = together ? [names] : names.map((name) => [name]);
    const entities = groups.map((group) => [group[0], scripts(Object.fromEntries(group.map((name) => [name, {}])))]);
    const { scene, messages } = await readWorld({
      entities: { eye: { components: { camera: {} } }, ...Object.fromEntries(entities) },
    });
    expect(messages).toEqual([]);
    expect(turnsOf(scene)).toEqual(IN_TURN.filter((name) => names.includes(name)));
  });
  await fc.assert(check, { seed: 1, numRuns: 40 });
});

test("a user's script is brought forward to where it asks to run, and the rest keep their order", async () => {
  const world = { extends: 'forest', entities: { lift: scripts({ mine: {} }) } };
  const { scene, messages } = await readWorld(world, { own: [mine({ runsBefore: ['playerController'] })] });
  expect(messages).toEqual([]);
  expect(scene.entities.root.children.join(' ')).toBe('game lift player sky land plants trailhead animals sound');
  const player = scripts({ mine: {} });
  expect(await orderOf(player, [mine({ runsAfter: ['headset'], runsBefore: ['cameraRig'] })])).toBe(
    'headset mine cameraRig',
  );
});

test('a row of like entities is left as it is written', async () => {
  const pair = (n) => [
    [`cart${n}`, scripts({ mine: {} })],
    [`wheel${n}`, { parent: `cart${n}`, ...scripts({ wheel: {} }) }],
  ];
  const world = { extends: 'minimal', entities: Object.fromEntries([1, 2, 3].flatMap(pair)) };
  const { scene, messages } = await readWorld(world, { own: [mine(), mine({ runsAfter: ['mine'] }, 'wheel')] });
  expect(messages).toEqual([]);
  expect(scene.entities.root.children.slice(-3)).toEqual(['cart1', 'cart2', 'cart3']);
});

const rigFirst = { components: { script: { order: ['cameraRig'] } } };

test.each([
  [{ player: rigFirst }, {}, '"order"', '"cameraRig" must run after "headset", but runs before it. Put them that way'],
  [
    { root: { children: ['lift'] }, lift: scripts({ mine: {} }) },
    { runsAfter: ['cameraRig'] },
    '"mine"',
    'List "player" before "lift" in the "children" of "root"',
  ],
  [{ root: scripts({ mine: {} }) }, { runsAfter: ['skyController'] }, '"mine"', 'move "mine" to "sky"'],
  [{ lift: scripts({ mine: {} }) }, { runsAfter: ['camraRig'] }, '"mine"', 'Did you mean "cameraRig"'],
  [
    { lift: scripts({ mine: {} }) },
    { runsAfter: ['skyController'], runsBefore: ['headset'] },
    '"mine"',
    'asks for "mine" to run before "headset", which contradicts',
  ],
])('an order that cannot be put right is told, with its line: %#', async (entities, declared, where, cause) => {
  const world = { extends: 'minimal', entities };
  const { scene, problems } = await readWorld(world, { own: [mine(declared)] });
  expect(scene).toBeDefined();
  expect(problems).toMatchObject([
    { severity: 'warning', line: lineOf(world, where), cause: expect.stringContaining(cause) },
  ]);
});
