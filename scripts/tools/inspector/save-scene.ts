import { served } from 'virtual:site';
import { pathOfScene } from '../../app/load-scene';
import type { Draft } from '../live/draft';
import { IN_CONFLICT, LIVE_PATHS, MAY_NOT_WRITE } from '../live/protocol';
import type { Workbench } from '../live/workbench';

/** The changes that were last downloaded. They are still in the draft, and are safe. */
let copied = '[]';
let guarded: Draft;

function askBeforeLeaving(event: Event): void {
  if (guarded.changes.length > 0 && JSON.stringify(guarded.changes) !== copied) event.preventDefault();
}

async function download(workbench: Workbench): Promise<string> {
  const file = await workbench.editedFile();
  const name = workbench.path.split('/').at(-1) as string;
  const href = URL.createObjectURL(new Blob([file], { type: 'application/json' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  copied = JSON.stringify(workbench.draft.changes);
  return `Downloaded ${name}.`;
}

/** Whether Save will try the file on disk. The server writes only to the scene that it was started with. */
export function savesInPlace({ path }: Workbench): boolean {
  return served && path === pathOfScene();
}

/** Has the browser ask before a reload or a closed tab takes changes with it. */
export function guardChanges({ draft }: Workbench): void {
  guarded = draft;
  window.addEventListener('beforeunload', askBeforeLeaving);
}

/** Writes the changes into the scene's file or, where that cannot be, downloads it. Returns what to tell the user. */
export async function saveScene(workbench: Workbench): Promise<string> {
  const { draft } = workbench;
  if (draft.conflicts.length > 0) throw new Error('Choose what to keep first.');
  const { changes } = draft;
  if (!savesInPlace(workbench)) return download(workbench);
  // The server does the checking: only it can see a file in `assets` that the scene is about to use for the first time.
  const body = JSON.stringify(changes);
  const response = await fetch(LIVE_PATHS.save, { method: 'POST', body }).catch(() => undefined);
  if (!response) return `The server has stopped. ${await download(workbench)}`;
  const said = await response.text();
  if (response.status === MAY_NOT_WRITE) return `${said} ${await download(workbench)}`;
  if (response.ok) draft.drop(changes);
  if (response.ok || response.status === IN_CONFLICT) await workbench.reload();
  if (!response.ok) throw new Error(said);
  return `Saved ${said}.`;
}
