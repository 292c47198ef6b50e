import { expect, test } from 'vitest';
import { text } from '../../scripts/core/attributes';
import { readWorld } from './shipped.js';

test('a scene that extends the forest may have a signBoard of its own, which the forest’s signs do not run', async () => {
  const own = [{ sceneName: 'signBoard', declared: { words: text('', 'What it says.') } }];
  const notice = { components: { script: { scripts: { signBoard: { attributes: { words: 'Keep out' } } } } } };
  const { scene, messages } = await readWorld({ extends: 'forest', entities: { notice } }, { own });
  expect(messages).toEqual([]);
  const runners = Object.entries(scene.entities).filter(([, { components }]) => components.script?.scripts.signBoard);
  expect(runners.map(([id]) => id)).toEqual(['notice']);
});
