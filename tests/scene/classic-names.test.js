import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import * as catalogue from '../../scripts/features/catalogue';
import { readScene } from '../../scripts/scene/read-scene';
import { valueAt } from '../../scripts/scene/scene-paths';
import { packageRoot } from '../../scripts/tools/cli/bundler.mjs';

const read = (path) => readFileSync(join(packageRoot, path));
const rows = [...String(read('docs/classic-names.md')).matchAll(/^\| `([A-Z_]+)` \|(.*?)\|(.*)\|$/gm)];

test('each classic name leads to an attribute of the forest, or to a reason', async () => {
  const source = { sceneNames: [], read: async (path) => read(path) };
  const { scene } = await readScene('scenes/forest.json', source, { shipped: Object.values(catalogue), own: [] });
  const scripts = Object.assign(
    {},
    ...Object.values(scene.entities).map(({ components }) => components.script?.scripts),
  );
  const exists = (target) => {
    const [, way, end] = /^(.*?)(?:\[(\d)\])?$/.exec(target);
    const [script, ...path] = way.match(/\w+/g);
    const value = valueAt(scripts[script]?.attributes, path);
    return (end ? value?.[end] : value) !== undefined;
  };

  expect(new Set(rows.map(([, name]) => name)).size).toBe(139);
  const lost = rows.filter(([, , targets, note]) =>
    targets.trim() === 'none'
      ? note.trim() === ''
      : !targets.split(',').every((one) => exists(one.trim().slice(1, -1))),
  );
  expect(lost.map(([row]) => row)).toEqual([]);
});
