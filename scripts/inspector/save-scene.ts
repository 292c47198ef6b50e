import { served } from 'virtual:site';
import { pathOfScene } from '../app/load-scene';
import { LIVE_PATHS, MAY_NOT_WRITE } from '../live/protocol';
import type { Workbench } from '../live/workbench';

async function download(workbench: Workbench): Promise<string> {
  const name = workbench.path.split('/').at(-1) as string;
  const href = URL.createObjectURL(new Blob([await workbench.editedFile()], { type: 'application/json' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  return `Downloaded ${name}.`;
}

/** Whether Save will try the file on disk. The server writes only to the scene that it was started with. */
export function savesInPlace({ path }: Workbench): boolean {
  return served && path === pathOfScene();
}

/** Writes the changes into the scene's file or, where that cannot be, downloads it. Returns what to tell the user. */
export async function saveScene(workbench: Workbench): Promise<string> {
  await workbench.check();
  if (!savesInPlace(workbench)) return download(workbench);
  const body = JSON.stringify(workbench.changes);
  const response = await fetch(LIVE_PATHS.save, { method: 'POST', body }).catch(() => undefined);
  if (!response) return `The server has stopped. ${await download(workbench)}`;
  const said = await response.text();
  if (response.status === MAY_NOT_WRITE) return `${said} ${await download(workbench)}`;
  if (!response.ok) throw new Error(said);
  return `Saved ${said}.`;
}
