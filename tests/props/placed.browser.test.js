import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { openGame } from '../support/game.js';
import { userFolder } from '../tools/cli/support.js';
import { lupin, png, tower } from '../tools/importer/fixtures.js';
import { writeFiles } from '../tools/importer/support.js';

const FAR = 1_000_000;
const BLUE = [30, 30, 255];
const shape = (parent, position, render, more) => ({ parent, position, components: { render }, ...more });
const scripts = (written) => ({ script: { scripts: written } });

const WORLD = {
  extends: 'minimal',
  entities: {
    camp: { position: [FAR + 0.03, 0, FAR + 0.03], onGround: true },
    red: shape('camp', [4, 1.6, 0], { type: 'box', colour: '#ff0000', glow: 1 }),
    ...Object.fromEntries(
      ['sphere', 'cylinder', 'cone', 'capsule', 'plane', 'torus'].map((type, at) => [
        type,
        shape('camp', [-5, 1, 2 * at], { type, finish: 'wood' }, { scale: [at % 2 ? 1 : -1, 1, 1] }),
      ]),
    ),
    tower: shape('camp', [8, 0, 5], { model: 'tour rayée' }),
    sun: { components: { light: { type: 'directional', castShadows: true } } },
    floor: shape('camp', [0, 0, 0], { type: 'plane' }, { scale: [40, 1, 40] }),
    awning: shape('camp', [4, 6, 0], { type: 'box' }, { scale: [10, 0.2, 10], enabled: false }),
    later: shape('camp', [4, 1.6, -2], { type: 'sphere', colour: '#00ff00', glow: 1 }, { enabled: false }),
  },
};

async function userWith(world) {
  const user = await userFolder({ 'world.json': world });
  await writeFiles(user.folder, {
    'assets/tour rayée.glb': tower().glb(),
    'assets/lupin.png': png(60, 120, lupin(BLUE)),
  });
  return user;
}

async function build(world) {
  const user = await userWith(world);
  const stderr = expect.stringMatching(/^.*warning: "castShadows" has no effect.*\n$/);
  expect(await user.run('build', 'world.json', '--out', 'site')).toMatchObject({ code: 0, stderr });
  return join(user.folder, 'site');
}

/** How many pixels are strongly of one channel, and their middle. */
function patchOf({ data, width }, channel, toColumn = width) {
  const patch = { count: 0, x: 0, y: 0 };
  for (let at = 0; at < data.length / 4; at++) {
    const others = Math.max(data[4 * at + ((channel + 1) % 3)], data[4 * at + ((channel + 2) % 3)]);
    if (data[4 * at + channel] < 40 + 2 * others || at % width >= toColumn) continue;
    patch.count++;
    patch.x += ((at % width) + 0.5 - patch.x) / patch.count;
    patch.y += (Math.floor(at / width) + 0.5 - patch.y) / patch.count;
  }
  return patch;
}

test('entities placed 1,000 km out are batched, drawn where they belong, shadowed, and follow the ground and scripts', async () => {
  const query = { at: `${FAR + 0.03},${FAR + 0.03}`, heading: 0 };
  const game = await openGame({ folder: await build(WORLD), query, size: [320, 200] });
  onTestFinished(game.close);
  const run = (code) =>
    game.page.evaluate(`{ const find = (name) => forest.app.root.findByName(name); ${code}; null }`);
  const drawn = () =>
    game.page.evaluate(() => {
      const all = window.forest.app.scene.layers.getLayerById(0).meshInstances;
      const isPlaced = (material) => material.shaderDesc?.uniqueName === 'placed' || material.getDefine('PLACED');
      return all.filter(({ material, visible }) => visible && isPlaced(material)).length;
    });
  const links = await game.page.evaluate('meter.links');

  // One draw for the shapes and the roof, one for the mirrored shapes, and one for the picture.
  expect(await drawn()).toBe(3);
  const first = await game.picture();
  const box = patchOf(first, 0, 195);
  expect(box.x).toBeCloseTo(160, 0);
  expect(box.count).toBeGreaterThan(1000);
  expect(patchOf(first, 0).count - box.count).toBeGreaterThan(300);
  expect(patchOf(first, 1).count).toBe(0);

  await run("find('awning').enabled = true");
  expect((await game.picture()).pixel(160, 190)[0]).toBeLessThan(0.8 * first.pixel(160, 190)[0]);
  await run("find('awning').enabled = find('floor').enabled = false");

  await run(
    "find('later').enabled = true; stage.ground = { ...stage.ground }; stage.ground.heightAt = (x) => (x % 1 > 0.02 ? 1 : 0); stage.player.position.x -= 0.03",
  );
  await game.frames(10);
  const second = await game.picture();
  expect(patchOf(second, 0, 195).y).toBeLessThan(box.y - 25);
  expect(patchOf(second, 1).count).toBeGreaterThan(500);

  await run("const cone = find('cone'); forest.app.on('update', () => cone.rotateLocal(0, 1, 0))");
  await game.frames(20);
  expect(await drawn()).toBe(5);
  const settled = await game.frames(20);
  expect(Math.max(...settled.map(({ uploadBytes }) => uploadBytes))).toBeLessThan(2000);
  expect(await game.page.evaluate('meter.links')).toBe(links);

  await run("const copy = find('red').clone(); copy.translateLocal(0, 0, -1.5); find('camp').addChild(copy)");
  expect(patchOf(await game.picture(), 0, 195).count).toBeGreaterThan(1.8 * box.count);

  await run("find('camp').destroy()");
  await game.frames(2);
  expect(await drawn()).toBe(0);
  expect(game.errors).toEqual([]);
});

const PAINTER = `
import * as pc from 'playcanvas';
export class Painter extends pc.ScriptType {
  initialize() {
    this.entity.render.material = this.paint(0, 1);
  }
  paint(red, green) {
    const material = new pc.StandardMaterial();
    material.diffuse.set(red, green, 0);
    material.update();
    return material;
  }
}`;

test("a script's own material, and the lamp that lights it, are where the file says, however far out", async () => {
  const painted = (x) => ({
    position: [x + 5, 1.6, -2],
    onGround: true,
    components: { render: { type: 'box', solid: true }, ...scripts({ painter: {} }) },
  });
  const lamp = (x) => ({
    position: [x + 3, 1.6, -1],
    onGround: true,
    components: { light: { type: 'omni', colour: '#fff', range: 6 } },
  });
  const world = {
    extends: 'minimal',
    entities: {
      sky: null,
      later: shape(undefined, [3005, 1.6, 2], { type: 'box', color: '#00f' }, { onGround: true }),
    },
  };
  for (const x of [0, 3000, FAR]) Object.assign(world.entities, { [`box ${x}`]: painted(x), [`lamp ${x}`]: lamp(x) });
  const user = await userFolder({ 'world.json': world, 'painter.js': PAINTER });
  expect(await user.run('build', 'world.json', '--out', 'site')).toMatchObject({ code: 0, stderr: '' });
  const game = await openGame({
    folder: join(user.folder, 'site'),
    query: { at: '0,0', heading: 0 },
    size: [320, 200],
  });
  onTestFinished(game.close);
  const greenFrom = async (x, groundHeight) => {
    await game.page.evaluate(
      `stage.ground = { ...stage.ground, heightAt: () => ${groundHeight} }; stage.requests.placement = { x: ${x}, z: 0 }; null`,
    );
    await game.frames(3);
    return patchOf(await game.picture(), 1);
  };

  const home = await greenFrom(0, 0);
  expect(home.count).toBeGreaterThan(500);
  for (const x of [FAR, 3000]) {
    const away = await greenFrom(x, 30);
    expect(Math.abs(away.count - home.count)).toBeLessThan(20);
    expect(Math.hypot(away.x - home.x, away.y - home.y)).toBeLessThan(0.5);
  }
  const tops = 'const tops = []; stage.placed.visitSolids(3005, -2, 0.1, ({ top }) => tops.push(top)); tops[0]';
  expect(await game.page.evaluate(`{ ${tops} }`)).toBeCloseTo(32.1);

  expect(patchOf(await game.picture(), 0).count).toBe(0);
  await game.page.evaluate(() => {
    const find = (name) => window.forest.app.root.findByName(name);
    find('later').render.meshInstances[0].material = find('box 0').script.painter.paint(1, 0);
  });
  const red = patchOf(await game.picture(), 0);
  expect(red.count).toBeGreaterThan(200);
  expect(red.x).toBeGreaterThan(190);
  expect(game.errors).toEqual([]);
});

test("under a sky, the shaded side of a script's own material is not black", async () => {
  const box = { position: [3005, 3.4, -2], components: { render: { type: 'box' }, ...scripts({ painter: {} }) } };
  const user = await userFolder({ 'world.json': { extends: 'minimal', entities: { box } }, 'painter.js': PAINTER });
  expect(await user.run('build', 'world.json', '--out', 'site')).toMatchObject({ code: 0, stderr: '' });
  const query = { at: '3000,-2', heading: 0 };
  const game = await openGame({ folder: join(user.folder, 'site'), query, size: [320, 200] });
  onTestFinished(game.close);
  const { count, x, y } = patchOf(await game.picture(), 1);
  expect(count).toBeGreaterThan(700);
  expect([x, y]).toEqual([expect.closeTo(160, 0), expect.closeTo(45, -1)]);
  expect(game.errors).toEqual([]);
});

test("a user's sprite grows in the world and follows saves, a wall stops the player, and a broken asset is named", async () => {
  const lupins = { name: 'lupin', asset: 'lupin', biome: 'any', density: 2, size: [1, 1.2] };
  const wall = { type: 'box', finish: 'stone', solid: true };
  const user = await userWith({
    extends: 'minimal',
    entities: {
      player: { components: scripts({ playerInput: {}, playerController: {} }) },
      land: { components: scripts({ chunkStreamer: {}, vegetation: { attributes: { plants: [lupins] } } }) },
      wall: { position: [-3, 1, 0], scale: [0.4, 6, 8], onGround: true, components: { render: wall } },
    },
  });
  const { url } = await user.serve('world.json');
  const query = { at: '0,0', heading: 180, pitch: -25, quality: 'low' };
  const game = await openGame({ server: url, query, size: [160, 100] });
  onTestFinished(game.close);
  const eventually = (condition) => game.page.waitForFunction(`clock.tick(), ${condition}`, undefined, { polling: 10 });
  expect(patchOf(await game.picture(), 2).count).toBeGreaterThan(20);

  await game.page.evaluate('window.library = stage.chunks.library; null');
  await writeFiles(user.folder, { 'assets/lupin.png': png(60, 120, lupin([255, 20, 20])) });
  await eventually('stage.chunks.library !== library && !stage.chunks.libraryAwaited && !stage.chunks.revising');
  await game.frames(2);
  const repainted = await game.picture();
  expect(patchOf(repainted, 0).count).toBeGreaterThan(20);
  expect(patchOf(repainted, 2).count).toBe(0);

  await game.page.keyboard.down('KeyW');
  await game.seconds(3);
  const { position } = await game.state();
  expect(position.x).toBeLessThan(-2);
  expect(position.x).toBeGreaterThan(-2.8);
  expect(game.errors).toEqual([]);

  await writeFiles(user.folder, { 'assets/lupin.png': 'not a picture' });
  await eventually("document.querySelector('.mistake p')?.textContent.includes('lupin.png: it is not a PNG')");
  await game.page.reload();
  await expect(game.ready()).rejects.toThrow(/world\.json:1:\d+: error: Cannot use assets.lupin\.png/);
});
