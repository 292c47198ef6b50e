import { expect, test } from 'vitest';
import { openGame } from '../support/game.js';

const scripts = (given) => ({
  script: { scripts: Object.fromEntries(Object.entries(given).map(([name, attributes]) => [name, { attributes }])) },
});

test('a locked visit starts as its scene says, whatever the link, the save, the keys and the menu ask', async () => {
  const lock = { clock: true, weather: true, saving: true, pages: ['Worlds'] };
  const scene = {
    extends: 'forest',
    entities: {
      visit: {
        components: scripts({ guidedVisit: { lock, boundary: { x: 62, z: 22, radius: 8, message: '<b>Stay</b>' } } }),
      },
      player: { components: scripts({ playerController: { start: { x: 62, z: 22, heading: 90 } } }) },
    },
  };
  const query = {
    at: '900,900',
    heading: 10,
    time: '23:00',
    weather: 'rainy',
    season: 'winter',
    lat: 60,
    seed: 7,
    inspector: 1,
  };
  const game = await openGame({ scene, query });
  try {
    const start = await game.state();
    expect(start).toMatchObject({ heading: 90, weather: 'sunny' });
    expect(Math.hypot(start.position.x - 62, start.position.z - 22)).toBeLessThan(2);
    expect(start.sun.altitude).toBeGreaterThan(50);
    expect(await game.page.evaluate(() => [stage.ground.seed, stage.season])).toEqual([42, 'auto']);

    const { keyboard } = game.page;
    for (const key of ['Digit3', 'KeyI']) await keyboard.press(key);
    for (const key of ['BracketRight', 'KeyW']) await keyboard.down(key);
    await game.seconds(3);
    for (const key of ['BracketRight', 'KeyW']) await keyboard.up(key);
    const after = await game.state();
    expect(after.weather).toBe('sunny');
    expect(Date.parse(after.time) - Date.parse(start.time)).toBeLessThan(60_000);
    expect(await game.page.textContent('.caption')).toBe('<b>Stay</b>');

    await keyboard.press('KeyM');
    await game.page.click('.menu nav >> text=Controls');
    expect(await game.page.locator('.menu nav button:visible').allTextContents()).toEqual([
      'Comfort',
      'Sound',
      'Graphics',
      'Controls',
    ]);
    expect(await game.page.textContent('.menu-page')).not.toMatch(/Time|Weather/);
    expect(await game.page.evaluate(() => [localStorage.length, document.querySelector('.inspector')])).toEqual([
      0,
      null,
    ]);
    expect(game.errors).toEqual([]);
  } finally {
    await game.close();
  }
});
