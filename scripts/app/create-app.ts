import {
  AppBase,
  AppOptions,
  BatchManager,
  CameraComponentSystem,
  FILLMODE_NONE,
  LightComponentSystem,
  RESOLUTION_AUTO,
  ScriptComponentSystem,
  XrManager,
} from 'playcanvas';
import { attachStage } from '../core/component';
import { QUALITY_TIERS } from '../core/quality';
import type { Stage } from '../core/stage';
import { HierarchyHandler } from '../engine/internals/hierarchy';
import { XrLayerDevice } from '../engine/xr/xr-layer-device';
import { prepareSessions } from '../engine/xr/xr-sessions';
import { placedRenderSystem } from '../features/props';
import { qualityForDevice } from '../features/quality/sim';

/** An app with only the engine systems that we use: the stock `Application` nearly doubles the download. */
export function createApp(canvas: HTMLCanvasElement, stage: Stage): AppBase {
  const options = new AppOptions();
  const device = new XrLayerDevice(canvas, {
    antialias: true,
    alpha: false,
    stencil: false,
    powerPreference: 'high-performance',
    xrCompatible: 'xr' in navigator,
  });
  options.graphicsDevice = device;
  // The GPU has no name until there is a context.
  const { userAgent, maxTouchPoints } = navigator;
  stage.quality =
    QUALITY_TIERS[stage.launch.quality ?? qualityForDevice(userAgent, maxTouchPoints, device.unmaskedRenderer)];
  options.componentSystems = [
    placedRenderSystem(stage),
    CameraComponentSystem,
    LightComponentSystem,
    ScriptComponentSystem,
  ];
  options.resourceHandlers = [HierarchyHandler];
  options.batchManager = BatchManager;
  options.xr = XrManager;

  const app = new AppBase(canvas);
  app.init(options);
  app.scene.clusteredLightingEnabled = false;
  app.graphicsDevice.maxPixelRatio = stage.quality.maxPixelRatio;
  // An emulated headset puts the canvas back at the end of the page, where it would cover the controls.
  canvas.style.zIndex = '-1';
  // The style sheet sizes the canvas, and the engine follows that and the pixel ratio in each frame. Sized in pixels, it
  // would be too wide for a moment as a phone turns upright, and the browser would zoom the page out to fit it.
  app.setCanvasFillMode(FILLMODE_NONE);
  app.setCanvasResolution(RESOLUTION_AUTO);
  if (app.xr) prepareSessions(app.xr);

  attachStage(app, stage);
  app.on('update', (dt: number) => {
    stage.seconds += dt;
  });
  return app;
}
