import { expect, test } from 'vitest';
import { openGame } from '../support/game.js';
import { distance } from '../support/playing.js';

test('the shipped forest is walked with keys, and then with a stick', async () => {
  const game = await openGame({ headset: true, query: { at: '0,0', heading: 90, quality: 'low' } });
  const position = async () => (await game.state()).position;
  try {
    const start = await position();
    await game.page.keyboard.down('KeyW');
    await game.seconds(1);
    await game.page.keyboard.up('KeyW');
    const walked = await position();
    expect(walked.z - start.z).toBeGreaterThan(2);

    await game.enterVr();
    expect(distance(await position(), walked)).toBe(0);
    await game.page.evaluate(() => headset.controllers.left.updateAxes('thumbstick', 0, -1));
    await game.until(() => stage.player.gait === 'swimming', null, 20);
    expect(game.errors).toEqual([]);
  } finally {
    await game.close();
  }
});

test('plants reach the shadow map on every side of the floating origin', async () => {
  const game = await openGame({ query: { at: '62,22', quality: 'low' } });
  try {
    await game.page.evaluate(() => {
      const { gl, extMultiDraw } = forest.app.graphicsDevice;
      const count = ([, , , , , , instances, , parts]) => {
        if (gl.getParameter(gl.VIEWPORT)[3] <= gl.canvas.height) return;
        for (let part = 0; part < parts; part++) window.casters += instances[part];
      };
      meter.spy('multiDrawElementsInstancedWEBGL', count, extMultiDraw);
    });
    for (const [x, z] of [
      [180, 180],
      [-180, 180],
      [-180, -180],
      [180, -180],
    ]) {
      await game.page.evaluate(`void (stage.requests.placement = { x: ${x}, z: ${z} })`);
      await game.until(() => !stage.requests.placement && stage.chunks.progress === 1);
      await game.page.evaluate("window.casters = 0; script('skyController').heavens.clock.scrubbedHours += 0.1");
      await game.frames(2);
      expect(await game.page.evaluate('casters'), `at ${x}, ${z}`).toBeGreaterThan(5);
    }
  } finally {
    await game.close();
  }
});
