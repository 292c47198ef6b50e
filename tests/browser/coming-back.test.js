import { afterEach, expect, test } from 'vitest';
import { bareForest, gathering, openBareForest } from './support/gathering.js';

let game;
afterEach(async () => {
  const { errors } = game;
  await game.close();
  expect(errors).toEqual([]);
});

const LOW = '?quality=low';

test('play survives a crash, a second tab, a link to somewhere else and a new world', async () => {
  game = await openBareForest({ query: '?weather=sunny' });
  const { page } = game;
  await game.openMenu('Graphics');
  await page.getByRole('radio', { name: 'Low' }).check();
  await page.keyboard.press('Escape');
  const orb = await game.gather();
  await game.place({ x: 300, z: -200, headingDegrees: 75 });
  await game.seconds(2.1);

  // The first tab has had no notice of any end, just as in a crash.
  const other = await page.context().newPage();
  const second = gathering(other);
  await second.go(game.url);
  expect(await second.run(() => forest.state())).toMatchObject({
    position: { x: 300, z: -200 },
    heading: 75,
    score: 1,
  });
  expect(await second.run(({ column, row }) => [stage.quality.name, stage.score.taken.has(column, row)], orb)).toEqual([
    'low',
    true,
  ]);
  const secondOrb = await second.gather();
  await other.close({ runBeforeUnload: false });
  await page.waitForFunction(() => forest.state().score === 2, null, { polling: 20 });

  await game.go(`${game.url}?at=62,22&quality=medium`);
  expect(await game.state()).toMatchObject({ position: { x: 62, z: 22 }, score: 2 });
  expect(await game.run(() => stage.quality.name)).toBe('medium');
  await game.place({ x: 70, z: 22 });
  await game.openMenu('Worlds');
  await Promise.all([page.waitForURL(/seed=/), page.getByRole('button', { name: 'New world' }).click()]);
  const seed = Number(new URL(page.url()).searchParams.get('seed'));
  await game.go(game.url);
  expect(await game.run(() => [stage.ground.seed, stage.score.points, stage.quality.name])).toEqual([seed, 0, 'low']);

  await game.openMenu('Worlds');
  await Promise.all([page.waitForURL(/scene=/), page.getByRole('button', { name: 'Back to the first world' }).click()]);
  await game.ready();
  const { position, score } = await game.state();
  expect([score, Math.hypot(position.x - secondOrb.x, position.z - secondOrb.z) < 1.5]).toEqual([2, true]);
  await game.openMenu('Worlds');
  expect(await page.getByRole('button', { name: `Back to world ${seed}` }).count()).toBe(1);
});

test('choices hold in a scene with no menu, and when their script starts again', async () => {
  const savesOnly = { components: { script: { scripts: { savedGame: {} } } } };
  const before = () => {
    const values = { leftHanded: true, creatures: false, softenFlashes: true, 'weather.forest': 'rainy' };
    localStorage.setItem('endless-forest:settings', JSON.stringify({ version: 1, values }));
  };
  game = await openBareForest({ query: LOW, before, files: { 'scenes/forest.json': bareForest({ game: savesOnly }) } });
  await game.seconds(20);
  expect(await game.run(() => stage.preferences)).toMatchObject({ leftHanded: true, creatures: false });
  expect(await game.run(() => stage.weather.rain)).toBeGreaterThan(0.5);

  await game.run(() => {
    window.sky = script('weatherDriver').entity.script;
    sky.destroy('weatherDriver');
  });
  expect(await game.run(() => stage.weather.rain)).toBe(0);
  await game.run(() => void sky.create('weatherDriver'));
  await game.seconds(20);
  expect(await game.run(() => [stage.weather.kind, script('weatherDriver').softenFlashes])).toEqual(['rainy', true]);
});

test.each([
  ['blocks', () => Object.defineProperty(window, 'localStorage', { get: () => document.querySelector('::') })],
  ['is full', () => Object.assign(Storage.prototype, { setItem: () => document.querySelector('::') })],
  ['kept aside', () => localStorage.setItem('endless-forest:world:forest:42:progress', '{"version":1,"sc')],
])('play goes on, and the player is told, when storage fails: %s', async (words, before) => {
  game = await openBareForest({ query: LOW, before });
  await game.gather();
  await game.gather();
  expect([(await game.state()).score, await game.notices()]).toEqual([2, [expect.stringContaining(words)]]);
  if (words === 'kept aside') expect(await game.run(() => Object.values(localStorage))).toContain('{"version":1,"sc');
});
