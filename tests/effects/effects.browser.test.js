import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { openGame } from '../support/game.js';
import { loseContext, standStill } from '../support/upsets.js';

const SCREEN_EFFECTS = ['bloom', 'taa', 'ambientOcclusion', 'sunShafts', 'autoExposure'];
const EFFECTS = [...SCREEN_EFFECTS, 'volumetricClouds', 'skyLighting'];
const [WIDTH, HEIGHT] = [160, 90];
/** Rows that show only sky, and only grass. */
const [SKY, GROUND] = [
  [0, 20],
  [72, HEIGHT],
];

const scripts = (named) => ({ components: { script: { scripts: named } } });
/** A meadow under the morning sun. Trees would only make it slower to load. */
const scene = {
  version: 1,
  entities: {
    player: scripts({ headset: {}, playerController: {}, cameraRig: {}, desktopEffects: {}, menu: {} }),
    camera: { parent: 'player', components: { camera: { fov: 70, nearClip: 0.1, farClip: 2000 } } },
    sky: scripts({ skyController: {} }),
    land: scripts({ chunkStreamer: {}, grassField: { attributes: { reach: 10 } } }),
  },
};

let game;
const run = (action, argument) => game.page.evaluate(action, argument);
const set = (attributes) => run((values) => void Object.assign(script('desktopEffects'), values), attributes);
const only = (...names) => set(Object.fromEntries(EFFECTS.map((name) => [name, names.includes(name) ? 'on' : 'off'])));

/** Steps frames with nothing rasterised, which leaves the cloud map and the shadows as they were. */
const skip = (count) =>
  run(async (limit) => {
    const { raster } = meter;
    meter.raster = 'nothing';
    const readings = await clock.run(limit);
    meter.raster = raster;
    return readings;
  }, count);

async function cost() {
  const frames = await skip(12);
  const kilobytes = (await run(() => meter.gpuBytes())) / 1024;
  return { draws: Math.min(...frames.slice(-2).map(({ draws }) => draws)), kilobytes };
}

/** To within 5 KB, because a reading of the sky holds a small buffer for as long as it is on its way back. */
const sameAs = ({ draws, kilobytes }) => ({ draws, kilobytes: expect.closeTo(kilobytes, -1) });

async function expectNoErrors() {
  expect([await run(() => meter.gl.getError()), ...game.errors]).toEqual([0]);
}

const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
function brightness({ pixel }, [top, bottom] = [0, HEIGHT]) {
  return Array.from({ length: WIDTH * (bottom - top) }, (_, at) =>
    mean(pixel(at % WIDTH, top + Math.floor(at / WIDTH))),
  );
}

/** How the pixels of some rows changed, from 0 to 255. */
function change(from, to, rows) {
  const before = brightness(from, rows);
  const steps = brightness(to, rows).map((value, at) => value - before[at]);
  return { mean: mean(steps), size: mean(steps.map(Math.abs)), least: Math.min(...steps), most: Math.max(...steps) };
}

/** The mean step between neighbours. */
function roughness(picture, rows) {
  const values = brightness(picture, rows);
  return mean(values.slice(1).map((value, at) => Math.abs(value - values[at])));
}

describe('in the picture', () => {
  let plain;
  beforeAll(async () => {
    const query = { at: '62,22', heading: 90, pitch: 8, time: '08:00', quality: 'low', hud: 0 };
    game = await openGame({ scene, query, size: [WIDTH, HEIGHT], pictures: true, before: standStill });
    plain = await game.picture();
    await run(() => {
      let fences = 0;
      meter.spy('fenceSync', () => void fences++);
      meter.spy('deleteSync', () => void fences--);
      window.unread = () => fences;
    });
    await set({ bloom: 'on' });
    await skip(1);
    await game.page.waitForFunction(() => script('desktopEffects').effects, null, { polling: 20 });
  });
  afterAll(() => game?.close());

  /** Draws frames, and lets the GPU's readings come back after each. */
  async function pictureAfter(frames) {
    for (let frame = 0; frame < frames; frame++) {
      await game.picture();
      await game.page.waitForFunction(() => unread() === 0, null, { polling: 5 });
    }
    const picture = await game.picture();
    await expectNoErrors();
    return picture;
  }

  test('the passes alone leave it as it was', async () => {
    await only('bloom');
    await set({ bloomStrength: 0 });
    expect(change(plain, await pictureAfter(0)).size).toBeLessThan(1);
  });

  test('bloom adds light, and most near the sun', async () => {
    await only('bloom');
    await set({ bloomStrength: 0 });
    const without = await pictureAfter(0);
    await set({ bloomStrength: 3 });
    const picture = await pictureAfter(0);
    await set({ bloomStrength: 1 });
    expect(change(without, picture).least).toBeGreaterThan(-3);
    expect(change(without, picture).most).toBeGreaterThan(5);
    expect(change(without, picture, SKY).mean).toBeGreaterThan(change(without, picture, GROUND).mean);
  });

  test('temporal anti-aliasing smooths the grass', async () => {
    await only('taa');
    await set({ taaSharpness: 0 });
    // The engine's history starts dark, and takes some frames to fill.
    const picture = await pictureAfter(20);
    expect(roughness(picture, GROUND)).toBeLessThan(0.9 * roughness(plain, GROUND));
    expect(Math.abs(change(plain, picture, GROUND).mean)).toBeLessThan(5);
  });

  test('ambient occlusion darkens the grass, and not the sky', async () => {
    await only('ambientOcclusion');
    const picture = await pictureAfter(0);
    expect(change(plain, picture, GROUND).mean).toBeLessThan(-1);
    expect(change(plain, picture, SKY).size).toBeLessThan(1);
  });

  test('sun shafts light the air, and more where there is more of it', async () => {
    await only('sunShafts');
    await set({ shaftStrength: 5 });
    const picture = await pictureAfter(0);
    expect(change(plain, picture).least).toBeGreaterThan(-3);
    expect(change(plain, picture, [0, 60]).mean).toBeGreaterThan(change(plain, picture, GROUND).mean + 1);
  });

  test('auto-exposure dims a view into the sun, as far as it is allowed', async () => {
    await only('autoExposure');
    const dimmed = change(plain, await pictureAfter(3)).mean;
    await set({ exposureRange: 0.1 });
    const limited = change(plain, await pictureAfter(1)).mean;
    expect(limited).toBeLessThan(-1);
    expect(dimmed).toBeLessThan(2 * limited);
  });

  test('lighting from the sky changes the grass, and not the sky', async () => {
    await only('skyLighting');
    await pictureAfter(1);
    await run(() => void script('desktopEffects').update(5));
    const picture = await pictureAfter(0);
    expect(change(plain, picture, GROUND).size).toBeGreaterThan(0.5);
    expect(change(plain, picture, SKY).size).toBeLessThan(0.1);
  });

  test('volumetric clouds redraw the same clouds, and leave the ground alone', async () => {
    await only('volumetricClouds');
    await game.frames(9);
    const picture = await pictureAfter(0);
    const { size, mean } = change(plain, picture, [0, 45]);
    expect(size).toBeGreaterThan(0.2);
    expect(Math.abs(mean)).toBeLessThan(5);
    expect(change(plain, picture, GROUND).size).toBeLessThan(0.1);
  });

  test('it comes back whole after the context is lost', async () => {
    await only(...EFFECTS);
    await set({ shaftStrength: 1, exposureRange: 0.6 });
    const whole = await pictureAfter(3);
    await run(loseContext);
    const restored = await pictureAfter(4);
    expect(Math.abs(change(whole, restored).mean)).toBeLessThan(1);
    expect(change(whole, restored).size).toBeLessThan(2);
  });
});

describe('at medium', () => {
  let without;
  const fetched = () =>
    run(() => performance.getEntriesByType('resource').filter(({ name }) => /effects[^/]*\.js/.test(name)).length);

  beforeAll(async () => {
    const player = scripts({ ...scene.entities.player.components.script.scripts, playerInput: {} });
    const entities = { ...scene.entities, player, land: scripts({ chunkStreamer: {}, grassField: {} }) };
    game = await openGame({
      scene: { ...scene, entities },
      headset: true,
      size: [640, 480],
      query: { at: '62,22' },
      before: standStill,
    });
    without = await cost();
  });
  afterAll(() => game?.close());

  test('dragging the grass density links no shader and uploads little', async () => {
    await game.page.keyboard.press('KeyM');
    await game.frames(1);
    await game.page.getByRole('navigation').getByRole('button', { name: 'Graphics' }).click();
    const [frames, blades] = [[], []];
    for (const share of ['0', '0.5', '1.5', '2', '1']) {
      await game.page.getByRole('slider', { name: 'Grass density' }).fill(share);
      frames.push(...(await game.frames(2)));
      blades.push(await run(() => script('grassField').grass.blades));
    }
    expect(blades[0]).toBe(0);
    expect(blades[3]).toBeGreaterThan(1.5 * blades[4]);
    expect(Math.max(...frames.map(({ links }) => links))).toBe(0);
    expect(Math.max(...frames.map(({ uploadBytes }) => uploadBytes))).toBeLessThan(128 * 1024);
  });

  test('the code is not downloaded until a switch in the menu is turned on', async () => {
    expect(await fetched()).toBe(0);
    const labels = /Bloom|Temporal|Ambient occlusion|Sun shafts|Auto-exposure|Volumetric|Lighting from/;
    for (const effect of await game.page.getByRole('switch', { name: labels }).all()) await effect.check();
    await game.page.keyboard.press('Escape');
    await game.frames(1);
    await game.page.waitForFunction(() => script('desktopEffects').effects, null, { polling: 20 });
    expect(await fetched()).toBe(1);
    expect(await run(() => Object.values(script('desktopEffects').switches))).toEqual(EFFECTS.map(() => true));
    await expectNoErrors();
  });

  test('switching them off gives back the memory and the draws, every time', async () => {
    const full = await cost();
    await only();
    const bare = await cost();
    expect(full.draws).toBeGreaterThan(without.draws + 10);
    expect(full.kilobytes).toBeGreaterThan(without.kilobytes + 10_000);
    expect(bare).toEqual(sameAs(without));
    await only(...EFFECTS);
    expect(await cost()).toEqual(sameAs(full));
    await only();
    expect(await cost()).toEqual(sameAs(bare));
    await expectNoErrors();
  });

  test('VR costs the same with them on as off, and leaving it brings them back', async () => {
    async function costInVr() {
      await game.enterVr();
      const inVr = await cost();
      await run(() => void headset.activeSession.end());
      await game.until(() => !forest.state().inVr);
      return inVr;
    }
    await only();
    const off = await costInVr();
    await only(...EFFECTS);
    const full = await cost();
    expect(await costInVr()).toEqual(sameAs(off));
    expect(await cost()).toEqual(sameAs(full));
    await expectNoErrors();
  });
});
