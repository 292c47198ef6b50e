import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { openPlayground } from '../support/playing.js';

let game;
let emulation;
beforeAll(async () => {
  game = await openPlayground({ size: [390, 844], context: { isMobile: true, hasTouch: true } });
  emulation = await game.page.context().newCDPSession(game.page);
});
afterAll(() => game?.close());
afterEach(() => expect(game.errors).toEqual([]));

test('the view follows the size, the orientation and the pixel ratio, both ways', async () => {
  for (const [width, height, deviceScaleFactor, drawnRatio] of [
    [844, 390, 1, 1],
    [390, 844, 1, 1],
    [390, 844, 2, 2],
    [390, 844, 3, 2],
    [390, 844, 1, 1],
    [1024, 768, 1.5, 1.5],
    [360, 640, 1, 1],
  ]) {
    await emulation.send('Emulation.setDeviceMetricsOverride', { width, height, deviceScaleFactor, mobile: true });
    const seen = () =>
      game.run(async () => {
        await clock.runPaced(2);
        const { canvas } = forest.app.graphicsDevice;
        const { tanHalfWidth, tanHalfHeight } = stage.view;
        return [canvas.width, canvas.height, visualViewport.scale, tanHalfWidth / tanHalfHeight];
      });
    await expect
      .poll(seen, { timeout: 10_000 })
      .toEqual([width * drawnRatio, height * drawnRatio, 1, expect.closeTo(width / height)]);
  }
});

test('a frame with no width that forbids VR names what is forbidden, and plays once it is shown', async () => {
  await game.run(() => {
    const frame = Object.assign(document.createElement('iframe'), { allow: "xr-spatial-tracking 'none'" });
    Object.assign(frame, { src: location.href, width: 0, height: 200 });
    document.body.append(frame);
  });
  const frame = await (await game.page.$('iframe')).contentFrame();
  await frame.waitForFunction(() => window.forest, null, { polling: 50 });
  await game.run(() => {
    Object.assign(document.querySelector('iframe').style, { width: '300px', position: 'fixed', top: 0 });
  });
  await frame.evaluate(() => forest.ready.then(() => clock.run(2)));
  expect(await frame.locator('.notice').allTextContents()).toEqual([expect.stringContaining('xr-spatial-tracking')]);
  expect(await frame.evaluate(() => stage.view.tanHalfWidth / stage.view.tanHalfHeight)).toBeCloseTo(1.5);
  expect(await game.page.locator('.notice').count()).toBe(0);
  // The browser logs the refusal too.
  expect(game.errors.splice(0).filter((error) => !error.includes('xr-spatial-tracking'))).toEqual([]);
});
