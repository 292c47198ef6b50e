import { live, served } from 'virtual:site';
import type { AppBase } from 'playcanvas';
import { createApp } from './app/create-app';
import { asError, halt } from './app/faults';
import { describeState } from './app/public-api';
import { startPlay } from './app/start-play';
import { dismissWaitingWorkers, startWorkersEarly } from './components/land-workers';
import { SceneError } from './scene/problems';
import { readLink } from './state/read-link';
import { createStage } from './state/stage';
import { Curtain } from './ui/curtain';
import { keepOffline } from './ui/keep-offline';
import { showNotice } from './ui/notices';
import { faultOfPlace } from './ui/site-files';

const { options, notices } = readLink(location.href, Date.now());
document.body.classList.toggle('no-overlays', options.hud === false);
for (const notice of notices) showNotice(notice);

const stage = createStage(options);
const curtain = new Curtain();
let app: AppBase | undefined;

async function play(): Promise<void> {
  const misplaced = faultOfPlace();
  if (misplaced) throw new Error(misplaced);
  const workersAwake = startWorkersEarly(stage.loading);
  try {
    app = createApp(document.getElementById('view') as HTMLCanvasElement, stage);
  } catch (cause) {
    if (document.createElement('canvas').getContext('webgl2')) throw cause;
    const advice = "Switch on graphics acceleration in the browser's settings, or try an up-to-date browser.";
    throw new Error(`WebGL 2 is not available here. ${advice}`, { cause });
  }
  await startPlay(app, stage, curtain, workersAwake);
}

async function showFailure(): Promise<never> {
  const error = await stage.loading.failed;
  const start = error instanceof SceneError ? 'The scene could not be loaded.' : 'The forest could not start.';
  curtain.showFailure(
    stage.loading.finished ? 'The forest has stopped. Reload the page to go on.' : start,
    error.message,
  );
  dismissWaitingWorkers();
  if (app) halt(app);
  live?.load().then(({ reloadOnSave }) => reloadOnSave());
  throw error;
}

const played = play().catch((error) => stage.loading.fail(asError(error)));
const failed = showFailure();
failed.catch(console.error);
const ready = Promise.race([failed, played.then(() => (stage.loading.failure ? failed : undefined))]);
// The failure is on show already, so a page that never asks for `ready` has missed nothing.
ready.then(served ? undefined : () => keepOffline(stage), () => {});

window.forest = {
  ready,
  app: app as AppBase,
  heightAt: (x, z) => stage.ground.heightAt(x, z),
  state: () => describeState(stage),
};
