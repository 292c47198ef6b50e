import { readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { meanColour } from '../support/pictures.js';
import { bundle, createProject, openApp, typeCheck } from './support.js';

let project;
beforeAll(async () => {
  project = await createProject();
});
afterAll(() => rm(project, { recursive: true, force: true }));

const pageOf = (example, more = '') => `import * as example from '../${example}.ts'; window.forest = example; ${more}`;
const shot = (game, name) => game.picture(process.env.PICTURES && join(process.env.PICTURES, `${name}.png`));
const apart = (a, b) => Math.max(...a.map((value, at) => Math.abs(value - b[at])));

test.each(['preserve', 'nodenext'])('the examples type-check as %s modules, and mistakes do not', async (module) => {
  const uses = `import { SkyController, component, flag } from 'endless-forest';
    import { registerScript, type ScriptComponent } from 'playcanvas';
    declare const scripts: ScriptComponent;
    registerScript(SkyController);
    scripts.destroy(SkyController);
    const sky = scripts.create(SkyController)!;
    sky.stage.weather.rain + sky.stage.player.steps + sky.stage.score.collected + sky.hazeDistance;
    // @ts-expect-error
    sky.hazeDistance = 'far';
    // @ts-expect-error
    sky.stage.weather.frogs;
    scripts.create(class extends component('own', { lit: flag(true, 'On.') }) {})!.lit satisfies boolean;`;
  await writeFile(join(project, 'uses.ts'), uses);
  expect(await typeCheck(project, ['sky.ts', 'forest.ts', 'uses.ts'], module)).toBe('');
});

test.each(['esbuild', 'vite'])('through %s, the sky brings none of the forest', async (bundler) => {
  const codeOf = async (names) => {
    const main = `import { ${names} } from 'endless-forest'; import * as pc from 'playcanvas'; window.kept = [pc, ${names}];`;
    const site = await bundle(project, bundler, main);
    const files = (await readdir(site, { recursive: true })).filter((file) => file.endsWith('.js'));
    return (await Promise.all(files.map((file) => readFile(join(site, file), 'utf8')))).join('');
  };
  const [engine, sky] = [await codeOf(''), await codeOf('SkyController')];
  const land = await codeOf('ChunkStreamer, Vegetation');
  // Of the worker, the land's shaders, the plants' shaders, and the code that draws plants.
  for (const trace of ['self.onmessage=({data', 'natural-ground.glsl', 'impostor.vert', 'uPlantVertices']) {
    expect([trace, land.includes(trace), sky.includes(trace)]).toEqual([trace, true, false]);
  }
  expect(land.includes('milky-way.frag')).toBe(false);
  const kb = (code) => (gzipSync(code).length - gzipSync(engine).length) / 1024;
  expect(kb(sky)).toBeLessThan(110);
});

describe("a sky over someone else's scene, through Vite", () => {
  let game;
  beforeAll(async () => {
    game = await openApp(
      await bundle(
        project,
        'vite',
        pageOf('sky', "import { CameraFrame } from 'playcanvas'; window.CameraFrame = CameraFrame;"),
      ),
    );
  });
  afterAll(() => game?.close());

  test("keeps its colours under the app's own CameraFrame", async () => {
    const sky = (picture) => meanColour(picture, (x, y) => x < 120 && y < 100);
    const plain = sky(await game.picture());
    await game.page.evaluate(() => {
      const { app } = window.forest;
      window.effects = new window.CameraFrame(app, app.root.findComponent('camera'));
      window.effects.update();
    });
    expect(apart(sky(await shot(game, 'sky-frame')), plain)).toBeLessThan(4);
    await game.page.evaluate('effects.destroy()');
  });

  test('shows behind their things and through their glass, and changes none of them', async () => {
    const page = () => game.page.evaluate('document.documentElement.outerHTML');
    const [withSky, pageWithSky] = [await shot(game, 'sky'), await page()];
    expect(await game.page.evaluate('forest.sunHeight()')).toBeGreaterThan(0);
    await game.page.evaluate("forest.app.root.findByName('sky').destroy()");
    const without = await shot(game, 'sky-gone');

    const [air, pane] = [
      [40, 20],
      [300, 95],
    ];
    const [r, , b] = withSky.pixel(...air);
    // The evening's gold takes much of the blue.
    expect(b).toBeGreaterThan(r + 10);
    expect(apart(without.pixel(...air), [191, 191, 191])).toBeLessThan(3);
    expect(apart(withSky.pixel(...pane), without.pixel(...pane))).toBeGreaterThan(5);
    expect(withSky.pixel(...pane)[0]).toBeGreaterThan(withSky.pixel(...pane)[1] + 20);
    // The floor, with the ball and the shadows on it.
    const floor = (x, y) => y > 180 && x > 150 && x < 330;
    expect(meanColour(withSky, floor)).toEqual(meanColour(without, floor));
    expect(await page()).toBe(pageWithSky);
    expect(game.errors).toEqual([]);
  });
});

describe("the whole forest under someone else's camera, through esbuild", () => {
  let game;
  const inPage = (...call) => game.page.evaluate(...call);
  const greenness = (picture) => {
    const [r, g, b] = meanColour(picture, (_, y) => y > 150);
    return g - Math.max(r, b);
  };
  beforeAll(async () => {
    const more =
      "import * as ours from 'endless-forest'; import * as pc from 'playcanvas'; Object.assign(window, { ours, pc });";
    game = await openApp(await bundle(project, 'esbuild', pageOf('forest', more)));
  });
  afterAll(() => game?.close());

  test('has land and trees', async () => {
    const picture = await shot(game, 'forest');
    expect(greenness(picture)).toBeGreaterThan(10);
    expect(await inPage('stage.flora.plants.length')).toBeGreaterThan(10);
    expect(game.errors).toEqual([]);
  });

  test('footsteps sound while the camera walks, and stop with it', async () => {
    await game.page.mouse.click(10, 10);
    await inPage(() => {
      window.sounds = 0;
      window.meter.spy('start', () => void window.sounds++, AudioBufferSourceNode.prototype);
      window.meter.raster = 'nothing';
      window.forest.walk.speed = 3;
    });
    await game.until(() => window.sounds >= 4 && window.stage.player.steps >= 4);
    await inPage('forest.walk.speed = 0');
    await game.frames(3);
    const steps = await inPage('stage.player.steps');
    await game.seconds(1);
    expect(await inPage('stage.player.steps')).toBe(steps);
  });

  test('trees are drawn as far out as the camera goes', async () => {
    await inPage('Object.assign(forest.walk, { x: 3200, z: -5100 })');
    await game.frames(30);
    await game.until(() => window.stage.chunks.progress === 1, null, 600);
    await game.frames(30);
    await inPage("meter.raster = 'offscreen'");
    await game.frames(10);
    const wooded = await shot(game, 'forest-far');
    await inPage("script('vegetation').entity.script.destroy(ours.Vegetation)");
    const bare = await shot(game, 'forest-far-bare');
    const upper = (_, y) => y < 120;
    expect(apart(meanColour(wooded, upper), meanColour(bare, upper))).toBeGreaterThan(10);
    expect(game.errors).toEqual([]);
  });

  test('a clone of their entity has our scripts, with their attributes', async () => {
    const scripts = await inPage(() => {
      const clone = window.forest.app.root.findByName('world').clone();
      const found = clone.script.scripts.length;
      window.forest.app.root.addChild(clone);
      const { fixedHour } = clone.script.skyController;
      clone.destroy();
      return { found, fixedHour };
    });
    expect(scripts).toEqual({ found: 7, fixedHour: 10 });
  });

  test('each script runs alone, and leaves nothing behind', async () => {
    await inPage("meter.raster = 'nothing'; forest.app.root.findByName('world').destroy()");
    await game.frames(2);
    const holdings = () =>
      inPage(() => {
        const { app } = window.forest;
        const { graphicsDevice: device, scene } = app;
        const listeners = (on) => [...on._callbacks].flatMap(([name, list]) => list.map(() => name)).sort();
        return {
          ...window.stillOpen,
          listeners: [app, app.systems, scene, device, app.xr, app.xr.input].map(listeners),
          textures: [...device.textures].map(({ name }) => name).sort(),
          buffers: device.buffers.size,
          targets: device.targets.size,
          entities: app.root.find(() => true).length,
          layers: [scene.layers.layerList.length, app.root.findComponent('camera').layers],
          page: document.body.children.length,
        };
      });
    const before = await holdings();
    expect(before).toMatchObject({ workers: 0, audio: 0, entities: 4 });
    expect(before.textures.filter((name) => /noise|plant|cloud|impostor/.test(name))).toEqual([]);
    const names = await inPage('Object.keys(ours).filter((name) => ours[name].scriptName)');
    expect(names.length).toBeGreaterThan(15);
    for (const together of [...names.map((name) => [name]), names]) {
      await inPage((chosen) => {
        const entity = new window.pc.Entity('trial');
        window.forest.app.root.addChild(entity);
        entity.addComponent('script');
        for (const name of chosen) entity.script.create(window.ours[name]);
      }, together);
      await game.until(() => window.stage.loading.finished, null, 600);
      await game.frames(10);
      await inPage("forest.app.root.findByName('trial').destroy()");
      await game.frames(2);
      expect
        .soft({ together, ...(await holdings()), errors: game.errors.splice(0) })
        .toEqual({ together, ...before, errors: [] });
    }
  });

  test.each([
    [{ fixedHuor: 18 }, /skyController has no attribute "fixedHuor".*"fixedHour"/],
    [{ fixedHour: '18' }, /skyController.fixedHour must be a number from/],
  ])('the attributes %j are refused with the reason', async (attributes, reason) => {
    const create = (given) =>
      new window.pc.Entity().addComponent('script').create(window.ours.SkyController, { attributes: given });
    await expect(inPage(create, attributes)).rejects.toThrow(reason);
  });
});
