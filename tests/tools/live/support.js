import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { sceneFormat } from '../../../scripts/scene/scene-format';
import { ServedSite } from '../../../scripts/tools/cli/served-site';
import { writeChanges } from '../../../scripts/tools/cli/write-changes';
import { Draft } from '../../../scripts/tools/live/draft';

export const attributeOf =
  (script) =>
  (...path) => ['entities', 'land', 'components', 'script', 'scripts', script, 'attributes', ...path];
export const [land, flora] = ['chunkStreamer', 'vegetation'].map(attributeOf);

/** The text of a whole scene, from that of its scripts' attributes. */
export const sceneText = (landText, floraText = '{}') => `// c1
{
  "entities": {
    "eye": { "position": [1.5, /* c2 */ 2.5, 3.5], "components": { "camera": {} } }, // c3
    "land": { "components": { "script": { "scripts": {
      "chunkStreamer": { "attributes": ${landText} },
      "vegetation": { "attributes": ${floraText} }
    } } } }
  }
}
`;

/** The server's side of `world.json` in a user's folder, and tabs that talk to it as the page does. */
export function served({ folder }) {
  const path = join(folder, 'world.json');
  const site = new ServedSite(folder, path);
  const read = async () => {
    const reading = await site.read();
    if (!reading.scene) throw new Error(JSON.stringify(reading.problems));
    return reading;
  };
  const scene = async () => (await read()).scene;
  const openTab = async () => {
    const { known, ids, scene: first } = await read();
    const format = sceneFormat([...known.shipped, ...known.own]);
    const draft = new Draft(first, () => format);
    draft.follow(first, ids.taken);
    const hear = () => read().then((now) => draft.follow(now.scene, now.ids.taken));
    /** The news of a save may reach the page before the answer to it does. */
    const save = async (hearsFirst = false) => {
      const { changes } = draft;
      const written = await writeChanges(site, path, JSON.parse(JSON.stringify(changes)));
      if (hearsFirst) await hear();
      if (written) draft.drop(changes);
      await hear();
      return written;
    };
    return { draft, hear, save };
  };
  return { site, scene, openTab, text: (name = 'world.json') => readFile(join(folder, name), 'utf8') };
}
