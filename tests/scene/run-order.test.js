import { expect, test } from 'vitest';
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
