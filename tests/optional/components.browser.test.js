// These also hold engine/internals' stand-ins.ts, systems.ts and sound.ts to the engine: each fails here if it changes.
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { openGame } from '../support/game.js';
import { userFolder } from '../tools/cli/support.js';
import { patchOf, pole, puff, swatch, tone } from './fixtures.js';

const FAR = 1_000_000;
const [RED, MAGENTA, YELLOW, CYAN, GREEN] = ['100', '101', '110', '011', '010'].map((bits) => [...bits].map(Number));
const scripts = (written) => ({ script: { scripts: written } });
const facing = { rotation: [0, -90, 0] };
/** Five metres ahead of the player, who looks north. */
const ahead = (y, east, components, more) => ({ position: [FAR + 5, y, FAR + east], components, ...more });
const PLAYER = { components: scripts({ playerInput: {}, playerController: {} }) };
const QUERY = { at: `${FAR},${FAR}`, heading: 0, time: '12:00', hud: 0 };
const eventually = (game, condition) =>
  game.page.waitForFunction(`clock.tick(), ${condition}`, undefined, { polling: 10, timeout: 60_000 });

const MAKER = `import { Entity, ScriptType } from 'playcanvas';
export class Maker extends ScriptType {
  initialize() {
    window.story = this.app.assets.find('story.txt').resource;
    const add = (type, data) => {
      const entity = new Entity(type);
      this.entity.addChild(entity);
      entity.addComponent(type, data);
      return entity;
    };
    add('anim', { model: this.app.assets.find('pole.glb') }).setLocalEulerAngles(0, -90, 0);
    add('collision', { halfExtents: [0.5, 3, 9] }).addComponent('rigidbody');
    add('sound', { slots: { hum: { asset: 'hum.wav', loop: true, autoPlay: true } } }).setLocalPosition(-5, 1.6, 3);
  }
}`;

test('in a built site, 1,000 km out, the components are seen, heard and bumped into where they stand, and kept offline', async () => {
  const user = await userFolder({
    'maker.js': MAKER,
    'assets/story.txt': 'Once',
    'assets/pole.glb': await pole(),
    'assets/hum.wav': tone(),
    'assets/cyan é.png': swatch(0, 255, 255),
    'a.json': {
      extends: 'minimal',
      entities: {
        player: PLAYER,
        maker: ahead(0, 0, scripts({ maker: {} })),
        puff: ahead(1.6, 2, { particlesystem: puff(1, 0, 1) }),
        words: ahead(3, 0, { element: { text: 'ÉÉÉ', fontSize: 1, pivot: [0.5, 0.5], color: '#ff0' } }, facing),
        panel: ahead(1.6, -3, { screen: { resolution: [200, 100] } }, { ...facing, scale: [0.01, 0.01, 0.01] }),
        picture: {
          parent: 'panel',
          components: { element: { textureAsset: 'cyan é.png', anchor: [0.5, 0, 1, 1], margin: [0, 0, 0, 0] } },
        },
        overlay: { components: { screen: { screenSpace: true } } },
        corner: { parent: 'overlay', components: { element: { type: 'image', color: '#0f0', pivot: [0, 0] } } },
      },
    },
  });
  expect(await user.run('build', 'a.json', '--out', 'site')).toMatchObject({ code: 0, stderr: '' });
  const folder = join(user.folder, 'site');
  const game = await openGame({
    folder,
    headset: true,
    pictures: true,
    size: [480, 240],
    query: QUERY,
    context: { serviceWorkers: 'allow' },
  });
  onTestFinished(game.close);
  const { page } = game;
  expect(await page.evaluate('story')).toBe('Once');
  expect(await page.locator('.notice p').allTextContents()).toEqual([expect.stringContaining('no physics engine')]);

  await game.frames(2);
  const before = await game.picture();
  const pixelsPerMetre = 120 / Math.tan((35 * Math.PI) / 180) / 5;
  const eastOf = (picture, colour) => (patchOf(picture, colour).x - 240) / pixelsPerMetre;
  const expectInPlace = (picture) => {
    for (const [colour, east] of [
      [MAGENTA, 2],
      [YELLOW, 0],
      [CYAN, -2.5],
    ])
      expect(Math.abs(eastOf(picture, colour) - east), `${colour}`).toBeLessThan(0.2);
  };
  expectInPlace(before);
  expect(eastOf(before, RED)).toBeCloseTo(0, 1);
  expect(patchOf(before, GREEN).count).toBeGreaterThan(900);

  // The origin steps, under particles that are in flight.
  const stepped = await page.evaluate(() => {
    forest.app.root.findByName('anim').anim.baseLayer.transition('Bow');
    const { origin } = stage.view;
    origin.z += Math.sign(stage.view.eye.z - origin.z + 0.1) * 40;
    return origin.z;
  });
  await game.seconds(0.4);
  const after = await game.picture();
  expect(await page.evaluate('stage.view.origin.z')).toBe(stepped);
  expectInPlace(after);
  expect(eastOf(after, RED)).toBeLessThan(-0.1);

  await page.keyboard.press('ShiftLeft');
  await page.evaluate(() => {
    const { context } = forest.app.systems.sound;
    const splitter = context.destination.connect(context.createChannelSplitter(2));
    const ears = [0, 1].map((side) => splitter.connect(context.createAnalyser(), side));
    window.audio = context;
    window.level = (side) => {
      const samples = new Float32Array(2048);
      ears[side].getFloatTimeDomainData(samples);
      return Math.max(...samples);
    };
  });
  await eventually(game, 'level(1) > 0.3 && level(0) < 0.05');
  await page.evaluate('stage.sound.volumes.effects = 0.5');
  await eventually(game, 'level(1) > 0.08 && level(1) < 0.15');
  await page.evaluate('stage.sound.volumes.muted = true');
  await eventually(game, "audio.state === 'suspended'");
  await page.evaluate('stage.sound.volumes.muted = false');
  await eventually(game, "audio.state === 'running'");
  await page.evaluate(() => {
    Object.defineProperty(document, 'hidden', { value: true, configurable: true });
    document.dispatchEvent(new Event('visibilitychange'));
  });
  await eventually(game, "audio.state === 'suspended'");
  await page.evaluate("delete document.hidden, document.dispatchEvent(new Event('visibilitychange'))");

  await game.enterVr();
  await game.seconds(0.5);
  const stereo = await game.picture();
  for (const colour of [RED, MAGENTA, YELLOW, CYAN]) {
    const [left, right] = [0, 240].map((from) => patchOf(stereo, colour, from, from + 240));
    expect(Math.hypot(left.x - right.x, left.y - right.y), `${colour}`).toBeLessThan(4);
  }
  expect(patchOf(stereo, GREEN).count).toBe(0);

  await page.evaluate("headset.controllers.left.updateAxes('thumbstick', 0, -1)");
  await game.seconds(5);
  const walked = (await game.state()).position.x - FAR;
  expect([walked > 3.5, walked < 4.5]).toEqual([true, true]);
  expect(game.errors).toEqual([]);

  await expect
    .poll(() => page.evaluate("caches.match('.notes/complete').then(Boolean)"), { timeout: 120_000 })
    .toBe(true);
  game.setReachable(false);
  await page.reload();
  await game.ready();
  const loaded = ['story.txt', 'pole.glb', 'hum.wav', 'cyan é.png'];
  expect(await page.evaluate((names) => names.filter((name) => forest.app.assets.find(name).resource), loaded)).toEqual(
    loaded,
  );
}, 240_000);

test('saves add components and change their files, and a file that is broken is told of', async () => {
  const world = (entities) => ({ extends: 'minimal', entities: { player: PLAYER, ...entities } });
  const user = await userFolder({ 'a.json': world({}), 'assets/dot.png': swatch(0, 255, 255) });
  const { url } = await user.serve('a.json');
  const game = await openGame({ server: url, pictures: true, size: [240, 120], query: QUERY });
  onTestFinished(game.close);
  const count = async (colour) => patchOf(await game.picture(), colour).count;
  const ELEMENT = "forest.app.root.findByName('sign')?.element";

  await user.write('assets/pole.glb', await pole());
  await user.write('assets/hum.wav', tone());
  const slots = { hum: { asset: 'hum.wav', loop: true, overlap: true, autoPlay: true } };
  const things = {
    sign: ahead(1, -3, { element: { textureAsset: 'dot.png', width: 1, height: 1 } }, facing),
    pole: ahead(0, 0, { anim: { model: 'pole.glb' }, sound: { slots } }),
    puff: ahead(1.6, 2, { particlesystem: puff(1, 0, 1) }),
  };
  await user.write('a.json', world(things));
  await eventually(game, ELEMENT);
  for (const colour of [CYAN, RED, MAGENTA]) expect(await count(colour), `${colour}`).toBeGreaterThan(20);

  await game.page.evaluate(
    `window.last = ${ELEMENT}.texture, window.hum = forest.app.root.findByName('pole').sound.slot('hum').instances[0], 0`,
  );
  await user.write('assets/dot.png', swatch(255, 255, 0));
  await eventually(game, `${ELEMENT}.texture !== last`);
  expect([await count(CYAN), (await count(YELLOW)) > 20]).toEqual([0, true]);
  expect(await game.page.evaluate('hum.isPlaying')).toBe(true);

  const states = [{ name: 'START' }, { name: 'Bow', loop: false }, { name: 'Rest' }];
  const transitions = [{ from: 'START', to: 'Bow' }];
  await user.write('assets/graph.json', { layers: [{ name: 'Base', states, transitions }], parameters: {} });
  const anim = {
    model: 'pole.glb',
    stateGraphAsset: 'graph.json',
    animationAssets: { 'Base:Rest': { asset: 'pole.glb' } },
  };
  const pictured = { ...puff(1, 1, 1), colorMapAsset: 'green.png' };
  await user.write('assets/green.png', swatch(0, 255, 0));
  await user.write(
    'a.json',
    world({ ...things, pole: ahead(0, 0, { anim }), puff: ahead(1.6, 2, { particlesystem: pictured }) }),
  );
  const BEND = "forest.app.root.findByName('waist').getLocalEulerAngles().z";
  await eventually(game, `${BEND} > 89`);
  await game.page.evaluate("forest.app.root.findByName('pole').anim.baseLayer.transition('Rest')");
  await eventually(game, `${BEND} < 1`);
  expect(await count(GREEN)).toBeGreaterThan(20);

  await user.write('a.json', world({ sign: things.sign }));
  await eventually(game, "!forest.app.root.findByName('pole')");
  expect([await count(RED), await count(GREEN), await game.page.evaluate('hum.isPlaying')]).toEqual([0, 0, false]);
  expect(game.errors).toEqual([]);

  await user.write('assets/dot.png', 'Not a picture');
  await eventually(game, "document.querySelector('.notice')?.textContent.includes('Cannot use assets/dot.png')");
}, 240_000);
