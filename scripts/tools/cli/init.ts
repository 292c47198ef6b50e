import { existsSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { jsonSchemaOf } from '../../scene/json-schema';
import { sceneFormat } from '../../scene/scene-format';
import { Refusal, shown } from './messages';
import { loadShippedScripts, shippedPath } from './scene-on-disk';
import { requireScene } from './site';
import { writeTypeSettings } from './type-settings';

export const STARTER_FILE = 'world.json';
const SCHEMA = 'scene.schema.json';

function starterScene(landId: string): string {
  return `{
  // The schema gives your editor completion and help for every attribute.
  "$schema": "./${SCHEMA}",
  "version": 1,
  "name": "My forest",
  // This file holds only what differs. "endless-forest check" with --print shows all that there is to change.
  "extends": "forest",
  "entities": {
    ${JSON.stringify(landId)}: {
      "components": {
        "script": {
          "scripts": {
            "chunkStreamer": {
              "attributes": {
                // Another number is another world.
                "seed": 7,
                "mountains": { "height": 45 },
                "levels": { "water": -3.5 }
              }
            }
          }
        }
      }
    }
  }
}
`;
}

/** `endless-forest init`. `target` is a folder, or the name for the scene's file. */
export async function init(target: string): Promise<void> {
  const path = shown(/\.jsonc?$/i.test(target) ? target : join(target, STARTER_FILE));
  if (existsSync(path))
    throw new Refusal(
      `${path} already exists, and is left as it is. Name another file: endless-forest init other.json`,
    );

  const { scene } = await requireScene(shippedPath('forest'));
  const land = Object.values(scene?.entities ?? {}).find(({ components }) => components.script?.scripts.chunkStreamer);
  await mkdir(dirname(path), { recursive: true });
  await writeFile(path, starterScene(land?.resource_id ?? 'land'), { flag: 'wx' });
  const schema = join(dirname(path), SCHEMA);
  if (!existsSync(schema)) await writeFile(schema, jsonSchemaOf(sceneFormat((await loadShippedScripts()).shipped)));
  const advice = await writeTypeSettings(dirname(path));
  if (advice) console.error(advice);
  console.log(`Wrote ${path}. Walk through it with:\n  npx endless-forest ${/\s/.test(path) ? `"${path}"` : path}`);
}
