import { live, ownScene } from 'virtual:site';
import type { Play } from '../../app/play';
import { graphicsOf } from '../../engine/graphics';
import { LIVE_PATHS, type ShaderFiles, type SiteState } from './protocol';
import { swapScripts } from './script-swap';
import { ShaderSwap } from './shader-swap';
import { workbenchFor } from './workbench';

/** A browser keeps only six connections to a host, so a tab that is out of sight lets go of its own. */
function listen(hear: (state: SiteState) => void, isInHeadset: () => boolean = () => false): void {
  let events: EventSource | undefined;
  const connect = (): void => {
    if (document.hidden && !isInHeadset()) {
      events?.close();
      events = undefined;
    } else if (!events) {
      events = new EventSource(LIVE_PATHS.events);
      events.onmessage = ({ data }) => hear(JSON.parse(data));
    }
  };
  document.addEventListener('visibilitychange', connect);
  connect();
}

/** For a page that could not start: the next save may be the one that puts it right. */
export function reloadOnSave(): void {
  let isFirst = true;
  listen(() => {
    if (!isFirst) location.reload();
    isFirst = false;
  });
}

/** Keeps the running world in step with the files that the server is watching. */
export function followSaves(play: Play): void {
  const workbench = workbenchFor(play);
  const shaderSwap = new ShaderSwap(graphicsOf(play));
  const revisions = { shaders: '', scripts: live?.scripts };

  const catchUp = async (state: SiteState): Promise<(() => void) | undefined> => {
    if ('problem' in state) throw new Error(state.problem);
    if (ownScene) ownScene.path = state.scenePath;
    if (state.shaders !== revisions.shaders) {
      shaderSwap.adopt((await (await fetch(LIVE_PATHS.shaders)).json()) as ShaderFiles);
      revisions.shaders = state.shaders;
    }
    const last = revisions.scripts;
    if (state.scripts === last) return undefined;
    const putBack = await swapScripts(play, state.scripts);
    revisions.scripts = state.scripts;
    return () => {
      putBack();
      revisions.scripts = last;
    };
  };
  listen(
    (state) => workbench.reload(() => catchUp(state)),
    () => play.stage.view.inVr,
  );
}
