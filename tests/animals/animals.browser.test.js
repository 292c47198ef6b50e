import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { openGame } from '../support/game.js';

const scripts = (all) => ({ components: { script: { scripts: all } } });
const WIDTH = 320;

/** Flat ground and one undrawn trunk 5 m straight ahead, so that every pixel of a picture is an animal's. */
const scene = {
  version: 1,
  entities: {
    player: scripts({ cameraRig: {} }),
    camera: { parent: 'player', components: { camera: { fov: 50, nearClip: 0.1, farClip: 2000 } } },
    animals: scripts({
      crowFlocks: { attributes: { flocks: 0 } },
      peekingCreatures: { attributes: { peeking: false, waitSeconds: [0, 0], watchSeconds: [1, 1] } },
    }),
  },
};

let game;
let run;
let restingDraws;
beforeAll(async () => {
  // Far from the origin, so that anything which forgets the floating origin is not in the picture.
  game = await openGame({ scene, size: [WIDTH, 200], query: { at: '100000,-50000' } });
  run = (action, argument) => game.page.evaluate(action, argument);
  await run(() => {
    const trunk = { x: 100005.01, z: -50000, radius: 0.15, top: 10, kind: 'trunk' };
    stage.ground = { ...stage.ground, visitSolids: (_x, _z, _reach, visit) => visit(trunk) };
    window.peeking = script('peekingCreatures');
  });
  restingDraws = (await game.frames(2))[1].draws;
});
afterAll(() => game?.close());
afterEach(async () => {
  await run(() => {
    peeking.peeking = false;
    stage.sky.sun.direction.y = 0.7;
  });
  await game.until(() => !script('peekingCreatures') || peeking.peeks.phase === 'waiting');
  expect(game.errors).toEqual([]);
});

/** The pixels that differ from the background, with how far right of the middle each is. */
async function changes() {
  const { data } = await game.picture();
  const changed = [];
  for (let at = 0; at < data.length; at += 4) {
    const colour = [...data.subarray(at, at + 3)];
    const differs = colour.some((level, channel) => Math.abs(level - data[channel]) > 6);
    if (differs) changed.push({ right: ((at / 4) % WIDTH) - WIDTH / 2, colour });
  }
  return changed;
}

async function callOut(creature) {
  await run((name) => void Object.assign(peeking, { creatures: [name], peeking: true }), creature);
  await game.until(() => peeking.peeks.phase === 'emerging');
}

test.each(['bear', 'lion', 'rambler'])(
  'the %s is one batched draw that grows out of the trunk’s line',
  async (name) => {
    await callOut(name);
    const opening = await changes();
    expect(opening.length).toBeLessThan(10);

    const frames = await game.seconds(1);
    expect(frames.reduce((sum, { links }) => sum + links, 0)).toBe(0);
    // The other draw is the two triangles of its shadow.
    expect(frames.at(-1).draws).toBe(restingDraws + 2);
    expect(frames.at(-1).triangles).toSatisfy((triangles) => triangles > 1500 && triangles < 2500);
    const parts = await run((root) => forest.app.root.findByName(root).findComponents('render').length, name);
    expect(parts).toBeGreaterThan(6);

    const sides = (await changes()).map(({ right }) => Math.sign(right + 0.5));
    expect(sides.length).toBeGreaterThan(400);
    expect(new Set(sides).size).toBe(1);

    await game.until(() => peeking.peeks.phase === 'withdrawing' && peeking.peeks.emergence < 0.12);
    expect((await changes()).length).toBeLessThan(10);
  },
);

test('the lion’s eyes shine green at night, and not by day', async () => {
  const shining = async () => (await changes()).filter(({ colour: [r, g] }) => g > 170 && g > r + 25).length;
  await callOut('lion');
  await game.seconds(0.9);
  expect(await shining()).toBe(0);
  await run(() => void Object.assign(stage.sky.sun.direction, { y: -0.5 }));
  expect(await shining()).toBeGreaterThan(0);
});

test('all the crows are one draw, and the sounds are told where they are', async () => {
  await run(() => void Object.assign(script('crowFlocks'), { flocks: 5 }));
  expect((await game.seconds(0.2)).at(-1)).toMatchObject({ draws: restingDraws + 1, links: 0 });
  expect(await run(() => stage.wildlife.flocks.filter(({ flying }) => flying).length)).toBe(5);
});

test('removing the animals in the middle of a peek leaves nothing behind', async () => {
  await callOut('bear');
  await game.seconds(0.5);
  await run(() => forest.app.root.findByName('animals').destroy());
  expect((await game.frames(2))[1].draws).toBe(restingDraws);
  expect(await run(() => [stage.wildlife.flocks.length, forest.app.root.findByName('bear')])).toEqual([0, null]);
});
