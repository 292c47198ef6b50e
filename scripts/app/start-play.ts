import { live, ownShaders } from 'virtual:site';
import type { AppBase } from 'playcanvas';
import { dismissWaitingWorkers } from '../components/land-workers';
import { sceneNameOf } from '../components/scene-name';
import { comfortEntries, soundEntries } from '../game/comfort-entries';
import { menuOf } from '../game/menu-model';
import { warmUpShaders } from '../render/warm-up';
import type { Loading } from '../state/loading';
import type { Stage } from '../state/stage';
import type { Curtain } from '../ui/curtain';
import { prefersCalm } from '../ui/prefers-calm';
import { offerEditing } from './editing';
import { handleScriptFault, reportFailedShaders, watchForFaults } from './faults';
import { fetchScene, openScene } from './load-scene';
import { requireStyles } from './page-checks';
import { registerScripts } from './register-scripts';
import { showSceneWarnings } from './scene-warnings';

/** The part of the progress bar that the scene's own work fills. Before it is the download; after it, the shaders. */
const [GROWING_FROM, GROWING_TO] = [0.1, 0.9];

/** Nobody sees the frames behind the curtain. A few are drawn, so that shaders link while the workers are busy. */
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
async function grow(app: AppBase, loading: Loading, curtain: Curtain): Promise<void> {
  app.autoRender = false;
  do {
    app.renderNextFrame = app.frame % DRAWN_ONE_IN === 1;
    if (app.renderNextFrame) void warmUpShaders(app);
    await nextFrame(app);
    if (loading.failure) return;
    curtain.showProgress(GROWING_FROM + (GROWING_TO - GROWING_FROM) * loading.progress, 'Growing the forest');
  } while (loading.progress < 1);
  app.autoRender = true;

  curtain.showProgress(GROWING_TO, 'Letting the light in');
  await warmUpShaders(app);
  await nextFrame(app);
}

/** Loads the scene behind the curtain, and lifts it on a complete view. */
export async function startPlay(
  app: AppBase,
  stage: Stage,
  curtain: Curtain,
  workersAwake: Promise<unknown>,
): Promise<void> {
  const { loading } = stage;
  watchForFaults(app, loading);
  registerScripts(app, (script, error) => handleScriptFault(loading, script, error));

  await requireStyles();
  const { scene, assets, warnings } = await fetchScene(stage.launch.scene);
  stage.assets = assets;
  menuOf(stage).followScene(scene, sceneNameOf(stage));
  showSceneWarnings(warnings);
  if (scene.name) document.title = scene.name;

  curtain.showProgress(GROWING_FROM, 'Growing the forest');
  offerPreferences(stage);
  await workersAwake;
  app.start();
  const play = { app, stage, scene };
  if (ownShaders) {
    const { fitShaderCopies } = await ownShaders.load();
    await fitShaderCopies(play, async () => {
      const root = openScene(app, scene);
      await grow(app, loading, curtain);
      return () => {
        root.destroy();
        loading.dropLastJobs();
      };
    });
  } else openScene(app, scene);
  dismissWaitingWorkers();
  offerEditing(play);
  await grow(app, loading, curtain);
  if (loading.failure) return;
  // A page that follows saves names the file and the line itself.
  if (!live) reportFailedShaders(app);
  curtain.showProgress(1, 'Letting the light in');
  loading.finished = true;
  await Promise.all([curtain.lift(), nextPaint().then(() => loading.runLastJobs())]);
}
