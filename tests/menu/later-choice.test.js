import { expect, test } from 'vitest';
import { KNOWN_SCRIPTS } from '../../scripts/app/known-scripts';
import { menuOf } from '../../scripts/features/menu/sim/menu-model';
import { syncSettings } from '../../scripts/features/saves/sim/saved-settings';
import { createStorage, visit } from '../saves/support.js';

const sceneWith = (script, attributes) => ({
  entities: { all: { components: { script: { scripts: { [script]: { attributes } } } } } },
});

/** Opens a scene as the page does. */
function open(storage, scene, name = 'forest') {
  const { stage, store } = visit(storage);
  const menu = menuOf(stage);
  const save = () => syncSettings(store, menu);
  menu.followScene(scene, name, KNOWN_SCRIPTS.shipped);
  save();
  const choose = (setting, value) => {
    menu.remember(setting, value);
    save();
  };
  return { menu, save, choose, chosen: (setting) => menu.remembered.get(setting) };
}

test.each([
  ['seed.forest', 77, 'chunkStreamer', 'seed', 5],
  ['season.forest', 'winter', 'vegetation', 'season', 'spring'],
  ['weather.forest', 'rainy', 'weatherDriver', 'startWeather', 'foggy'],
  ['weather.forest', 'rainy', 'weatherDriver', 'automatic', false],
  ['hour.forest', 23, 'skyController', 'fixedHour', 9],
  ['hour.forest', 23, 'skyController', 'startHour', 9],
  ['softenFlashes', false, 'weatherDriver', 'softenFlashes', true],
  ['snapDegrees', 45, 'playerInput', 'snapDegrees', 20],
  ['hud.minimap', true, 'hud', 'minimap', false],
  ['hud.readout', false, 'hud', 'readout', true],
  ['headset.antialiasing', 'engine', 'headset', 'antialiasing', 'layer'],
  ['effects.bloom', false, 'desktopEffects', 'bloom', 'on'],
])('the later wins between %s = %s in the menu and %s.%s in the file', (name, value, script, attribute, written) => {
  expect(KNOWN_SCRIPTS.shipped.find(({ sceneName }) => sceneName === script).declared).toHaveProperty(attribute);
  const storage = createStorage();
  const [before, after] = [sceneWith(script, {}), sceneWith(script, { [attribute]: written })];
  open(storage, before).choose(name, value);
  expect(open(storage, sceneWith(script, { another: 1 })).chosen(name)).toBe(value);
  expect(open(storage, after).chosen(name)).toBeUndefined();
  expect(open(storage, before).chosen(name)).toBeUndefined();
  open(storage, after).choose(name, value);
  expect(open(storage, after).chosen(name)).toBe(value);
});

const [AUTO, SPRING] = [{}, { season: 'spring' }].map((attributes) => sceneWith('vegetation', attributes));

test('an edit to a scene that is playing wins at once, and a choice after it wins in turn', () => {
  const storage = createStorage();
  const tab = open(storage, AUTO);
  tab.choose('season.forest', 'winter');
  tab.menu.followScene(SPRING, 'forest', KNOWN_SCRIPTS.shipped);
  expect(tab.chosen('season.forest')).toBeUndefined();
  tab.choose('season.forest', 'autumn');
  expect(open(storage, SPRING).chosen('season.forest')).toBe('autumn');
});

test('a tab with an old copy of the file does not undo a choice made over the new one', () => {
  const storage = createStorage();
  const stale = open(storage, AUTO);
  open(storage, SPRING).choose('season.forest', 'autumn');
  stale.save();
  expect(open(storage, SPRING).chosen('season.forest')).toBe('autumn');
});

test('a choice for all scenes holds in one whose file differs, or changed before the choice was made', () => {
  const storage = createStorage();
  const [plain, bright] = [{}, { bloom: 'on' }].map((attributes) => sceneWith('desktopEffects', attributes));
  open(storage, plain).choose('effects.bloom', true);
  expect(open(storage, plain, 'hills').chosen('effects.bloom')).toBe(true);
  open(storage, plain).choose('effects.bloom', false);
  expect(open(storage, bright, 'hills').chosen('effects.bloom')).toBe(false);
});

test('no scene takes soft lightning from a player who asked for it', () => {
  const storage = createStorage();
  open(storage, sceneWith('weatherDriver', {})).choose('softenFlashes', true);
  expect(open(storage, sceneWith('weatherDriver', { softenFlashes: false })).chosen('softenFlashes')).toBe(true);
});
