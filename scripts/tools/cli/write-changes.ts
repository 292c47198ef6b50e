import { constants } from 'node:fs';
import { access, chmod, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { type Change, editScene } from '../../scene/edit-scene';
import { SceneError } from '../../scene/problems';
import { sceneFormat } from '../../scene/scene-format';
import { rebase } from '../live/rebase';
import { describeFileFault, Refusal } from './messages';
import type { ServedSite } from './served-site';

const ATTEMPTS = 3;

/** Replaces the file if it still holds `old`, and says whether it did. A full disk or a crash leaves it whole. */
async function replaceFile(path: string, old: Buffer, bytes: Uint8Array): Promise<boolean> {
  await access(path, constants.W_OK);
  const draft = `${path}.${process.pid}.saving`;
  try {
    await writeFile(draft, bytes, { flag: 'wx' });
    await chmod(draft, (await stat(path)).mode);
    if (!old.equals(await readFile(path))) return false;
    await rename(draft, path);
    return true;
  } finally {
    await rm(draft, { force: true });
  }
}

/** The file with the changes merged in, unless one of them is in conflict with it. */
async function mergeInto(site: ServedSite, bytes: Uint8Array, changes: Change[]): Promise<Uint8Array | undefined> {
  const { scene, ids, problems, known } = await site.read(bytes);
  if (!scene) throw new SceneError(problems);
  let inConflict = false;
  const merged = changes.map((change) =>
    rebase(change, scene, () => {
      inConflict = true;
      return 'theirs';
    }),
  );
  if (inConflict) return undefined;
  const edited = editScene(bytes, sceneFormat([...known.shipped, ...known.own]), scene, merged, ids.inherited);
  const result = await site.read(edited);
  if (result.scene) return edited;
  // The places are those of a text that was never written.
  throw new Refusal(new SceneError(result.problems).causes);
}

/** Merges changes into the scene's file, which is at `path`. In a conflict it writes nothing, and returns false. */
export function writeChanges(site: ServedSite, path: string, changes: Change[]): Promise<boolean> {
  const refuse = (error: unknown): never => {
    throw new Refusal(`Cannot save ${site.scenePath}: ${describeFileFault(error)}`);
  };
  return site.inTurn(async () => {
    // An editor may save while the result is being checked.
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      const bytes = await readFile(path).catch(refuse);
      const edited = await mergeInto(site, bytes, changes);
      if (!edited) return false;
      if (await replaceFile(path, bytes, edited).catch(refuse)) return true;
    }
    throw new Refusal(`Another program keeps changing ${site.scenePath}.`);
  });
}
