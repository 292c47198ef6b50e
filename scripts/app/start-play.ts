import { live, ownShaders } from 'virtual:site';
import type { AppBase } from 'playcanvas';
import type { Loading } from '../core/loading';
import type { Stage } from '../core/stage';
import { frameOf } from '../engine/internals/frame-count';
import { prefersCalm } from '../engine/page/prefers-calm';
import { sceneNameOf } from '../engine/page/scene-name';
import { warmUpShaders } from '../engine/warm-up';
import { menuOf } from '../features/menu/sim';
import { comfortEntries, soundEntries } from '../features/player/sim';
import { dismissWaitingWorkers } from '../features/terrain';
import { offerEditing } from './editing';
import { handleScriptFault, reportFailedShaders, watchForFaults } from './faults';
import { KNOWN_SCRIPTS } from './known-scripts';
import { fetchScene, openScene } from './load-scene';
import type { LoadingScreen } from './loading-screen';
import { installParts, prepareParts } from './optional-parts';
import { requireStyles } from './page-checks';
import { registerScripts } from './register-scripts';
import { showSceneWarnings } from './scene-warnings';

/** The part of the progress bar that the scene's own work fills. Before it is the download; after it, the shaders. */
const [GROWING_FROM, GROWING_TO] = [0.1, 0.9];

/** Nobody sees the frames behind the loading screen. A few are drawn, so that shaders link while the workers are busy. */
const DRAWN_ONE_IN = 40;

const PAINT_MS = 40;

function nextFrame(app: AppBase): Promise<void> {
  return new Promise((resolve) => app.once('frameend', resolve));
}

/** By then the browser has begun any fade, and goes on with it however busy the page is. */
function nextPaint(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, PAINT_MS));
}

/** These belong to the player, so their saved values hold in a scene with no menu too. */
function offerPreferences(stage: Stage): void {
  if (prefersCalm()) stage.preferences.bobOnScreen = false;
  menuOf(stage).offer('Comfort', comfortEntries(stage));
  menuOf(stage).offer('Sound', soundEntries(stage));
}

/** Runs frames until the view is complete and every shader has been used, or until loading fails. */
async function grow(app: AppBase, loading: Loading, loadingScreen: LoadingScreen): Promise<void> {
  app.autoRender = false;
  do {
    app.renderNextFrame = frameOf(app) % DRAWN_ONE_IN === 1;
    if (app.renderNextFrame) void warmUpShaders(app);
    await nextFrame(app);
    if (loading.failure) return;
    loadingScreen.showProgress(GROWING_FROM + (GROWING_TO - GROWING_FROM) * loading.progress, 'Growing the forest');
  } while (loading.progress < 1);
  app.autoRender = true;

  loadingScreen.showProgress(GROWING_TO, 'Letting the light in');
  await warmUpShaders(app);
  await nextFrame(app);
}

/** Loads the scene behind the loading screen, and lifts it on a complete view. */
export async function startPlay(
  app: AppBase,
  stage: Stage,
  loadingScreen: LoadingScreen,
  workersAwake: Promise<unknown>,
): Promise<void> {
  const { loading } = stage;
  watchForFaults(app, loading);
  registerScripts(app, (script, error) => handleScriptFault(loading, script, error));

  await requireStyles();
  const { scene, assets, warnings } = await fetchScene(stage.launch.scene);
  stage.assets = assets;
  installParts(app, stage);
  await prepareParts(app, assets);
  menuOf(stage).followScene(scene, sceneNameOf(stage), KNOWN_SCRIPTS.shipped);
  showSceneWarnings(warnings);
  if (scene.name) document.title = scene.name;

  loadingScreen.showProgress(GROWING_FROM, 'Growing the forest');
  offerPreferences(stage);
  await workersAwake;
  app.start();
  const play = { app, stage, scene };
  if (ownShaders) {
    const { fitShaderCopies } = await ownShaders.load();
    await fitShaderCopies(play, async () => {
      const root = openScene(app, scene);
      await grow(app, loading, loadingScreen);
      return () => {
        root.destroy();
        loading.dropLastJobs();
      };
    });
  } else openScene(app, scene);
  dismissWaitingWorkers();
  offerEditing(play);
  await grow(app, loading, loadingScreen);
  if (loading.failure) return;
  // A page that follows saves names the file and the line itself.
  if (!live) reportFailedShaders(app);
  loadingScreen.showProgress(1, 'Letting the light in');
  loading.finished = true;
  await Promise.all([loadingScreen.lift(), nextPaint().then(() => loading.runLastJobs())]);
}
