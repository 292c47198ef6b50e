import { posix } from 'node:path';
import { checked, choice, colour, flag, group, list, quantity, span, text, whole } from '../../scripts/core/attributes';
import { describeProblem } from '../../scripts/scene/problems';
import { readScene } from '../../scripts/scene/read-scene';

const plant = group(
  { name: text('', 'Name.'), height: span([1, 2], [0, 50], 'm', 'Height.'), sways: flag(true, 'Sways.') },
  'A plant.',
);
const levels = checked(
  { water: quantity(0, [-10, 100], 'm', 'Water.'), snow: quantity(20, [-10, 100], 'm', 'Snow.') },
  ({ water, snow }) => water > snow && { path: 'water', cause: 'The water must lie below the snow.' },
);

export const SCRIPTS = [
  {
    sceneName: 'landMaker',
    declared: {
      seed: whole(42, [0, 1000], 'Seed.'),
      tint: colour('#336633', 'Tint.'),
      season: choice('summer', ['summer', 'winter'], 'Season.'),
      levels: group(levels, 'Levels.'),
      plants: list(plant, [{ name: 'pine', height: [8, 12] }, { name: 'oak' }], 4, 'Plants.'),
    },
  },
  { sceneName: 'walker', declared: {} },
  { sceneName: 'singer', declared: {} },
];

export const scripts = (written) => ({ components: { script: { scripts: written } } });

export const BASE = {
  version: 1,
  name: 'Base',
  entities: {
    player: scripts({ walker: {}, singer: {} }),
    camera: { parent: 'player', components: { camera: {} } },
    land: scripts({ landMaker: { attributes: { seed: 5, levels: { snow: 30 } } } }),
    hut: {},
    door: { parent: 'hut' },
  },
};

/** A scene that changes the base's land. */
export const changing = (attributes) => ({
  extends: 'base',
  entities: { land: scripts({ landMaker: { attributes } }) },
});
export const landOf = (scene) => scene.entities.land.components.script.scripts.landMaker.attributes;

/** Reads `content` as my.json. Files are bytes, text, or data to be written out with an indent of two. */
export async function read(content, others = {}) {
  const files = { 'my.json': content, 'scenes/base.json': BASE, ...others };
  const source = {
    sceneNames: ['base'],
    pathOfNamed: (name) => `scenes/${name}.json`,
    pathFrom: (from, relative) => posix.join(posix.dirname(from), relative),
    async read(path) {
      if (!Object.hasOwn(files, path)) throw new Error('there is no such file.');
      const file = files[path];
      return file instanceof Uint8Array
        ? file
        : Buffer.from(typeof file === 'string' ? file : JSON.stringify(file, null, 2));
    },
  };
  const reading = await readScene('my.json', source, { shipped: SCRIPTS, own: [] });
  return { ...reading, messages: reading.problems.map(describeProblem) };
}
