import { fileURLToPath } from 'node:url';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { openGame } from '../support/game.js';
import { openPlayground } from '../support/playing.js';
import { loseContext } from '../support/upsets.js';
import { wear } from '../support/wearing.js';

let game;
let quest;
beforeAll(async () => {
  const before = { path: fileURLToPath(new URL('../support/in-page/own-layer.js', import.meta.url)) };
  const scripts = ['headset', 'playerInput', 'playerController', 'cameraRig', 'qualityGovernor'];
  game = await openPlayground({ scripts, headset: true, size: [600, 300], before, framesPerSecond: 72 });
  quest = wear(game);
  await game.run(() => {
    // What each frame in the headset was drawn into.
    window.drawn = [];
    window.fullDetail = stage.quality.plantDetail;
    forest.app.on('postrender', () => {
      if (!stage.view.inVr) return;
      const { renderState, frameRate } = headset.activeSession;
      const { framebuffer, fixedFoveation, framebufferWidth } = renderState.baseLayer;
      const { gl } = forest.app.graphicsDevice;
      const straight = gl.getParameter(gl.FRAMEBUFFER_BINDING) === framebuffer;
      const frame = {
        straight,
        frameRate,
        fixedFoveation,
        framebufferWidth,
        quality: stage.quality.plantDetail / fullDetail,
      };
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

test('a scene’s foveation acts at once, and its resolution from the next entry', async () => {
  await drawn();
  await game.run(() => void Object.assign(script('headset'), { foveation: 0.2, resolutionScale: 1.5 }));
  await game.frames(3);
  expect(await drawn()).toMatchObject([{ fixedFoveation: 0.2, framebufferWidth: 600 }]);
  await enterAgain(() => {});
  expect(await drawn()).toMatchObject([{ fixedFoveation: 0.2, framebufferWidth: 900 }]);
  await game.run(() => void Object.assign(script('headset'), { foveation: 0.7, resolutionScale: 1 }));
});

describe('left to itself', () => {
  /** Plays with each frame taking `refreshes` of the display's, until the condition holds. */
  const play = (refreshes, condition) =>
    game.run(
      async ([refreshes, condition]) => {
        const holds = new Function(`return (${condition})()`);
        await clock.run(6000, () => {
          clock.frameMs = (refreshes * 1000) / headset.activeSession.frameRate;
          return holds();
        });
        return holds();
      },
      [refreshes, String(condition)],
    );

  test('a headset rises to 90 Hz only once the GPU’s times show room', async () => {
    await enterAgain(() => {
      const device = forest.app.graphicsDevice;
      device.unmaskedRenderer = 'Adreno (TM) 740';
      script('qualityGovernor').choose('auto');
      // Neither time may depend on the machine that runs the test.
      performance.now = () => clock.elapsedMs;
      Object.defineProperty(device.gpuProfiler, 'frameTime', { get: () => device.gpuProfiler.enabled && window.gpuMs });
      Object.assign(window, { gpuMs: 12, untilMs: clock.elapsedMs + 50_000 });
    });
    expect((await game.run(() => stage.quality)).name).toBe('medium');
    await play(1, () => clock.elapsedMs > untilMs);
    expect(await drawn()).toMatchObject([FIRST]);
    await game.run(() => void Object.assign(window, { gpuMs: 6 }));
    expect(await play(1, () => drawn.length > 1)).toBe(true);
    expect(await drawn()).toMatchObject([FIRST, { ...FIRST, frameRate: 90 }]);
    expect(await game.run(() => forest.app.graphicsDevice.gpuProfiler.enabled)).toBe(false);
  });

  test('late frames cost the frame rate, then foveation, then resolution, and only then plants', async () => {
    expect(await play(2, () => stage.quality.plantDetail < fullDetail)).toBe(true);
    await game.frames(1);
    const foveated = { ...FIRST, fixedFoveation: 1, quality: 1 };
    expect(await drawn()).toEqual([
      { ...FIRST, frameRate: 90, quality: 1 },
      { ...FIRST, quality: 1 },
      ...[600, 540, 480, 420].map((framebufferWidth) => ({ ...foveated, framebufferWidth })),
      { ...foveated, framebufferWidth: 420, quality: expect.toSatisfy((detail) => detail < 1) },
    ]);
    expect(await pageBuffers()).toBe(0);
    await expectLandInBothEyes();
  });

  test('the next session starts afresh', async () => {
    await enterAgain(() => {});
    expect(await drawn()).toEqual([{ ...FIRST, quality: 1 }]);
  });
});

test('a headset that calls itself a desktop starts in its GPU’s tier, even in a scene with no governor', async () => {
  function nameTheGpu() {
    const GL = WebGL2RenderingContext.prototype;
    const { getParameter } = GL;
    const UNMASKED_RENDERER = 0x9246;
    GL.getParameter = function (name) {
      return name === UNMASKED_RENDERER ? 'Adreno (TM) 650' : getParameter.call(this, name);
    };
  }
  const player = { components: { script: { scripts: { cameraRig: {} } } } };
  const scene = { version: 1, entities: { player, camera: { parent: 'player', components: { camera: {} } } } };
  const other = await openGame({ scene, query: '?scene=test', before: nameTheGpu });
  const tier = await other.page.evaluate(() => stage.quality.name).finally(other.close);
  expect(tier).toBe('low');
});
