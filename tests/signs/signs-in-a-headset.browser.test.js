import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest';
import { openGame } from '../support/game.js';
import { wear } from '../support/wearing.js';

const scripts = (...names) => ({ script: { scripts: Object.fromEntries(names.map((name) => [name, {}])) } });
const EYE = 300;

/** Flat ground that is not drawn, and a wall that can be put anywhere before the player's eyes. */
const scene = {
  version: 1,
  entities: {
    game: { components: scripts('menu', 'hud', 'hints') },
    player: { components: scripts('headset', 'playerInput', 'cameraRig', 'hands') },
    camera: { parent: 'player', components: { camera: { nearClip: 0.1, farClip: 2000 } } },
    wall: { scale: [0.02, 9, 9], components: { render: { type: 'box' } } },
  },
};

let game;
let quest;
beforeAll(async () => {
  game = await openGame({ scene, headset: true, size: [2 * EYE, EYE] });
  game.run = (action, argument) => game.page.evaluate(action, argument);
  quest = wear(game);
  await game.enterVr();
  await game.page.waitForFunction(() => script('menu').views, null, { polling: 20 });
});
afterAll(() => game?.close());
beforeEach(async () => {
  await quest.relax();
  for (const side of ['left', 'right']) await quest.pose(`headset.controllers.${side}`, { at: [0, 0, 1], pitch: -90 });
});
afterEach(() => expect(game.errors).toEqual([]));

/** A `blended` wall is drawn as a creature is: among the engine's transparent draws. */
async function withWall(metres, blended = false) {
  await game.run(
    ([ahead, late]) => {
      const wall = forest.app.root.findByName('wall');
      const { eye, forward, origin } = stage.view;
      wall.setPosition(eye.x - origin.x + ahead * forward.x, eye.y, eye.z - origin.z + ahead * forward.z);
      for (const mesh of forest.app.scene.layers.getLayerByName('World').meshInstances) {
        if (!/^(panel|controller|hand)$/.test(mesh.material.shaderDesc?.uniqueName)) mesh.transparent = late;
      }
    },
    [metres, blended],
  );
  await game.frames(2);
  return game.picture();
}

/** For each eye, how many pixels of a box differ plainly between two pictures. */
function differences(one, other, [left, top, width, height, parallax = 0]) {
  return [parallax, EYE - parallax].map((eye) => {
    let count = 0;
    for (let x = eye + left; x < eye + left + width; x++) {
      for (let y = top; y < top + height; y++)
        count += one.pixel(x, y).some((level, i) => Math.abs(level - other.pixel(x, y)[i]) > 24);
    }
    return count;
  });
}

async function expectUnhidden(box) {
  const clear = await withWall(-5);
  for (const place of [[0.15], [0.15, true], [3, true]]) {
    const walled = await withWall(...place);
    expect(differences(clear, walled, [5, 5, 10, 10]), `the wall shows at ${place}`).toEqual([100, 100]);
    expect(differences(clear, walled, box), `the sign with a wall at ${place}`).toEqual([0, 0]);
  }
}

test('nothing in the world hides a hint', async () => {
  await game.run(() => void Object.assign(script('hints'), { showSeconds: 120 }));
  await game.until(() => script('hints').sign.opacity === 1);
  await expectUnhidden([135, 186, 30, 8]);
  await game.run(() => void Object.assign(script('hints'), { enabled: false }));
});

test('nothing in the world hides the wrist’s display', async () => {
  await quest.pose('headset.controllers.left', { at: [0, 1.55, -0.5] });
  await game.seconds(0.6);
  // The middle of the line with the time, as the left eye sees it.
  const [x, y] = await game.run((size) => {
    const { pose } = script('hud').wrist;
    const { x, y, w } = forest.app.xr.views.list[0].projViewOffMat.transformVec4(
      forest.app.xr.views.list[0].viewport.clone().set(...[0, 1, 2].map((i) => pose[i] + 140 * pose[8 + i]), 1),
    );
    return [1 + x / w, 1 - y / w].map((place) => Math.round((place * size) / 2));
  }, EYE);
  await expectUnhidden([EYE / 2 - 2, y - 1, 4, 2, x - EYE / 2]);
});

test('nothing in the world hides the menu', async () => {
  await game.run(() => script('menu').toggle());
  await expectUnhidden([100, 135, 100, 60]);
});

test.each([false, true])('a hand shows before the menu, even through a wall (tracked: %s)', async (tracked) => {
  const part = `headset.${tracked ? 'hands' : 'controllers'}.right`;
  await quest.useHands(tracked);
  await quest.pose('headset.hands.left', { at: [0, 0, 1] });
  await quest.pose(part, { at: [0, 0, 1], pitch: -90 });
  const without = await withWall(-5);
  await quest.pose(part, { at: [0, 1.53, -0.45], turn: 90 });
  const held = await withWall(-5);
  const box = [100, 135, 100, 60];
  for (const count of differences(without, held, box)) expect(count).toBeGreaterThan(150);
  expect(differences(held, await withWall(0.15), box)).toEqual([0, 0]);
});
