import { expect, onTestFinished, test } from 'vitest';
import { openGame } from '../support/game.js';

const scripts = (all) => ({ components: { script: { scripts: all } } });

/** Flat ground that is not drawn, so that every pixel of a picture is a firefly's. */
const scene = {
  entities: {
    player: scripts({ cameraRig: {} }),
    camera: { parent: 'player', components: { camera: { fov: 50, nearClip: 0.1, farClip: 2000 } } },
    animals: scripts({ fireflies: { attributes: { wakeBelow: -1 } } }),
  },
};

test('fireflies are one draw by night, and none by day or once they are removed', async () => {
  // Far from the origin, so that they are not in the picture if they forget the floating origin.
  const game = await openGame({ scene, size: [320, 200], query: { at: '100000,-50000' } });
  onTestFinished(() => game.close());
  const run = (action) => game.page.evaluate(action);
  const restingDraws = (await game.frames(2))[1].draws;

  await run(() => void Object.assign(script('fireflies'), { wakeBelow: -0.05 }));
  expect((await game.frames(1))[0].draws).toBe(restingDraws);
  await run(() => void Object.assign(stage.sky.sun.direction, { y: -0.5 }));
  const linksByDay = await run(() => meter.links);
  // Their homes are worked out over a few frames.
  expect((await game.frames(12)).at(-1).draws).toBe(restingDraws + 1);
  expect(await run(() => meter.links)).toBe(linksByDay);
  // The near ones, which are most of the pixels, may be among the last to come out.
  await game.seconds(0.5);
  const { data } = await game.picture();
  let lit = 0;
  for (let at = 0; at < data.length; at += 4) {
    if ([0, 1, 2].some((channel) => Math.abs(data[at + channel] - data[channel]) > 6)) lit++;
  }
  expect(lit).toBeGreaterThan(100);

  await run(() => forest.app.root.findByName('animals').destroy());
  expect((await game.frames(2))[1].draws).toBe(restingDraws);
  expect(game.errors).toEqual([]);
});
