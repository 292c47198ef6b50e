import { live, served } from 'virtual:site';
import type { AppBase } from 'playcanvas';
import { createApp } from './app/create-app';
import { asError, halt } from './app/faults';
import { readLink } from './app/links/read-link';
import { LoadingScreen } from './app/loading-screen';
import { keepOffline } from './app/offline/keep-offline';
import { describeState } from './app/public-api';
import { startPlay } from './app/start-play';
import { createStage } from './core/stage';
import { showNotice } from './engine/page/notices';
import { faultOfPlace } from './engine/page/site-files';
import { dismissWaitingWorkers, startWorkersEarly } from './features/terrain';
import { regionsOf } from './features/vegetation/sim';
import { SceneError } from './scene/problems';

const { options, notices } = readLink(location.href, Date.now());
document.body.classList.toggle('no-overlays', options.hud === false);
for (const notice of notices) showNotice(notice);

const stage = createStage(options);
const loadingScreen = new LoadingScreen();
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
  await startPlay(app, stage, loadingScreen, workersAwake);
}

async function showFailure(): Promise<never> {
  const error = await stage.loading.failed;
  const start = error instanceof SceneError ? 'The scene could not be loaded.' : 'The forest could not start.';
  loadingScreen.showFailure(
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
  waterAt: (x, z) => structuredClone(stage.ground.waterAt(x, z)),
  regionAt: (x, z) => regionsOf(stage)?.regionAt(x, z).name ?? '',
  state: () => describeState(stage),
};
