import { handleScriptFault } from '../../app/faults';
import { KNOWN_SCRIPTS } from '../../app/known-scripts';
import * as engine from '../../app/own-engine';
import { announcedScripts, findOwnScripts, type OwnScript } from '../../app/own-scripts';
import type { Play } from '../../app/play';
import { register } from '../../app/register-scripts';
import * as library from '../../index';
import { LIVE_PATHS } from './protocol';

const LENT: Record<string, object> = { playcanvas: engine, 'endless-forest': library };

/** Fetches the user's scripts and registers them in place of the last. Returns how to put those back. */
export async function swapScripts({ app, stage }: Play, revision: string): Promise<() => void> {
  const bundle = await import(new URL(`${LIVE_PATHS.scripts}?${revision}`, document.baseURI).href);
  announcedScripts.clear();
  const fresh = findOwnScripts(bundle.default((name: string) => LENT[name]));
  const last = KNOWN_SCRIPTS.own;
  const replaceWith = (scripts: OwnScript[]): void => {
    for (const { sceneName } of KNOWN_SCRIPTS.own) app.scripts.remove(sceneName);
    KNOWN_SCRIPTS.own = scripts;
    for (const script of scripts) register(app, script, (one, error) => handleScriptFault(stage.loading, one, error));
  };
  replaceWith(fresh);
  return () => replaceWith(last);
}
