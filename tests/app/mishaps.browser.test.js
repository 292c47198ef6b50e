import { afterEach, beforeAll, expect, test } from 'vitest';
import { openGame } from '../support/game.js';
import { bareForest, gathering } from '../support/gathering.js';
import { loseContext, standStill } from '../support/upsets.js';

let game;
afterEach(() => game?.close());

const BLOCK = 10;
/** Grass, trees with their shadows, the lake, hills and clouds. */
const VIEW = {
  size: [240, 140],
  pictures: true,
  query: { at: '0,0', heading: 75, weather: 'sunny', time: '09:00', quality: 'low', hud: 0 },
};

/** How far the mean colours of two pictures differ, from 0 to 255, in the block where they differ most and overall. */
function difference(a, b) {
  const blocks = [];
  for (let top = 0; top < a.height; top += BLOCK) {
    for (let left = 0; left < a.width; left += BLOCK) {
      const sums = [0, 0, 0];
      for (let at = 0; at < BLOCK * BLOCK; at++) {
        const [one, two] = [a, b].map(({ pixel }) => pixel(left + (at % BLOCK), top + Math.floor(at / BLOCK)));
        for (const channel of [0, 1, 2]) sums[channel] += (one[channel] - two[channel]) / BLOCK ** 2;
      }
      blocks.push(Math.max(...sums.map(Math.abs)));
    }
  }
  return { worst: Math.max(...blocks), mean: blocks.reduce((sum, block) => sum + block) / blocks.length };
}

/** The view when nothing has gone wrong. The first test goes on with the same page. */
let whole;
beforeAll(async () => {
  game = await openGame({ ...VIEW, before: standStill });
  whole = await game.picture();
});

test('the world comes back whole after the GL context is lost', async () => {
  await game.page.evaluate(loseContext);
  await game.frames(2);
  const restored = await game.picture();
  expect(new Set(whole.data).size).toBeGreaterThan(150);
  expect(difference(whole, restored).worst).toBeLessThan(6);
  expect(game.errors).toEqual([]);
});

test('the view is whole at a heading of exactly south-west', async () => {
  const query = { seed: 7, at: '-322,566', heading: 225, quality: 'low', hud: 0 };
  game = await openGame({
    ...VIEW,
    size: [320, 180],
    files: { 'scenes/forest.json': bareForest() },
    query,
    before: standStill,
  });
  const exact = await game.picture();
  await gathering(game.page).place({ x: -322, z: 566, headingDegrees: 225.02 });
  expect(difference(exact, await game.picture()).mean).toBeLessThan(2);
});

test('with no optional GL extension at all it draws the same world, in high precision', async () => {
  function withoutExtensions() {
    const GL = WebGL2RenderingContext.prototype;
    GL.getExtension = () => null;
    GL.getSupportedExtensions = () => [];
    window.precisions = new Set();
    meter.spy('shaderSource', ([, source]) => void precisions.add(/precision (\w+) float/.exec(source)?.[1]));
  }
  game = await openGame({ ...VIEW, before: `(${standStill})(); (${withoutExtensions})();` });
  const bare = await game.picture();
  expect(difference(whole, bare).mean).toBeLessThan(3);
  expect(await game.page.evaluate(() => [meter.gl.getError(), ...precisions])).toEqual([0, 'highp']);
  expect(game.errors).toEqual([]);
});

test('a shader that the device refuses is named, and the rest plays', async () => {
  function refuseWater() {
    const GL = WebGL2RenderingContext.prototype;
    const { shaderSource } = GL;
    GL.shaderSource = function (shader, source) {
      shaderSource.call(this, shader, source.replace(/uniform [\w ]+ uReflectionPanorama/, 'refused'));
    };
  }
  game = await openGame({ before: refuseWater });
  expect(await game.page.locator('.notice p').allTextContents()).toEqual([
    expect.stringMatching(/did not compile here: water\.$/),
  ]);
  expect((await game.frames(1))[0].triangles).toBeGreaterThan(10_000);
});

test('in VR, the world goes on without the window’s frames, and a flood of sounds is capped', async () => {
  const sound = { components: { script: { scripts: { orbSounds: {} } } } };
  const scene = (forest) => {
    const bare = bareForest()(forest);
    return { ...bare, entities: { ...bare.entities, sound } };
  };
  function before() {
    // The emulator runs its own frames on the window's, so only the game's requests go unanswered.
    const request = window.requestAnimationFrame;
    window.requestAnimationFrame = (callback) =>
      window.stage?.view.inVr && !new Error().stack.split('\n')[2].includes('harness.js') ? 0 : request(callback);
    window.heard = { panners: 0, listenerMoves: 0 };
    meter.spy('createPanner', () => void heard.panners++, BaseAudioContext.prototype);
    meter.spy('setPosition', () => void heard.listenerMoves++, AudioListener.prototype);
    meter.spy('resume', (_, context) => void Object.assign(window, { audio: context }), AudioContext.prototype);
  }
  game = await openGame({ files: { 'scenes/forest.json': scene }, headset: true, size: [640, 320], before });
  const { run, place, gather } = gathering(game.page);
  await game.enterVr();
  await place({ x: 3000, z: 3000 });
  await game.until(() => stage.chunks.ground[0].get(93, 93), null, 600);
  await gather();
  expect(await run(() => localStorage.getItem('endless-forest:world:forest:42:progress'))).toContain('"score":1');

  await game.page.waitForFunction(() => window.audio?.state === 'running', null, { polling: 20 });
  const flood = await run(() => {
    // No sound ends meanwhile, however slow the machine.
    Object.defineProperty(audio, 'currentTime', { value: audio.currentTime });
    headset.controllers.left.updateAxes('thumbstick', 0, -1);
    Object.assign(heard, { panners: 0, listenerMoves: 0 });
    for (let frame = 0; frame < 100; frame++) {
      stage.score.collected++;
      clock.tick();
    }
    return heard;
  });
  expect([flood.panners > 0, flood.panners <= 8]).toEqual([true, true]);
  expect([flood.listenerMoves > 10, flood.listenerMoves <= 101]).toEqual([true, true]);
  expect(game.errors).toEqual([]);
});
