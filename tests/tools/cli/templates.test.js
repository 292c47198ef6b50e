import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Route } from '../../../scripts/features/terrain/sim/paths/route';
import {
  buildPlantTile,
  Habitat,
  NEAR_TILE_METRES,
  SOLID_FLOATS,
  SOLID_KINDS,
  viewPlantTile,
} from '../../../scripts/features/vegetation/sim';
import { recipeOf, reviewBudget } from '../../../scripts/tools/budget/review-budget';
import { readSceneOnDisk } from '../../../scripts/tools/cli/scene-on-disk';
import { distance, groundWith, playerOn } from '../../player/support.js';
import { userFolder } from './support.js';

/** Makes a template in an empty folder, and expects it to have no warnings. */
async function make(template) {
  const user = await userFolder();
  expect(await user.run('init', '--template', template)).toMatchObject({ code: 0, stderr: '' });
  const reading = await readSceneOnDisk(join(user.folder, 'world.json'));
  expect([...reading.problems, ...(await reviewBudget(reading))]).toEqual([]);
  const attributes = (id, script) => reading.scene.entities[id].components.script.scripts[script].attributes;
  return { attributes, habitat: new Habitat(recipeOf(reading)) };
}

/** The land, with the trunks, rocks and logs of each tile that is stepped on. */
function groundOf(habitat) {
  const tiles = new Map();
  function solidsIn(column, row) {
    const { buffer, summary } = buildPlantTile(habitat, false, column, row);
    const { solids } = viewPlantTile(buffer, summary);
    return Array.from({ length: summary.solidCount }, (_, at) => {
      const [x, z, radius, top, kind] = solids.subarray(at * SOLID_FLOATS);
      return { x: x + column * NEAR_TILE_METRES, z: z + row * NEAR_TILE_METRES, radius, top, kind: SOLID_KINDS[kind] };
    });
  }
  const visitSolids = (x, z, ...rest) => {
    const tile = [x, z].map((metres) => Math.floor(metres / NEAR_TILE_METRES));
    if (!tiles.has(`${tile}`)) tiles.set(`${tile}`, groundWith({ solids: solidsIn(...tile) }));
    tiles.get(`${tile}`).visitSolids(x, z, ...rest);
  };
  const { water, snow } = habitat.recipe.land.levels;
  return groundWith({ heightAt: habitat.heightAt, waterLevel: water, snowline: snow, visitSolids });
}

test('the walk can be strolled in ten minutes, dry and inside its boundary', async () => {
  const { attributes, habitat } = await make('walk');
  const { edits, levels } = habitat.recipe.land;
  const { start, walkSpeed } = attributes('player', 'playerController');
  const { boundary } = attributes('visit', 'guidedVisit');
  const { play, player, position } = playerOn(groundOf(habitat), { rate: 10, settings: { start, walkSpeed } });
  const { xs, zs } = Route.through(edits[0].path, 1).evenly(1);
  let seconds = 0;
  for (const [at, x] of xs.entries()) {
    const next = { x, z: zs[at] };
    while (distance(position, next) > 1.2) {
      player.headingDegrees = (Math.atan2(next.z - position.z, x - position.x) * 180) / Math.PI;
      const height = position.y;
      const metres = play(0.2, { forward: 1 });
      seconds += 0.2;
      expect(seconds, `stuck before ${x}, ${next.z}`).toBeLessThan(660);
      expect(Math.abs(position.y - height) / metres, `steep at ${x}, ${next.z}`).toBeLessThan(0.33);
    }
    expect(position.y).toBeGreaterThan(levels.water);
    expect(distance(position, boundary)).toBeLessThan(boundary.radius - boundary.margin);
  }
  expect(seconds).toBeGreaterThan(540);
  expect(distance(position, start)).toBeLessThan(3);
});

test('the landscape starts on a dry shore, and looks over the lake to the fell', async () => {
  const { attributes, habitat } = await make('landscape');
  const { x, z, heading } = attributes('player', 'playerController').start;
  const angle = (heading * Math.PI) / 180;
  const ahead = (metres) =>
    habitat.heightAt(x + metres * Math.cos(angle), z + metres * Math.sin(angle)) - habitat.recipe.land.levels.water;
  expect(ahead(0)).toBeGreaterThan(0.2);
  for (const metres of [120, 400, 800]) expect(ahead(metres)).toBeLessThan(0);
  expect(ahead(2300)).toBeGreaterThan(500);
});

test('a template writes nothing where a file is in its way, and a wrong name is told the right ones', async () => {
  const user = await userFolder({ 'assets/welcome.wav': 'my voice' });
  const refused = await user.run('init', '--template', 'walk');
  expect(refused).toMatchObject({ code: 1, stderr: expect.stringContaining('welcome.wav already exists') });
  const misnamed = await user.run('init', '--template', 'hike');
  expect(misnamed).toMatchObject({ code: 2, stderr: expect.stringContaining('walk or landscape, not "hike"') });
  expect(await readdir(user.folder, { recursive: true })).toEqual(['assets', join('assets', 'welcome.wav')]);
  expect(await readFile(join(user.folder, 'assets/welcome.wav'), 'utf8')).toBe('my voice');
});
