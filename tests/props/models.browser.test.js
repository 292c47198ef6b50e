import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { pole } from '../optional/fixtures.js';
import { openGame } from '../support/game.js';
import { userFolder } from '../tools/cli/support.js';
import { Model, png } from '../tools/importer/fixtures.js';
import { extension, glbOf, withDraco, withWebp } from '../tools/importer/packing.js';

const [WIDTH, HEIGHT, AWAY] = [480, 270, 6];
const CLAMP = 33071;
const RED_THEN_BLUE = png(8, 1, (x) => (x < 0.5 ? [255, 0, 0, 255] : [0, 0, 255, 255]));
const PANELS = ['unlit', 'emissive', 'clamped', 'glass', 'away', 'mirrored', 'bumpy', 'cutout'];

/** A row of squares that face south, each a metre wide, before a green wall that shines. */
async function board() {
  const model = new Model();
  const texture = (picture) => model.document.createTexture().setImage(picture).setMimeType('image/png');
  const unlit = (options) =>
    model
      .material('', options)
      .setExtension('KHR_materials_unlit', extension(model, 'KHR_materials_unlit').createUnlit());
  const square = (name, material) =>
    model
      .part(name, material, [[1, 1, (u, v) => [0, v - 0.5, u - 0.5]]])
      .setTranslation([0, 0, PANELS.indexOf(name) - 3.5]);

  model.part('wall', unlit({ colour: [0, 1, 0] }), [[1, 1, (u, v) => [0.02, v - 0.5, 8 * u - 4]]]);
  square('unlit', unlit({ colour: [0.5, 0.2, 0] }));
  square(
    'emissive',
    model
      .material('', { colour: [0, 0, 0] })
      .setEmissiveFactor([1, 1, 0.2])
      .setEmissiveTexture(texture(RED_THEN_BLUE)),
  );
  const clamped = unlit({ picture: RED_THEN_BLUE });
  const stretched = extension(model, 'KHR_texture_transform').createTransform().setScale([1.6, 1]);
  clamped.getBaseColorTextureInfo().setWrapS(CLAMP).setExtension('KHR_texture_transform', stretched);
  square('clamped', clamped);
  square('glass', unlit().setBaseColorFactor([1, 0, 0, 0.5]).setAlphaMode('BLEND'));
  square('away', model.material('', { colour: [1, 0, 0] })).setRotation([0, 1, 0, 0]);
  square('mirrored', unlit({ colour: [0, 0, 1] })).setScale([1, 1, -1]);
  const downThenUp = png(1, 8, (_, y) => [128, y < 0.5 ? 20 : 235, 195, 255]);
  square('bumpy', model.material('', { colour: [0.4, 0.4, 0.4] }).setNormalTexture(texture(downThenUp)));
  square('cutout', unlit({ picture: png(8, 1, (x) => [255, 0, 0, x < 0.5 ? 0 : 255]), cutout: true }));
  return Buffer.from(await glbOf(await withWebp(await withDraco(model))));
}

const placed = (position, more) => ({ position, components: { render: { model: 'board' } }, ...more });
const WORLD = {
  extends: 'minimal',
  entities: {
    board: placed([AWAY, 1.6, 0]),
    flipped: placed([AWAY, 3.6, 0], { scale: [1, 1, -1] }),
    pole: { position: [3, 0, 0], enabled: false, components: { anim: { model: 'pole.glb', clip: 'Bow' } } },
    lamp: {
      position: [AWAY - 1, 2.5, 2.5],
      enabled: false,
      components: { light: { type: 'omni', color: '#f00', range: 5 } },
    },
    ...Object.fromEntries(Array.from({ length: 30 }, (_, at) => [`copy${at}`, placed([-10 - at, 1.6, 0])])),
  },
};

test("a placed model's materials look as their author meant, by day and night, and its copies share their draws", async () => {
  const user = await userFolder({
    'world.json': WORLD,
    'assets/board.glb': await board(),
    'assets/pole.glb': await pole(),
  });
  expect(await user.run('build', 'world.json', '--out', 'site')).toMatchObject({ code: 0, stderr: '' });
  const query = { at: '0,0', heading: 0, lat: 40, lon: 0, time: '2026-06-21T12:00Z' };
  const game = await openGame({ folder: join(user.folder, 'site'), query, size: [WIDTH, HEIGHT], pictures: true });
  onTestFinished(game.close);
  const links = await game.page.evaluate('meter.links');
  const look = async () => {
    await game.seconds(0.5);
    const picture = await game.picture();
    const pixels = HEIGHT / 2 / Math.tan((35 * Math.PI) / 180) / AWAY;
    return (name, right = 0, up = 0) =>
      [
        ...picture.pixel(
          Math.floor(WIDTH / 2 + pixels * (PANELS.indexOf(name) - 3.5 + right)),
          Math.floor(HEIGHT / 2 - pixels * up),
        ),
      ].slice(0, 3);
  };
  const hue = (colour) => colour.map((value) => Number(value > 70)).join('');

  const day = await look();
  expect([hue(day('emissive', -0.3)), hue(day('emissive', 0.3))]).toEqual(['100', '001']);
  expect(day('emissive', 0.3)[2]).toBeLessThan(0.7 * day('emissive', -0.3)[0]);
  expect([hue(day('clamped', -0.35)), hue(day('clamped', 0.3))]).toEqual(['100', '001']);
  expect(['glass', 'away', 'mirrored'].map((name) => hue(day(name)))).toEqual(['110', '010', '001']);
  expect([hue(day('cutout', -0.25)), hue(day('cutout', 0.25))]).toEqual(['010', '100']);
  expect(day('bumpy', 0, 0.25)[1]).toBeGreaterThan(day('bumpy', 0, -0.25)[1] + 30);
  // The mirrored entity has its first panel at the far end.
  expect(day('cutout', 0, 2)).toEqual(day('unlit').map((value) => expect.closeTo(value, -0.8)));

  await game.page.evaluate("script('skyController').heavens.clock.setHour(0)");
  const night = await look();
  // The day's haze adds a little blue.
  expect(night('unlit')).toEqual(
    day('unlit').map((value, channel) => expect.closeTo(value, channel < 2 ? -0.8 : -1.6)),
  );
  expect(hue(night('emissive', -0.3))).toBe('100');
  await game.page.evaluate("forest.app.root.findByName('lamp').enabled = true");
  expect((await look())('bumpy', 0, 0.25)[0]).toBeGreaterThan(night('bumpy', 0, 0.25)[0] + 30);

  // The three unlit colours are one draw. The mirrored entity has draws of its own.
  const draws =
    'forest.app.scene.layers.getLayerById(0).meshInstances.filter(({ material }) => material.diffuse).length';
  expect(await game.page.evaluate(draws)).toBe(2 * 6);
  await game.page.evaluate("forest.app.root.findByName('pole').enabled = true");
  await game.seconds(0.3);
  expect(await game.page.evaluate('meter.links')).toBe(links);
  expect(game.errors).toEqual([]);
});
