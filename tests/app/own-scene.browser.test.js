import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { openGame } from '../support/game.js';
import { userFolder } from '../tools/cli/support.js';

const SCRIPTS = {
  'spinner.js': `import { ScriptType } from 'playcanvas';
    export class Spinner extends ScriptType { update(dt) { this.entity.rotateLocal(0, this.speed * dt, 0); } }
    Spinner.attributes.add('speed', { type: 'number', default: 10, min: 0, max: 360 });`,
  'scripts/classic.js': `var Lift = pc.createScript('lift');
    Lift.attributes.add('by', { type: 'vec3', default: [0, 0, 0] });
    Lift.prototype.initialize = function () { this.entity.translate(new pc.Vec3().copy(this.by)); };`,
  'scripts/watcher.ts': `import { component, flag } from 'endless-forest';
    export default class extends component('watcher', { broken: flag(false, 'Throws.') }) {
      initialize(): void { if (this.broken) throw new Error('Out of order.'); this.entity.name = this.stage.quality.name; }
    }`,
};

const withScripts = (scripts, base = '../shared/base.json') => ({
  extends: base,
  entities: { top: { components: { script: { scripts } } } },
});

test("a user's scene and scripts are built into a site that plays them", async () => {
  const user = await userFolder({
    'shared/base.json': { extends: 'minimal', name: 'Ma forêt' },
    'mon monde/forest.json': withScripts({
      spinner: { attributes: { speed: 45 } },
      lift: { attributes: { by: [0, 2, 0] } },
      watcher: {},
    }),
    ...Object.fromEntries(Object.entries(SCRIPTS).map(([path, source]) => [`mon monde/${path}`, source])),
  });
  expect(await user.run('build', 'mon monde/forest.json', '--out', 'site')).toMatchObject({ code: 0, stderr: '' });
  const folder = join(user.folder, 'site');

  const game = await openGame({ folder });
  onTestFinished(game.close);
  const turn = "script('spinner').entity.getLocalEulerAngles().y";
  await game.page.evaluate("script('spinner').entity.setLocalEulerAngles(0, 0, 0)");
  await game.seconds(1);
  expect(await game.page.evaluate(turn)).toBeCloseTo(45, 1);
  expect(await game.page.evaluate("forest.app.root.findByName('medium').getPosition().y")).toBe(2);
  expect(await game.page.title()).toBe('Ma forêt');
  expect(game.errors).toEqual([]);

  const reloadWith = async (scripts) => {
    game.files['scenes/own/mon monde/forest.json'] = withScripts(scripts);
    await game.page.reload();
    return game.ready();
  };
  await expect(reloadWith({ spinner: { attributes: { speed: 999 } } })).rejects.toThrow(
    '"speed" must be from 0 to 360',
  );
  await expect(reloadWith({ watcher: { attributes: { broken: true } } })).rejects.toThrow(
    '"watcher" failed in initialize: Out of order.',
  );
});

test('a scene exported from the PlayCanvas Editor draws its box', async () => {
  const scene = await readFile(new URL('../scene/editor-export.json', import.meta.url), 'utf8');
  const game = await openGame({ scene, pictures: true, size: [64, 64] });
  onTestFinished(game.close);
  const { pixel } = await game.picture();
  expect(pixel(1, 1)).toEqual([30, 30, 30]);
  expect(pixel(32, 26)[0]).toBeGreaterThan(100);
  expect(game.errors).toEqual([]);
});
