import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { userFolder } from './support';

const scene = (attributes) => ({
  extends: 'minimal',
  entities: { sign: { components: { script: { scripts: { teller: { attributes } } } } } },
});
const TELLER = `import { ScriptType } from 'playcanvas';
import { WORDS } from './lib/words.js';
// Was 'assets/draft.txt'.
export class Teller extends ScriptType {
  initialize() {
    fetch("assets/l'été.csv");
    this.app.assets.find(\`pages/\${this.page}.txt\`);
    fetch(\`assets/\${WORDS}\`);
    fetch('assets/levle.map');
  }
}
Teller.attributes.add('story', { type: 'string' });`;

test('a site has the files that its scene and scripts name, and no others, and never removes the originals', async () => {
  const named = ['a story.txt', "l'été.csv", 'level.map', 'pages/1.txt', 'pages/2.txt'];
  const unnamed = ['draft.txt', 'pages/notes.md', 'pages/old/1.txt', 'secret.txt'];
  const user = await userFolder({
    'a.json': scene({ story: 'a story.txt' }),
    'teller.js': TELLER,
    'lib/words.js': "export const WORDS = 'level.map';",
    ...Object.fromEntries([...named, ...unnamed].map((path) => [`assets/${path}`, path])),
  });
  const { code, stderr } = await user.run('build', 'a.json', '--out', '.');
  expect([code, stderr]).toEqual([0, expect.stringMatching(/^teller\.js:9:1: warning: .*"level\.map"\?\n$/)]);
  const { files } = JSON.parse(await readFile(join(user.folder, 'build.json'), 'utf8'));
  expect(Object.keys(files).filter((path) => path.startsWith('assets/'))).toEqual(named.map((one) => `assets/${one}`));

  await user.write('a.json', { extends: 'minimal' });
  expect(await user.run('build', 'a.json', '--out', '.')).toMatchObject({ code: 0 });
  expect(named.filter((path) => !existsSync(join(user.folder, 'assets', path)))).toEqual([]);
}, 120_000);
