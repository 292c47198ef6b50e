import { afterEach, expect, test } from 'vitest';
import { bareForest, gathering, openBareForest } from '../support/gathering.js';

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
  await game.leaveBy('New world');
  const seed = await game.run(() => stage.ground.seed);
  expect(seed).not.toBe(42);
  await game.go(game.url);
  expect(await game.run(() => [stage.ground.seed, stage.score.points, stage.quality.name])).toEqual([seed, 0, 'low']);

  await game.openMenu('Worlds');
  await game.leaveBy('Back to the first world');
  const { position, score } = await game.state();
  expect([score, Math.hypot(position.x - secondOrb.x, position.z - secondOrb.z) < 1.5]).toEqual([2, true]);
  await game.openMenu('Worlds');
  expect(await page.getByRole('button', { name: `Back to world ${seed}` }).count()).toBe(1);
});

test('a visit by a link says that the place is not being saved, and leads home', async () => {
  const before = () => {
    const place = { x: 300, z: -200, heading: 75, pitch: 0 };
    localStorage['endless-forest:world:forest:42:progress'] ??= JSON.stringify({ version: 1, score: 3, place });
  };
  game = await openBareForest({ query: `${LOW}&at=62,22`, before });
  expect(await game.notices()).toEqual([expect.stringContaining('your place is not being saved')]);
  await game.openMenu('Worlds');
  await game.page.getByRole('button', { name: 'Back to my place' }).click();
  await game.frames(3);
  expect([await game.state(), await game.notices()]).toMatchObject([
    { position: { x: 300, z: -200 }, heading: 75 },
    [],
  ]);
  await game.place({ x: 310, z: -200 });
  await game.go();
  expect([await game.state(), await game.notices()]).toMatchObject([{ position: { x: 310, z: -200 } }, []]);
});

test('a paused hour and the readout hold, a forgotten location is gone, and a linked world is listed', async () => {
  const context = { permissions: ['geolocation'], geolocation: { latitude: -41.29, longitude: 174.78 } };
  game = await openBareForest({ query: `${LOW}&seed=7`, context });
  const { page } = game;
  const reading = async () => {
    await game.seconds(0.6);
    return page.locator('.hud-time').textContent();
  };
  await game.gather();
  await game.openMenu('Graphics');
  await page.getByRole('switch', { name: 'Frame rate and counts' }).check();
  await game.openMenu('Sky');
  await page.getByRole('slider', { name: 'Time of day' }).fill('23');
  await page.getByRole('switch', { name: 'Pause the clock' }).check();
  await page.getByRole('button', { name: 'Use my location' }).click();
  await page.waitForFunction(() => script('skyController').heavens.place.latitude === -41.3, null, { polling: 20 });
  await game.openMenu('Worlds');
  await game.leaveBy('New world');

  await game.sleep(3600);
  expect([await reading(), (await game.state()).place.lat]).toEqual(['23:00', -41.3]);
  expect(await page.locator('.hud-readout').textContent()).toContain('fps');
  await game.openMenu('Sky');
  for (const name of ['Forget my location', 'Back to now']) await page.getByRole('button', { name }).click();
  await game.openMenu('Worlds');
  await game.leaveBy(/^Back to world 7$/);
  expect([await reading(), await game.state()]).toMatchObject(['12:00', { score: 1, place: { lat: -36.9 } }]);
  expect(await game.run(() => JSON.stringify(localStorage))).not.toMatch(/latitude|longitude|41\.3/);
});

test('an orb that full storage refused is saved on leaving, by a player who has stood still since', async () => {
  game = await openBareForest({ query: LOW });
  await game.run(() => {
    window.realSetItem = Storage.prototype.setItem;
    Storage.prototype.setItem = () => document.querySelector('::');
    script('hints').enabled = false;
  });
  const orb = await game.gather();
  await game.seconds(2.5);
  await game.run(() => void Object.assign(Storage.prototype, { setItem: realSetItem }));
  await game.go();
  expect(await game.run(({ column, row }) => [stage.score.points, stage.score.taken.has(column, row)], orb)).toEqual([
    1,
    true,
  ]);
});

test('in a headset, too, "Yes" is not there for the second of two quick presses', async () => {
  game = await openBareForest({ query: LOW, headset: true, framesPerSecond: 30 });
  await game.enterVr();
  await game.page.waitForFunction(() => script('menu').views, null, { polling: 20 });
  const targets = () => game.run(() => script('menu').views.board.layout.targets.map(({ name }) => name));
  await game.run(() => script('menu').model.show('Worlds'));
  await game.frames(2);
  await game.run(() => {
    const { targets } = script('menu').views.board.layout;
    targets.find(({ name }) => name === 'Start over').use();
  });
  await game.seconds(0.6);
  expect((await targets()).filter((name) => /^(Yes|No),/.test(name))).toEqual(['No, go back']);
  await game.seconds(0.8);
  expect(await targets()).toContain('Yes, start over');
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
  if (words === 'blocks') {
    await game.openMenu('Worlds');
    await game.leaveBy('New world');
    expect(await game.run(() => stage.ground.seed)).not.toBe(42);
  }
  if (words === 'kept aside') expect(await game.run(() => Object.values(localStorage))).toContain('{"version":1,"sc');
});
