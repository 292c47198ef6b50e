import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { jsonSchemaOf } from '../../scene/json-schema';
import { referencePage } from '../../scene/reference-page';
import { sceneFormat } from '../../scene/scene-format';
import { packageRoot } from './bundler.mjs';
import { loadShippedScripts } from './scene-on-disk';

const DOCUMENTED_COMPONENT =
  /\/\*\*((?:[^*]|\*(?!\/))*)\*\/\s*export class \w+ extends (?:component|soundComponent)\(\s*'(\w+)'/g;

/** Each script's summary is the first paragraph of the comment on its class. */
async function readSummaries(): Promise<Map<string, string>> {
  const folder = join(packageRoot, 'scripts/features');
  const summaries = new Map<string, string>();
  for (const file of await readdir(folder, { recursive: true })) {
    if (!file.endsWith('.ts')) continue;
    for (const [, comment, name] of (await readFile(join(folder, file), 'utf8')).matchAll(DOCUMENTED_COMPONENT)) {
      summaries.set(
        name,
        comment
          .split(/\n\s*\*\s*\n/)[0]
          .replace(/\s*\n\s*\*?\s*/g, ' ')
          .trim(),
      );
    }
  }
  return summaries;
}

/** The files that follow from the declarations, by their paths in the project. */
export async function referenceFiles(): Promise<Record<string, string>> {
  const { shipped } = await loadShippedScripts();
  return {
    'docs/attributes.md': referencePage(shipped, await readSummaries()),
    'scene.schema.json': jsonSchemaOf(sceneFormat(shipped)),
  };
}
