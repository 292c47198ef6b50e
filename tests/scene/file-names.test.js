import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { describeProblem } from '../../scripts/scene/problems';
import { readScene } from '../../scripts/scene/read-scene';
import { userFolder } from '../tools/cli/support';

/** Reads the user's files from where a site keeps them. */
async function messagesInSite(files) {
  const source = {
    sceneNames: [],
    pathFrom: (from, relative) => posix.join(posix.dirname(from), relative),
    async read(path) {
      const content = files[posix.relative('scenes/own', path)];
      if (!content) throw new Error('there is no such file.');
      return Buffer.from(JSON.stringify(content));
    },
  };
  const { problems } = await readScene('scenes/own/world.json', source, { shipped: [], own: [] });
  return problems.map(describeProblem).join('\n');
}

test("the page's messages name the user's files, not the site's copies", async () => {
  const world = { extends: './parts/base.json' };
  expect(await messagesInSite({})).toBe('world.json:1:1: error: Cannot read world.json: there is no such file.');
  expect(await messagesInSite({ 'world.json': world })).toMatch(/^world\.json:1:12: error: Cannot read parts\/base/);
  expect(await messagesInSite({ 'world.json': world, 'parts/base.json': { nme: '' } })).toMatch(
    /^parts\/base\.json:1/m,
  );
  expect(await messagesInSite({ 'world.json': world, 'parts/base.json': { extends: '../world.json' } })).toContain(
    'cycle: world.json → parts/base.json → world.json.',
  );
});

test('a user who does have a folder scenes/own is sent there', async () => {
  const user = await userFolder({ 'scenes/own/world.json': { extends: 'minimal', nme: '' } });
  expect((await user.run('check', 'scenes/own/world.json')).stderr).toMatch(/^scenes.own.world\.json:1:/);
});

test('a wrong import is blamed on the package that the user named', async () => {
  const user = await userFolder({
    'world.json': { extends: 'minimal', entities: { post: { components: { script: { scripts: { marker: {} } } } } } },
    'marker.js': `import { Nope } from 'endless-forest';
      import { Never, ScriptType } from 'playcanvas';
      export class Marker extends ScriptType { initialize() { Nope(Never); } }`,
  });
  const { stderr } = await user.run('check', 'world.json');
  expect(stderr).toMatch(/"endless-forest" for import "Nope".*"playcanvas" for import "Never"/s);
});
