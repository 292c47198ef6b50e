import { join } from 'node:path';
import { expect, test } from 'vitest';
import { primitivePart } from '../../../scripts/features/props/render/placed-meshes';
import { SHAPE_TRIANGLES } from '../../../scripts/tools/budget/drawn-things';
import { placedCosts } from '../../../scripts/tools/budget/placed-costs';
import { reviewBudget } from '../../../scripts/tools/budget/review-budget';
import { packageRoot, shippedScenes } from '../../../scripts/tools/cli/bundler.mjs';
import { readSceneOnDisk, shippedPath } from '../../../scripts/tools/cli/scene-on-disk';
import { Model, png, tower, tube } from '../importer/fixtures.js';
import { folderWith } from '../importer/support.js';
import { userFolder } from './support.js';

const review = async (path) => (await reviewBudget(await readSceneOnDisk(path))).map(({ cause }) => cause);
const many = (count, make) => Object.fromEntries(Array.from({ length: count }, (_, at) => [`thing ${at}`, make(at)]));
const placed = (model, x = 0, rest) => ({ position: [x, 0, 0], components: { render: { model } }, ...rest });
const withPlants = (attributes) => ({
  plants: { components: { script: { scripts: { vegetation: { attributes } } } } },
});

async function warningsFor(entities, files) {
  const folder = await folderWith({ 'world.json': JSON.stringify({ extends: 'forest', entities }), ...files });
  return review(join(folder, 'world.json'));
}

/** 10,000 triangles, with a picture of this side if one is given. */
function statue(side, grey = 0) {
  const model = new Model();
  const picture = side && png(side, side, () => [grey, grey, grey, 255]);
  model.part('Statue', model.material('Stone', { picture }), [
    tube([0, 0, 0], [0, 2, 0], 1, ...(side ? [4, 1] : [100, 50])),
  ]);
  return model.glb();
}

test('triangles add up within sight, wherever their parents put them', async () => {
  const files = { 'assets/statue.glb': statue() };
  const warnings = await warningsFor(
    many(8, (at) => placed('statue', 5 * at)),
    files,
  );
  expect(warnings).toEqual([
    expect.stringMatching(/860,000 triangles.*750,000.*8 of the model "statue" \(240,000\)\. Simplify/),
  ]);
  expect(
    await warningsFor(
      many(8, (at) => placed('statue', 5000 * at)),
      files,
    ),
  ).toEqual([]);
  const shrunk = { ...many(8, (at) => placed('statue', 5000 * at, { parent: 'all' })), all: { scale: [0.001, 1, 1] } };
  expect(await warningsFor(shrunk, files)).toHaveLength(1);
});

test('still things share their draws, and those under a script do not', async () => {
  const files = { 'assets/tower.glb': tower().glb() };
  const towers = many(10, (at) => placed('tower', 5 * at, { parent: 'all' }));
  const under = (script) => ({ ...towers, all: { components: { script: { scripts: { [script]: {} } } } } });
  expect(await warningsFor(under('signBoard'), files)).toEqual([]);
  expect(await warningsFor(under('toonShading'), files)).toEqual([
    expect.stringMatching(/15\d draws.*"tower" \(60\).*drawn singly/),
  ]);
});

test('a picture takes memory once, however far off it is', async () => {
  const entities = many(6, (at) => placed(at ? 'pale' : 'dark', 5000 * at));
  const files = { 'assets/dark.glb': statue(512, 0), 'assets/pale.glb': statue(512, 200) };
  const folder = await folderWith({ 'world.json': JSON.stringify({ extends: 'minimal', entities }), ...files });
  const { scene, assets, known } = await readSceneOnDisk(join(folder, 'world.json'));
  const { megabytes } = placedCosts(scene, assets, known, 1500);
  expect(megabytes.map((one) => one.megabytes)).toEqual([expect.closeTo(1.33, 1), expect.closeTo(1.33, 1)]);
});

test('check names a plant that is too thick, at its line, and still passes', async () => {
  const bluebell = { name: 'bluebell', form: 'bells', biome: 'forest', density: 1.5, clustering: 0.7 };
  expect(await warningsFor(withPlants({ plants: [bluebell] }))).toEqual([]);
  const entities = withPlants({ plants: [{ ...bluebell, biome: 'any', density: 8, clustering: 0, reach: 60 }] });
  const text = JSON.stringify({ extends: 'forest', entities }).replace('{"name"', '\n{"name"');
  const user = await userFolder({ 'world.json': text });
  expect(await user.run('check', 'world.json')).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(/^world.json:2:1: warning: .* triangles .* the plant "bluebell" .* "density"/),
  });
});

test('the shipped scenes and those of the last release are within the budget', async () => {
  const old = ['own/world', 'own/valley', 'scenes/forest', 'scenes/glow', 'scenes/hills', 'scenes/minimal'];
  const paths = old.map((name) => join(packageRoot, `tests/fixtures/625cedf/${name}.json`));
  for (const path of [...(await shippedScenes()).map(shippedPath), ...paths])
    expect.soft(await review(path), path).toEqual([]);
});

test('shapes are counted as the page makes them', () => {
  for (const [type, triangles] of Object.entries(SHAPE_TRIANGLES))
    expect(primitivePart(type).indices.length / 3, type).toBe(triangles);
});
