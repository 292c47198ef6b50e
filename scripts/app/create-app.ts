import {
  AppBase,
  AppOptions,
  CameraComponentSystem,
  FILLMODE_NONE,
  HierarchyHandler,
  LightComponentSystem,
  RESOLUTION_AUTO,
  XrManager,
} from 'playcanvas';
import { attachStage } from '../components/component';
import { placedRenderSystem } from '../components/placed-render-system';
import { prepareSessions } from '../input/xr-sessions';
import { Batcher } from '../render/batcher';
import { XrLayerDevice } from '../render/xr-layer-device';
import type { Stage } from '../state/stage';
import { ListedScriptSystem } from './listed-script-system';

/** An app with only the engine systems that we use: the stock `Application` nearly doubles the download. */
export function createApp(canvas: HTMLCanvasElement, stage: Stage): AppBase {
  const options = new AppOptions();
  options.graphicsDevice = new XrLayerDevice(canvas, {
    antialias: true,
    alpha: false,
    stencil: false,
    powerPreference: 'high-performance',
    xrCompatible: 'xr' in navigator,
  });
  options.componentSystems = [
    placedRenderSystem(stage),
    CameraComponentSystem,
    LightComponentSystem,
    ListedScriptSystem,
  ];
  options.resourceHandlers = [HierarchyHandler];
  options.batchManager = Batcher;
  options.xr = XrManager;

  const app = new AppBase(canvas);
  app.init(options);
  app.scene.clusteredLightingEnabled = false;
  app.graphicsDevice.maxPixelRatio = stage.quality.maxPixelRatio;
  // The engine follows the canvas's size and the pixel ratio in each frame. Sized in pixels, the canvas would be too
  // wide for a moment as a phone turns upright, and the browser would zoom the page out to fit it.
  Object.assign(canvas.style, { position: 'fixed', inset: '0', width: '100%', height: '100%' });
  app.setCanvasFillMode(FILLMODE_NONE);
  app.setCanvasResolution(RESOLUTION_AUTO);
  if (app.xr) prepareSessions(app.xr);

  attachStage(app, stage);
  app.on('update', (dt: number) => {
    stage.seconds += dt;
  });
  return app;
}
