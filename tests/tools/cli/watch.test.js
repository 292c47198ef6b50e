import { rename, rm, utimes } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { watchWorld } from '../../../scripts/tools/cli/watch';
import { userFolder } from './support';

test('every way of saving a file is seen, and nothing is watched that the world is not made from', async () => {
  const user = await userFolder({ 'a.json': '1', 'old.txt': '4', 'lib/deep/b.js': '1', 'node_modules/c.js': '1' });
  const at = (name) => join(user.folder, name);
  await utimes(at('old.txt'), 1000, 1000);
  let changes = 0;
  const watcher = watchWorld([at('a.json')], [at('lib/deep/b.js')], () => changes++);
  onTestFinished(() => watcher.close());
  const saves = {
    'at the start': () => {},
    'in place': () => user.write('a.json', '2'),
    'by renaming': () => user.write('a.tmp', '3').then(() => rename(at('a.tmp'), at('a.json'))),
    'from a backup': () => rename(at('old.txt'), at('a.json')),
    deleted: () => rm(at('lib/deep/b.js')),
    'brought back': () => user.write('lib/deep/b.js', '2'),
    'in a new folder': () => user.write('assets/sounds/bell.wav', '1'),
    'there again': () => user.write('assets/sounds/bell.wav', '2'),
  };
  for (const [how, save] of Object.entries(saves)) {
    await save();
    await vi.waitFor(() => expect(changes, how).toBeGreaterThan(0), 10_000);
    // One save makes several events, which must not be taken for the next one's.
    while (changes > 0) {
      changes = 0;
      await new Promise((resolve) => setTimeout(resolve, 300));
    }
  }
  expect(JSON.stringify(watcher.getWatched())).not.toMatch(/c\.js/);
}, 60_000);
