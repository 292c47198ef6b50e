import { expect, test } from 'vitest';
import { atStation } from '../bench/stations.js';
import { openGame } from './support/game.js';

test("leaving out the water that lies under the land takes nothing from a storm's shoreline", async () => {
  const view = { quality: 'low', at: '24,0', heading: 150, pitch: -20, hud: 0 };
  const game = await openGame({ ...atStation('storm', view), size: [320, 180] });
  try {
    await game.page.evaluate(() => {
      script('waterSurface').waveHeight = 3;
      clock.frameMs = 0;
    });
    await game.frames(20);
    await game.page.evaluate(() => {
      // The clouds and the shore's mirror are redrawn a slice at a time, and would differ between two pictures.
      for (const name of ['skyController', 'waterSurface', 'weatherDriver']) script(name).enabled = false;
    });
    const trimmed = await game.picture();
    const untrimmed = await game.page.evaluate(() => {
      const draws = forest.app.scene.layers.getLayerByName('World').meshInstances;
      const { material } = draws.find((draw) => draw.material.shaderDesc?.uniqueName === 'water');
      const { vertexGLSL } = material.shaderDesc;
      const whole = vertexGLSL.replace(/gl_Position\.z ?= ?1e6/, '');
      material.shaderDesc = { ...material.shaderDesc, uniqueName: 'whole water', vertexGLSL: whole };
      return whole !== vertexGLSL;
    });
    const whole = await game.picture();

    expect(untrimmed).toBe(true);
    expect(trimmed.data.filter((value, at) => Math.abs(value - whole.data[at]) > 2)).toHaveLength(0);
    expect(game.errors).toEqual([]);
  } finally {
    await game.close();
  }
});
