import { readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { packageRoot } from '../../../scripts/tools/cli/bundler.mjs';
import { openGame } from '../../support/game.js';
import { userFolder } from '../cli/support.js';

const withScripts = (scripts) => ({ components: { script: { scripts } } });
const world = (entities = {}) => ({ extends: './base.json', entities });
const land = (attributes) => ({ land: withScripts({ chunkStreamer: { attributes } }) });
const BASE = {
  extends: 'minimal',
  entities: {
    player: {
      components: {
        script: {
          order: ['headset', 'playerInput', 'playerController'],
          scripts: { playerInput: {}, playerController: {} },
        },
      },
    },
    land: withScripts({ chunkStreamer: {}, grassField: {} }),
  },
};
const marker = (body) => `import { ScriptType, Vec3 } from 'playcanvas';
  export class Marker extends ScriptType { initialize() { ${body} } }`;

/** A save arrives in its own time, so frames are stepped for as long as that takes. */
const eventually = (game, condition) =>
  game.page.waitForFunction(`clock.tick(), ${condition}`, undefined, { polling: 10, timeout: 40_000 });
const MESSAGE = "(document.querySelector('.mistake p')?.textContent ?? '')";
const GRASS_DRAWS = `forest.app.scene.layers.getLayerByName('World').meshInstances
  .filter(({ material }) => material.shaderDesc?.uniqueName === 'grass').length`;

test('saves change the running world, in a headset, with the player in place', async () => {
  const user = await userFolder({ 'base.json': BASE, 'world.json': world() });
  const { url } = await user.serve('world.json');
  const game = await openGame({
    server: url,
    headset: true,
    size: [240, 120],
    query: { at: '70,-35.5', time: '12:00' },
  });
  onTestFinished(game.close);
  const { page } = game;
  const save = async (path, content, condition) => {
    await user.write(path, content);
    await eventually(game, condition);
  };
  await page.keyboard.down('KeyW');
  await game.seconds(0.5);
  await page.keyboard.up('KeyW');
  await game.enterVr();
  await page.evaluate("window.before = { session: forest.app.xr.session, sky: script('skyController') }");
  const { position, heading } = await game.state();
  expect(position.x).toBeGreaterThan(70.5);

  // The land, and the player on it.
  const groundHere = `forest.heightAt(${position.x}, ${position.z})`;
  const height = await page.evaluate(groundHere);
  const hilly = land({ hills: { height: 20 } });
  await save('world.json', world(hilly), `Math.abs(${groundHere} - ${height}) > 0.5`);
  await game.seconds(2);
  expect((await game.state()).position.y).toBeCloseTo(await page.evaluate(groundHere), 1);

  // A file that it extends; a script switched off; the camera; scripts that start again.
  const base = structuredClone(BASE);
  base.entities.land.components.script.scripts.grassField = { enabled: false };
  base.entities.camera = { components: { camera: { farClip: 900 } } };
  base.entities.player.components.script.scripts.playerInput = { attributes: { stickDeadZone: 0.3 } };
  delete base.entities.player.components.script.scripts.playerController;
  base.entities.player.components.script.order.pop();
  expect(await page.evaluate(GRASS_DRAWS)).toBeGreaterThan(0);
  await save('base.json', base, `${GRASS_DRAWS} === 0 && !script('playerController')`);
  expect(await page.evaluate('forest.app.xr.camera.camera.farClip')).toBeCloseTo(900, -1);
  await save('base.json', BASE, `${GRASS_DRAWS} > 0 && script('playerController')`);
  expect(
    await page.evaluate("script('headset').entity.script.scripts.map((one) => one.constructor.sceneName)"),
  ).toEqual(['headset', 'playerInput', 'playerController', 'cameraRig']);

  // A broken save says why, in the headset too, and changes nothing.
  const hillyHeight = await page.evaluate(groundHere);
  const draws = async () => (await game.frames(2))[1].draws;
  const signs = "forest.app.scene.layers.getLayerByName('Immediate').meshInstances.length";
  await save('world.json', world(land({ hils: {} })), `${MESSAGE}.includes('Did you mean "hills"') && ${signs} === 1`);
  expect(await page.evaluate(MESSAGE)).toMatch(/^world\.json:1:\d+: error/);
  expect(await page.evaluate(groundHere)).toBe(hillyHeight);
  await save('world.json', world(hilly), `${MESSAGE} === '' && ${signs} === 0`);

  // The user's own script: new, edited, and broken.
  const markerHeight = "script('marker')?.entity.getPosition().y";
  await user.write('marker.js', marker('this.entity.translate(new Vec3(0, 1, 0));'));
  await save('world.json', world({ ...hilly, post: withScripts({ marker: {} }) }), `${markerHeight} === 1`);
  await save('marker.js', marker('this.entity.translate(0, 2, 0);'), `${markerHeight} === 2`);
  await save(
    'marker.js',
    marker("throw new Error('Not yet.');"),
    `${MESSAGE}.includes('Not yet.') && ${markerHeight} === 2`,
  );
  expect(game.errors.splice(0)).toEqual([expect.stringContaining('Not yet.')]);
  await save('marker.js', marker('this.entity.translate(0, 3, 0);'), `${MESSAGE} === '' && ${markerHeight} === 3`);

  // A shader chunk beside the scene replaces the shipped one, unless it does not compile.
  const shipped = await readFile(join(packageRoot, 'shaders/common/display.glsl'), 'utf8');
  const tinted = (colour) => `${shipped}\n#define toDisplayDithered(light) toDisplay((light) * ${colour})\n`;
  const compiled = (text) =>
    `forest.app.graphicsDevice.shaders.some((one) => one.ready && one.definition.fshader.includes('${text}'))`;
  const skyPixel = async () => (await game.picture()).pixel(60, 2);
  await save('shaders/display.glsl', tinted('vec3(1, 0, 0)'), compiled('vec3(1, 0, 0)'));
  const red = await skyPixel();
  expect(red[0]).toBeGreaterThan(red[2] + 40);
  const drawsBefore = await draws();
  await save('shaders/display.glsl', `// Mine.\n\nfloat wrong = nothing;\n${shipped}`, `${MESSAGE} !== ''`);
  expect(await page.evaluate(MESSAGE)).toMatch(/^shaders.display\.glsl:3: error: 'nothing'/);
  expect(await draws()).toBeGreaterThanOrEqual(drawsBefore);
  await rm(join(user.folder, 'shaders'), { recursive: true });
  await eventually(game, `${MESSAGE} === ''`);
  const blue = await skyPixel();
  expect(blue[2]).toBeGreaterThan(red[2] + 40);

  const after = await game.state();
  expect(after).toMatchObject({
    inVr: true,
    position: { x: expect.closeTo(position.x, 2), z: expect.closeTo(position.z, 2) },
  });
  expect(after.heading).toBeCloseTo(heading);
  expect(
    await page.evaluate("before.session === forest.app.xr.session && before.sky === script('skyController')"),
  ).toBe(true);
  expect(game.errors).toEqual([]);
});

const COMMENTED = `// Forêt, with Windows line ends.\r
{\r
\t"extends": "minimal",\r
\t"entities": {\r
\t\t"sky": { "components": { "script": { "scripts": { "windDriver": {} } } } }, // Breezy.\r
\t\t"camera": { "components": { "camera": { "fov": 60 /* narrow */ } } },\r
\t},\r
}\r
`;

async function setInInspector(page, folders, label, value) {
  for (const name of folders)
    await page.locator('#inspector').getByRole('button', { name, exact: true }).last().dispatchEvent('click');
  const input = page.getByLabel(label, { exact: true });
  await input.evaluate((element, text) => {
    element.value = text;
    element.dispatchEvent(new Event('change'));
  }, value);
}

test('the inspector acts at once, and Save changes only that value in the file', async () => {
  const user = await userFolder();
  await user.write('world.json', COMMENTED);
  const game = await openGame({ server: (await user.serve('world.json')).url, query: { inspector: 1 } });
  onTestFinished(game.close);
  const { page } = game;
  const fov = "forest.app.root.findComponent('camera').fov";

  await setInInspector(page, ['player', 'camera', 'camera'], 'fov (°)', '45');
  await eventually(game, `${fov} === 45`);
  await page.getByRole('button', { name: 'Discard' }).dispatchEvent('click');
  await eventually(game, `${fov} === 60`);

  // Values that contradict each other are refused, here as in the file.
  await setInInspector(page, [], 'nearClip (m)', '5000');
  await eventually(game, `${MESSAGE}.includes('must be beyond')`);
  await page.getByRole('button', { name: 'Save' }).dispatchEvent('click');
  await page.getByText('Nothing was saved.').waitFor();
  await setInInspector(page, [], 'nearClip (m)', '0.1');

  await setInInspector(page, [], 'fov (°)', '82.5');
  await page.getByRole('button', { name: 'Save (1)' }).dispatchEvent('click');
  await page.getByText('Saved world.json.').waitFor();
  expect(await readFile(join(user.folder, 'world.json'), 'utf8')).toBe(COMMENTED.replace('60', '82.5'));
  await page.getByRole('button', { name: 'Save', exact: true, disabled: true }).waitFor();
  expect(await page.evaluate(fov)).toBe(82.5);

  // The stats count what is really drawn.
  await page.keyboard.press('KeyI');
  await page.locator('#inspector').waitFor({ state: 'detached' });
  await page.keyboard.press('KeyI');
  await page.locator('#inspector').waitFor({ state: 'attached' });
  const [{ draws, triangles }] = await game.frames(1);
  const counted = (label) =>
    page.evaluate(
      (name) =>
        Number(
          [...document.querySelectorAll('.stats td')]
            .find((cell) => cell.textContent === name)
            .nextSibling.textContent.replaceAll(',', ''),
        ),
      label,
    );
  // A band of the clouds is redrawn each frame, outside any layer.
  expect(draws - (await counted('Draws'))).toBeOneOf([0, 1]);
  expect(triangles - (await counted('Triangles'))).toBeOneOf([0, 2]);
  // The browser logs the save that the server refused.
  expect(game.errors).toEqual([expect.stringContaining('status of 422')]);
});

test('a published site fetches the inspector only when asked, and Save downloads the file', async () => {
  const game = await openGame({ query: { scene: 'minimal' } });
  onTestFinished(game.close);
  const { page } = game;
  const codeFetched = () =>
    page.evaluate(async () => {
      const scripts = performance.getEntriesByType('resource').filter(({ name }) => name.endsWith('.js'));
      return (await Promise.all(scripts.map(async ({ name }) => (await fetch(name)).text()))).join();
    });
  expect((await codeFetched()).match(/tweakpane|live\/|cannot be edited/i)).toBeNull();

  await page.keyboard.press('KeyI');
  await setInInspector(page, ['player', 'camera', 'camera'], 'fov (°)', '50');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'Save a copy (1)' }).dispatchEvent('click'),
  ]);
  const original = await readFile(join(packageRoot, 'scenes/minimal.json'), 'utf8');
  const saved = Buffer.concat(await (await download.createReadStream()).toArray()).toString();
  expect(saved).toBe(original.replace('"fov": 70', '"fov": 50'));
  expect(await codeFetched()).not.toContain('EventSource');
  expect(game.errors).toEqual([]);
});
