import { expect, test } from 'vitest';
import { openGame } from '../support/game.js';
import { portabilityFaults } from '../support/portability/portability.js';

function keepShaders() {
  const { shaderSource } = WebGL2RenderingContext.prototype;
  window.shaderTexts = [];
  WebGL2RenderingContext.prototype.shaderSource = function (shader, text) {
    window.shaderTexts.push(text);
    shaderSource.call(this, shader, text);
  };
}

test.each([
  ['forest', 'medium'],
  ['hills', 'high'],
  ['glow', 'low'],
])('no shader that %s links on %s relies on what drivers differ in', async (scene, quality) => {
  const game = await openGame({ query: { scene, quality }, size: [160, 90], before: keepShaders });
  try {
    await game.page.evaluate(() => {
      script('chunkStreamer').debugView = 'chunks';
    });
    await game.frames(2);
    const texts = await game.page.evaluate('shaderTexts');
    const faults = texts.flatMap((text) =>
      portabilityFaults(text).map((fault) => `${/#define SHADER_NAME (\S+)/.exec(text)?.[1]}: ${fault}`),
    );
    expect(texts.length).toBeGreaterThan(30);
    expect([...new Set(faults)]).toEqual([]);
    expect(game.errors).toEqual([]);
  } finally {
    await game.close();
  }
});
