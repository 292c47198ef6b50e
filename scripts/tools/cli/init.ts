import { constants, existsSync } from 'node:fs';
import { copyFile, mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { FILES_FOLDER } from '../../core/assets';
import { jsonSchemaOf } from '../../scene/json-schema';
import { sceneFormat } from '../../scene/scene-format';
import { packageRoot } from './bundler.mjs';
import { Refusal, shown } from './messages';
import { loadShippedScripts, shippedPath } from './scene-on-disk';
import { requireScene } from './site';
import { writeTypeSettings } from './type-settings';

export const STARTER_FILE = 'world.json';
/** Each is a folder in `assets/templates`, with a scene and its own `assets`. */
export const TEMPLATES = ['walk', 'landscape'];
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

async function writeStarter(path: string): Promise<void> {
  const { scene } = await requireScene(shippedPath('forest'));
  const land = Object.values(scene?.entities ?? {}).find(({ components }) => components.script?.scripts.chunkStreamer);
  await mkdir(dirname(path), { recursive: true });
  await writeFile(path, starterScene(land?.resource_id ?? 'land'), { flag: 'wx' });
}

/** Writes nothing if another file has the name of one of the template's. */
async function copyTemplate(template: string, path: string): Promise<void> {
  const source = join(packageRoot, 'assets/templates', template);
  const copies: [string, string][] = [];
  for (const name of await readdir(join(source, FILES_FOLDER))) {
    const [from, to] = [source, dirname(path)].map((folder) => join(folder, FILES_FOLDER, name));
    if (!existsSync(to)) copies.push([from, to]);
    else if (!(await readFile(to)).equals(await readFile(from)))
      throw new Refusal(
        `${to} already exists, and is left as it is. Name another folder: endless-forest init other --template ${template}`,
      );
  }
  await mkdir(join(dirname(path), FILES_FOLDER), { recursive: true });
  for (const [from, to] of [...copies, [join(source, STARTER_FILE), path]])
    await copyFile(from, to, constants.COPYFILE_EXCL);
}

/** `endless-forest init`. `target` is a folder, or the name for the scene's file. */
export async function init(target: string, template?: string): Promise<void> {
  const path = shown(/\.jsonc?$/i.test(target) ? target : join(target, STARTER_FILE));
  if (existsSync(path))
    throw new Refusal(
      `${path} already exists, and is left as it is. Name another file: endless-forest init other.json${template ? ` --template ${template}` : ''}`,
    );

  await (template ? copyTemplate(template, path) : writeStarter(path));
  const schema = join(dirname(path), SCHEMA);
  if (!existsSync(schema)) await writeFile(schema, jsonSchemaOf(sceneFormat((await loadShippedScripts()).shipped)));
  const advice = await writeTypeSettings(dirname(path));
  if (advice) console.error(advice);
  console.log(`Wrote ${path}. Walk through it with:\n  npx endless-forest ${/\s/.test(path) ? `"${path}"` : path}`);
}
