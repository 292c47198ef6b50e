import { writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import type { Attributes } from '../../core/attributes';
import { bundleForEditor } from './editor-bundle.mjs';
import { EDITOR_BUNDLE, editorScript } from './editor-script';
import { buildInto } from './publish';
import { shippedPath } from './scene-on-disk';
import { requireScene } from './site';

/** `endless-forest build --editor`. Each script starts as the shipped forest has it, as it does in the library. */
export async function exportForEditor(out: string): Promise<void> {
  const { scene, known } = await requireScene(shippedPath('forest'));
  const inForest = Object.assign(
    {},
    ...Object.values(scene?.entities ?? {}).map(({ components }) => components.script?.scripts),
  );
  await buildInto(out, async (folder) => {
    for (const { name, file } of await bundleForEditor(join(folder, EDITOR_BUNDLE))) {
      const sceneName = name[0].toLowerCase() + name.slice(1);
      const declared = known.shipped.find((script) => script.sceneName === sceneName)?.declared as Attributes;
      await writeFile(
        join(folder, `${file}.mjs`),
        editorScript(name, sceneName, declared, inForest[sceneName]?.attributes ?? {}),
      );
    }
  });
  console.log(
    `Wrote the scripts in ${resolve(out)}\nUpload ${EDITOR_BUNDLE}, and the scripts that you want, to one folder in the PlayCanvas Editor.`,
  );
}
