import { expect, onTestFinished, test } from 'vitest';
import { openGame } from '../support/game.js';
import { gathering } from '../support/gathering.js';
import { userFolder } from '../tools/cli/support.js';

const withScripts = (scripts) => ({ components: { script: { scripts } } });
const world = ({ seed, season, startWeather }) => ({
  extends: 'minimal',
  entities: {
    game: withScripts({ savedGame: {}, menu: {} }),
    land: withScripts({
      chunkStreamer: { attributes: { seed } },
      vegetation: { attributes: { season } },
      weatherDriver: { attributes: { startWeather } },
    }),
  },
});

test('the later wins between the menu and the scene file, edited in play or between visits', async () => {
  const user = await userFolder({ 'world.json': world({}) });
  const game = await openGame({ server: (await user.serve('world.json')).url, query: '?quality=low' });
  onTestFinished(game.close);
  const { page } = game;
  const { run, go, openMenu, leaveBy } = gathering(page);
  const showing = () => run(() => [stage.ground.seed, stage.season, stage.weather.kind]);
  const choose = async (...names) => {
    await openMenu('Sky');
    for (const name of names) await page.getByRole('radio', { name }).check();
  };

  await choose('Winter', 'Rainy');
  await openMenu('Worlds');
  await leaveBy('New world');
  const [grown] = await showing();
  expect(grown).not.toBe(42);
  expect(await showing()).toEqual([grown, 'winter', 'rainy']);

  const address = page.url();
  await page.goto('about:blank');
  await user.write('world.json', world({ seed: 5, startWeather: 'foggy' }));
  await go(address);
  expect(await showing()).toEqual([5, 'winter', 'foggy']);

  await user.write('world.json', world({ seed: 5, startWeather: 'foggy', season: 'spring' }));
  await page.waitForFunction(() => clock.tick() && stage.season === 'spring', null, { polling: 10 });
  await choose('Autumn');
  await go();
  expect(await showing()).toEqual([5, 'autumn', 'foggy']);
  await openMenu('Worlds');
  expect(await page.getByRole('button', { name: `Back to world ${grown}` }).count()).toBe(1);
});
