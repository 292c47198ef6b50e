import { fileURLToPath } from 'node:url';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { openPlayground } from './support/playing.js';
import { loseContext } from './support/upsets.js';
import { wear } from './support/wearing.js';

let game;
let quest;
beforeAll(async () => {
  const before = { path: fileURLToPath(new URL('support/in-page/own-layer.js', import.meta.url)) };
  game = await openPlayground({ headset: true, size: [600, 300], before, framesPerSecond: 72 });
  quest = wear(game);
  await game.run(() => {
    // What each frame in the headset was drawn into.
    window.drawn = [];
    forest.app.on('postrender', () => {
      if (!stage.view.inVr) return;
      const { renderState, frameRate } = headset.activeSession;
      const { framebuffer, fixedFoveation, framebufferWidth } = renderState.baseLayer;
      const { gl } = forest.app.graphicsDevice;
      const straight = gl.getParameter(gl.FRAMEBUFFER_BINDING) === framebuffer;
      const frame = { straight, frameRate, fixedFoveation, framebufferWidth, quality: stage.quality.plantDetail };
      if (JSON.stringify(frame) !== JSON.stringify(drawn.at(-1))) drawn.push(frame);
    });
    forest.app.xr.on('start', () => Object.assign(layers, { pageBuffers: 0 }));
  });
});
afterAll(() => game?.close());
afterEach(() => expect(game.errors).toEqual([]));

const drawn = () => game.run(() => drawn.splice(0));
const pageBuffers = () => game.run(() => layers.pageBuffers);
const FIRST = { straight: true, frameRate: 72, fixedFoveation: 0.7, framebufferWidth: 600 };

async function expectLandInBothEyes() {
  const { pixel, width, height } = await game.picture();
  for (const eye of [0, width / 2]) {
    expect(pixel(eye + width / 4, height - 10)).not.toEqual(pixel(eye + width / 4, 2));
    expect(Math.max(...pixel(eye + width / 4, height - 10))).toBeGreaterThan(0);
  }
  expect(await game.run(() => meter.gl.getError())).toBe(0);
}

async function enterAgain(prepare) {
  await quest.leave();
  await game.run(prepare);
  await drawn();
  await game.enterVr();
}

test('from the first frame, it draws straight into one opaque, antialiased, foveated layer at 72 Hz', async () => {
  // The window's cap on the pixel ratio is not the headset's.
  await game.run(() => void Object.assign(forest.app.graphicsDevice, { maxPixelRatio: 0.5 }));
  await game.frames(1);
  await game.enterVr();
  expect(await game.run(() => layers.made)).toMatchObject([
    { antialias: true, alpha: false, framebufferScaleFactor: 1 },
  ]);
  expect(await drawn()).toMatchObject([FIRST]);
  expect(await pageBuffers()).toBe(0);
  await expectLandInBothEyes();
});

test('it does so again after a lost context', async () => {
  await game.run(loseContext);
  await game.until(() => layers.made.length === 2);
  await game.seconds(0.5);
  await drawn();
  await game.frames(2);
  expect(await game.run(() => layers.made[1])).toMatchObject({ antialias: true, alpha: false });
  expect(await drawn()).toMatchObject([FIRST]);
  expect(await pageBuffers()).toBe(0);
  await expectLandInBothEyes();
});

test('the window has its multisampling back afterwards', async () => {
  await quest.leave();
  await game.frames(2);
  expect(await game.run(() => forest.app.graphicsDevice.backBuffer.samples)).toBe(4);
  await game.enterVr();
});

test('the engine multisamples where the layer will not, or where the player has chosen so', async () => {
  await enterAgain(() => void Object.assign(layers, { canAntialias: false }));
  expect(await pageBuffers()).toBeGreaterThan(0);
  await expectLandInBothEyes();
  await enterAgain(() => {
    layers.canAntialias = true;
    script('headset').antialiasing = 'engine';
  });
  expect(await game.run(() => layers.made.at(-1))).toMatchObject({ antialias: false, alpha: false });
  expect(await pageBuffers()).toBeGreaterThan(0);
  await expectLandInBothEyes();
  await enterAgain(() => void Object.assign(script('headset'), { antialiasing: 'layer' }));
  expect(await pageBuffers()).toBe(0);
});
