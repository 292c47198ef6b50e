import type { AppBase, ScriptType } from 'playcanvas';
import type { Loading } from '../core/loading';
import { shadersOf } from '../engine/internals/device';
import { showNotice } from '../engine/page/notices';

export function asError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error(String(thrown));
}

type Reporter = (script: ScriptType, error: Error) => void;

export function describeSwitchOff(error: Error): string {
  return `${error.message.replace(/\.?$/, '.')} It has been switched off.`;
}

let report: Reporter = (_, error) => showNotice(describeSwitchOff(error));

/** Has `reporter` tell of the scripts that fail during play, in place of a notice. */
export function reportScriptFaultsTo(reporter: Reporter): void {
  report = reporter;
}

/** While loading, a script's failure may be what the view is waiting for. Later, play goes on without that script. */
export function handleScriptFault(loading: Loading, script: ScriptType, error: Error): void {
  if (!loading.finished) {
    loading.fail(error);
    return;
  }
  console.error(error);
  script.enabled = false;
  report(script, error);
}

/** Makes sure that no exception goes by unseen. One that stops frames from being drawn ends play. */
export function watchForFaults(app: AppBase, loading: Loading): void {
  let inFrame = false;
  let lastFrameBroke = false;
  app.on('update', () => {
    inFrame = true;
  });
  app.on('frameend', () => {
    inFrame = false;
    lastFrameBroke = false;
  });
  window.addEventListener('error', ({ error, message, filename }) => {
    // A browser extension's errors arrive here too.
    if (!filename.startsWith(location.origin)) return;
    const fault = asError(error ?? message);
    if (!loading.finished || (inFrame && lastFrameBroke)) loading.fail(fault);
    else showNotice(`Something went wrong: ${fault.message}`);
    lastFrameBroke ||= inFrame;
    inFrame = false;
  });
  window.addEventListener('unhandledrejection', ({ reason }) => {
    if (!loading.failure) showNotice(`Something went wrong: ${asError(reason).message}`);
  });
}

/** The engine leaves out whatever such a shader would draw, often without a word. */
export function reportFailedShaders({ graphicsDevice }: AppBase): void {
  const failed = shadersOf(graphicsDevice).filter((shader) => shader.failed);
  const names = new Set(failed.map(({ name }) => name.replace(/^ShaderMaterial-|-\w+-proc$/g, '')));
  if (names.size === 0) return;
  const text = `Some things are missing, because these shaders did not compile here: ${[...names].join(', ')}.`;
  console.error(text);
  showNotice(text);
}

/** Ends the frames, the sound and the headset's session, so that the player sees the message. */
export function halt(app: AppBase): void {
  app.autoRender = false;
  const steps = [() => app.xr?.active && app.xr.end(), ...app.root.children.map((child) => () => child.destroy())];
  for (const step of steps) {
    try {
      step();
    } catch {
      // A script that failed halfway through starting may fail again in stopping. The first fault is the one to show.
    }
  }
}
