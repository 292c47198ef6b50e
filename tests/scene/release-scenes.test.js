// Release 625cedf read each of these files, and surveys.json holds what `survey` found with that release's code.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packageRoot } from '../../scripts/tools/cli/bundler.mjs';
import { readSceneOnDisk, shippedPath } from '../../scripts/tools/cli/scene-on-disk';
import { userFolder } from '../tools/cli/support';
import { survey } from './survey.js';

const FOLDER = join(packageRoot, 'tests/fixtures/625cedf');
const SURVEYS = JSON.parse(readFileSync(join(FOLDER, 'surveys.json'), 'utf8'));

/** These did nothing in that release either. */
const IDLE = { 'scenes/glow.json': ['"forest" has no effect'], 'own/valley.json': ['"clearColor" has no effect'] };

async function surveyOf(path, warnings = []) {
  const { scene, problems } = await readSceneOnDisk(path);
  expect(problems.map(({ cause }) => cause)).toEqual(warnings.map((warning) => expect.stringContaining(warning)));
  return survey(scene);
}

test.each(Object.keys(SURVEYS))('%s opens whole, with the same heights and trees', async (file) => {
  expect(await surveyOf(join(FOLDER, file), IDLE[file])).toMatchObject(SURVEYS[file]);
});

test.each(['forest', 'hills', 'glow'])('the shipped %s keeps its heights, water and trees', async (name) => {
  const { water, heights, trees, species } = SURVEYS[`scenes/${name}.json`];
  expect(await surveyOf(shippedPath(name))).toMatchObject({ water, heights, trees, species });
});

test('a scene that filled that release’s registry of 32 plants has room for the forest’s newer ones', async () => {
  const plantsOf = (scene) => scene.entities.plants.components.script.scripts.vegetation.attributes.plants;
  const released = plantsOf(JSON.parse(readFileSync(join(FOLDER, 'scenes/forest.json'), 'utf8')));
  const plants = Array.from({ length: 32 - released.length }, (_, at) => ({ name: `mine ${at}`, form: 'fern' }));
  const components = { script: { scripts: { vegetation: { attributes: { plants } } } } };
  const { folder } = await userFolder({ 'full.json': { extends: 'forest', entities: { plants: { components } } } });
  const { scene, problems } = await readSceneOnDisk(join(folder, 'full.json'));
  expect(problems).toEqual([]);
  expect(plantsOf(scene).length).toBeGreaterThan(32);
});
