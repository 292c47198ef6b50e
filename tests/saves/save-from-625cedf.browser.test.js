import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { bareForest, openBareForest } from '../support/gathering.js';

/** All of `localStorage` after playing release 625cedf: four orbs, each kind of setting, a new world, and two more orbs. */
const SAVE = JSON.parse(readFileSync(new URL('../fixtures/625cedf/local-storage.json', import.meta.url), 'utf8'));
const SETTINGS = 'endless-forest:settings';

test('a save made by release 625cedf opens whole', async ({ onTestFinished }) => {
  const before = `if (localStorage.length === 0) Object.assign(localStorage, ${JSON.stringify(SAVE)})`;
  const land = { components: { script: { scripts: { chunkStreamer: {}, grassField: {}, vegetation: {} } } } };
  const game = await openBareForest({ query: '', before, files: { 'scenes/forest.json': bareForest({ land }) } });
  onTestFinished(() => game.close());
  const { page } = game;
  const taken = (cells) =>
    game.run((all) => all.map((cell) => stage.score.taken.has(...cell.split(',').map(Number))), cells);

  await game.seconds(0.5);
  const { position, ...state } = await game.state();
  expect(state).toMatchObject({ score: 2, weather: 'foggy', place: { lat: 51.5, lon: -0.1 } });
  expect([position.x, position.z]).toEqual([expect.closeTo(-62.04), expect.closeTo(-32.34)]);
  expect(await taken(['-2,-3', '-6,-3', '-2,-1'])).toEqual([true, true, false]);
  expect(
    await game.run(() => ({
      ...stage.preferences,
      ...stage.sound.volumes,
      seed: stage.ground.seed,
      season: stage.season,
      quality: stage.quality.name,
      grass: script('grassField').share,
      map: script('hud').minimap,
      bloom: script('desktopEffects').bloom,
      soft: script('weatherDriver').softenFlashes,
    })),
  ).toMatchObject({
    ...{ snapDegrees: 45, leftHanded: true, turning: 'smooth', master: 0.8, muted: true, soft: true },
    ...{ seed: 482110, season: 'autumn', quality: 'low', grass: 0.5, map: false, bloom: 'off' },
  });
  const stored = await game.run(() => ({ ...localStorage }));
  expect(JSON.parse(stored[SETTINGS])).toMatchObject(JSON.parse(SAVE[SETTINGS]));
  expect({ ...stored, [SETTINGS]: SAVE[SETTINGS] }).toEqual(SAVE);

  await game.openMenu('Worlds');
  await game.leaveBy('Back to the first world');
  expect(await game.state()).toMatchObject({ score: 4, heading: 75, position: { x: 62.5, z: 22.25 } });
  expect(await taken(['-2,-1', '-3,-2', '-5,-2', '-3,-5', '-2,-3'])).toEqual([true, true, true, true, false]);
  await game.openMenu('Worlds');
  expect(await page.getByRole('button', { name: 'Back to world 482110' }).count()).toBe(1);
  expect([await game.notices(), game.errors]).toEqual([[], []]);
});
