import {
  AppBase,
  AppOptions,
  CameraComponentSystem,
  FILLMODE_FILL_WINDOW,
  HierarchyHandler,
  LightComponentSystem,
  RESOLUTION_AUTO,
  XrManager,
} from 'playcanvas';
import { attachStage } from '../components/component';
import { placedRenderSystem } from '../components/placed-render-system';
import { Batcher } from '../render/batcher';
import { SteadyUnitsDevice } from '../render/steady-units-device';
import type { Stage } from '../state/stage';
import { ListedScriptSystem } from './listed-script-system';

/** An app with only the engine systems that we use: the stock `Application` nearly doubles the download. */
export function createApp(canvas: HTMLCanvasElement, stage: Stage): AppBase {
  const options = new AppOptions();
  options.graphicsDevice = new SteadyUnitsDevice(canvas, {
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
  app.setCanvasFillMode(FILLMODE_FILL_WINDOW);
  app.setCanvasResolution(RESOLUTION_AUTO);
  window.addEventListener('resize', () => app.resizeCanvas());

  attachStage(app, stage);
  app.on('update', (dt: number) => {
    stage.seconds += dt;
  });
  return app;
}
