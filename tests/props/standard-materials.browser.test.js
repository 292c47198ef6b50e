import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { openGame } from '../support/game.js';
import { userFolder } from '../tools/cli/support.js';

const PAINTER = `
import * as pc from 'playcanvas';
export class Painter extends pc.ScriptType {
  initialize() {
    const material = new pc.StandardMaterial();
    material.diffuse.set(0.6, 0.6, 0.6);
    if (this.entity.name === 'metal') Object.assign(material, { useMetalness: true, metalness: 1, gloss: 0.9 });
    material.update();
    this.entity.render.material = material;
  }
}`;

const theirs = (position, type, more) => ({
  position,
  components: { render: { type }, script: { scripts: { painter: {} } } },
  ...more,
});
const ours = (position, type, more) => ({ position, components: { render: { type, colour: '#999999' } }, ...more });
const CLEAR = Object.fromEntries(['cumulus', 'smallClouds', 'flatClouds'].map((kind) => [kind, { cover: 0 }]));
const NORTH = 3000;

/** The engine's shapes stand on the left, and ours, of the same colour, on the right. */
const WORLD = {
  extends: 'minimal',
  entities: {
    sky: {
      components: {
        script: { scripts: { skyController: { attributes: { ...CLEAR, hazeDistance: 300, adaptation: 0 } } } },
      },
    },
    floor: ours([NORTH, 0, 0], 'plane', { scale: [40, 1, 40] }),
    near: theirs([NORTH + 6, 0.5, -2], 'box'),
    ourNear: ours([NORTH + 6, 0.5, 2], 'box'),
    far: theirs([NORTH + 300, 60, -100], 'box', { scale: [60, 60, 60] }),
    ourFar: ours([NORTH + 300, 60, 100], 'box', { scale: [60, 60, 60] }),
    metal: theirs([NORTH + 6, 3.5, 0], 'sphere'),
    awning: ours([NORTH + 6, 6, 0], 'box', { scale: [14, 0.2, 14], enabled: false }),
    roof: theirs([NORTH + 6, 6, 0], 'box', { scale: [14, 0.2, 14], enabled: false }),
  },
};
const [WIDTH, HEIGHT] = [480, 270];

let game;

/** The colours at the tops of the near boxes, the faces of the far ones, and the metal. */
async function colours() {
  await game.seconds(1);
  const picture = await game.picture();
  const focal = HEIGHT / 2 / Math.tan((35 * Math.PI) / 180);
  const at = (north, up, east) =>
    picture.pixel(
      Math.floor(WIDTH / 2 + (focal * east) / north),
      Math.floor(HEIGHT / 2 - (focal * (up - 1.6)) / north),
    );
  expect(game.errors).toEqual([]);
  return {
    near: at(6, 1, -2),
    ourNear: at(6, 1, 2),
    far: at(270, 60, -100),
    ourFar: at(270, 60, 100),
    metal: at(6, 3.7, 0),
  };
}

const apart = (first, second) => Math.max(...first.map((value, channel) => Math.abs(value - second[channel])));
const setHour = (hour) => game.page.evaluate(`script('skyController').heavens.clock.setHour(${hour})`);
const show = (name, enabled) => game.page.evaluate(`forest.app.root.findByName('${name}').enabled = ${enabled}`);

test('an engine material has the light, haze and shadows of our own shapes, 3 km out', async () => {
  const user = await userFolder({ 'world.json': WORLD, 'painter.js': PAINTER });
  expect(await user.run('build', 'world.json', '--out', 'site')).toMatchObject({ code: 0, stderr: '' });
  const query = { at: `${NORTH},0`, heading: 0, lat: -30, lon: 174.76 };
  game = await openGame({ folder: join(user.folder, 'site'), query, size: [WIDTH, HEIGHT], pictures: true });
  onTestFinished(game.close);

  for (const hour of [1, 18.5, 12]) {
    await setHour(hour);
    const { near, ourNear, far, ourFar, metal } = await colours();
    expect.soft(apart(near, ourNear), `near, at ${hour}`).toBeLessThan(5);
    expect.soft(apart(far, ourFar), `far, at ${hour}`).toBeLessThan(12);
    expect.soft(Math.max(...metal), `metal, at ${hour}`).toBeGreaterThan(0.3 * Math.max(...near));
  }

  // Each kind shades the other, and a shadow goes with its caster.
  const sunlit = await colours();
  for (const [caster, shaded] of [
    ['awning', 'near'],
    ['roof', 'ourNear'],
  ]) {
    await show(caster, true);
    expect.soft((await colours())[shaded][0], caster).toBeLessThan(sunlit[shaded][0] - 40);
    await show(caster, false);
    expect.soft(apart((await colours())[shaded], sunlit[shaded]), caster).toBeLessThan(4);
  }
});
