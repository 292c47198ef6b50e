import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { importSource, packageRoot } from '../../../scripts/tools/cli/bundler.mjs';
import { userFolder } from './support';

test('the reference page and the schema are up to date', async () => {
  const { referenceFiles } = await importSource('tools/cli/reference.ts');
  for (const [path, content] of Object.entries(await referenceFiles())) {
    const current = (await readFile(join(packageRoot, path), 'utf8')) === content;
    expect(current, `${path} is out of date: run "npm run reference"`).toBe(true);
  }
});

test("every default is within its own attribute's limits", async () => {
  const { KNOWN_SCRIPTS } = await importSource('app/known-scripts.ts');
  const scripts = Object.fromEntries(KNOWN_SCRIPTS.shipped.map(({ sceneName }) => [sceneName, {}]));
  const user = await userFolder({
    'all.json': { entities: { all: { components: { camera: {}, script: { scripts } } } } },
  });
  await user.write('spelt-out.json', (await user.run('check', 'all.json', '--print')).stdout);
  expect(await user.run('check', 'spelt-out.json')).toMatchObject({ code: 0, stderr: '' });
});
