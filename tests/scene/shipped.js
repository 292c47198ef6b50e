import { readFile } from 'node:fs/promises';
import * as catalogue from '../../scripts/features/catalogue';
import { describeProblem } from '../../scripts/scene/problems';
import { readScene } from '../../scripts/scene/read-scene';

/** Reads `world` as world.json, with the shipped scenes and scripts, `others` beside it, and any `own` scripts. */
export async function readWorld(world, { others = {}, own = [] } = {}) {
  const files = { 'world.json': world, ...others };
  const source = {
    sceneNames: ['forest', 'hills', 'glow', 'minimal'],
    pathOfNamed: (name) => `scenes/${name}.json`,
    pathFrom: (_from, relative) => relative,
    read: async (path) =>
      path in files
        ? Buffer.from(JSON.stringify(files[path], null, 2))
        : readFile(new URL(`../../${path}`, import.meta.url)),
  };
  const reading = await readScene('world.json', source, { shipped: Object.values(catalogue), own });
  return { ...reading, messages: reading.problems.map(describeProblem) };
}
