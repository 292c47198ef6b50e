import { expect, test } from 'vitest';
import { BUDGET, countsOf, KB } from '../bench/budget.js';
import { MOVES } from '../bench/measure.js';
import { openGame } from '../support/game.js';
import { lowShareOfTriangles } from '../support/low-tier.js';

test.each(['hills', 'glow'])('%s is played on a screen and then in VR, within the budget’s counts', async (scene) => {
  const game = await openGame({ query: { scene }, headset: true });
  try {
    const downloadKb = game.downloadBytes() / KB;
    const metresFrom = async ({ position: from }) => {
      const { position } = await game.state();
      return Math.hypot(position.x - from.x, position.z - from.z);
    };
    const start = await game.state();
    await game.page.keyboard.down('KeyW');
    const onScreen = await game.seconds(1);
    await game.page.keyboard.up('KeyW');
    expect(await metresFrom(start)).toBeGreaterThan(1);

    await game.enterVr();
    const entered = await game.state();
    await game.page.evaluate(MOVES.walk);
    const inVr = await game.seconds(1);
    expect(await metresFrom(entered)).toBeGreaterThan(1);

    const counts = countsOf(inVr);
    expect(counts.triangles).toBeGreaterThan(50_000);
    const lateLinks = [...onScreen, ...inVr].reduce((sum, { links }) => sum + links, 0);
    for (const [row, value] of Object.entries({ ...counts, downloadKb, lateLinks })) {
      expect.soft(value, BUDGET[row].label).toBeLessThanOrEqual(BUDGET[row].limit);
    }
    expect(await lowShareOfTriangles(game)).toBeLessThanOrEqual(0.5);
    expect(game.errors).toEqual([]);
  } finally {
    await game.close();
  }
});
