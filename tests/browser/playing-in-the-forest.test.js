import { expect, test } from 'vitest';
import { openGame } from './support/game.js';
import { distance } from './support/playing.js';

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
