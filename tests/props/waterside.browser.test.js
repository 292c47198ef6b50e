import { expect, onTestFinished, test } from 'vitest';
import { openGame } from '../support/game.js';

test.each([
  [42, true],
  [7, false],
])('with seed %i, whether the trailhead has its jetty is %s', async (seed, shown) => {
  const game = await openGame({ query: { seed } });
  onTestFinished(() => game.close());
  const enabled = await game.page.evaluate(() =>
    ['trailhead deck', 'seat'].map((name) => script('waterside').app.root.findByName(name).enabled),
  );
  expect(enabled).toEqual([shown, true]);
  expect(game.errors).toEqual([]);
});
