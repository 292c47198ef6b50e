import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { parseAttributes } from '../../scripts/tools/cli/attribute-parser.mjs';
import { packageRoot } from '../../scripts/tools/cli/bundler.mjs';
import { meanColour } from '../support/pictures.js';
import { userFolder } from '../tools/cli/support.js';
import { openApp } from './support.js';

/** An attribute's name and those of all inside it, from the parser's result and from the generated schema. */
const parsedNames = (attributes, prefix = '') =>
  attributes.flatMap(({ name, schema = [] }) => [prefix + name, ...parsedNames(schema, `${prefix}${name}.`)]);
const schemaNames = ({ properties = {} }, prefix = '') =>
  Object.entries(properties)
    .filter(([name, { doNotSuggest }]) => !doNotSuggest && name !== 'remove')
    .flatMap(([name, field]) => [prefix + name, ...schemaNames(field.items ?? field, `${prefix}${name}.`)]);

/** What the Editor stores for a script that has just been added: each default that the parser found. */
const fresh = (attributes) =>
  Object.fromEntries(
    attributes.map((one) => [one.name, one.array ? [] : one.schema ? fresh(one.schema) : one.default]),
  );

/** Loads uploaded modules as a published Editor project does, through the engine's own handler. */
const pageWith = (uploads, scripts) => `<!doctype html><body style="margin:0"><canvas></canvas>
  <script type="importmap">{ "imports": { "playcanvas": "./playcanvas.js" } }</script>
  <script type="module">
    import * as pc from 'playcanvas';
    const app = new pc.Application(document.querySelector('canvas'));
    app.setCanvasFillMode(pc.FILLMODE_FILL_WINDOW);
    app.setCanvasResolution(pc.RESOLUTION_AUTO);
    for (const [name, parsed] of Object.entries(${JSON.stringify(uploads)})) {
      const asset = new pc.Asset(name, 'script', { url: 'upload/' + name }, { scripts: parsed });
      app.assets.add(asset);
      await new Promise((resolve, reject) => (asset.once('load', resolve), asset.once('error', reject), app.assets.load(asset)));
    }
    app.start();
    const entity = new pc.Entity();
    app.root.addChild(entity);
    entity.addComponent('camera', { clearColor: [0, 0, 0, 1], farClip: 2000 });
    entity.setPosition(0, 12, 0);
    const scripts = ${JSON.stringify(scripts)};
    const holder = new pc.Entity();
    holder.addComponent('script', { order: Object.keys(scripts), scripts });
    app.root.addChild(holder);
    Object.assign(window, { pc, scripts: holder.script, forest: { app } });
  </script>`;

test('the parser finds every attribute of the scripts for the Editor, and they run in a plain Application', async () => {
  const user = await userFolder();
  expect(await user.run('build', '--editor', '--out', 'upload')).toMatchObject({ code: 0, stderr: '' });
  const folder = join(user.folder, 'upload');
  const files = (await readdir(folder)).filter((name) => name.endsWith('.mjs'));
  const paths = files.map((name) => join(folder, name));
  const sources = await Promise.all(paths.map(async (path) => [path, await readFile(path, 'utf8')]));
  const { scripts: byFile, problems } = await parseAttributes(paths, new Map(sources));
  expect(problems).toEqual([]);

  const found = Object.assign({}, ...Object.values(byFile));
  const format = JSON.parse(await readFile(join(packageRoot, 'scene.schema.json'), 'utf8'));
  const declared =
    format.properties.entities.additionalProperties.properties.components.properties.script.properties.scripts
      .properties;
  expect(Object.keys(found)).toHaveLength(files.length - 1);
  expect(Object.keys(found)).toEqual(
    expect.arrayContaining(['skyController', 'chunkStreamer', 'vegetation', 'footstepSynth']),
  );
  for (const [name, attributes] of Object.entries(found))
    expect([name, parsedNames(Object.values(attributes)).sort()]).toEqual([
      name,
      schemaNames(declared[name].properties.attributes).sort(),
    ]);
  expect(found.skyController.fixedHour).toMatchObject({ type: 'number', min: -1, max: 24, default: -1 });
  expect(found.vegetation.season.enum).toContainEqual({ autumn: 'autumn' });

  const added = Object.entries(found).filter(([name]) => name !== 'toonShading');
  const scripts = Object.fromEntries(
    added.map(([name, attributes]) => [name, { enabled: true, attributes: fresh(Object.values(attributes)) }]),
  );
  scripts.skyController.attributes.fixedHour = 12;
  scripts.weatherDriver.attributes.startWeather = 'sunny';
  const schemasIn = (path) =>
    Object.fromEntries(Object.entries(byFile[path]).map(([name, attributes]) => [name, { attributes }]));
  await user.write(
    'index.html',
    pageWith(Object.fromEntries(files.map((name, at) => [name, schemasIn(paths[at])])), scripts),
  );
  await build({
    stdin: { contents: "export * from 'playcanvas';", resolveDir: packageRoot },
    outfile: join(user.folder, 'playcanvas.js'),
    bundle: true,
    format: 'esm',
    external: ['node:worker_threads'],
  });

  const game = await openApp(user.folder);
  onTestFinished(game.close);
  const picture = await game.picture(process.env.PICTURES && join(process.env.PICTURES, 'editor-export.png'));
  const [red, , blue] = meanColour(picture, (_, y) => y < 20);
  expect(blue).toBeGreaterThan(Math.max(100, red));
  const seen = await game.page.evaluate(() => {
    const { skyController, vegetation, weatherDriver } = window.scripts;
    weatherDriver.holdSeconds = new pc.Vec2(5, 7);
    return {
      isScriptType: skyController instanceof pc.ScriptType,
      sunIsHigh: stage.sky.sun.direction.y > 0.8,
      hasOaks: vegetation.plants.some(({ form }) => form === 'oak'),
      holdSeconds: weatherDriver.holdSeconds,
    };
  });
  expect(seen).toEqual({ isScriptType: true, sunIsHigh: true, hasOaks: true, holdSeconds: [5, 7] });
  expect(game.errors).toEqual([]);
});
