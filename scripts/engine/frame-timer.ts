import type { AppBase, EventHandle, WebglGraphicsDevice } from 'playcanvas';

/** Times the work of each frame: the main thread's, and the GPU's where the browser has timer queries. */
export class FrameTimer {
  /** For the last frame that was drawn. */
  cpuMs = Number.NaN;
  private startedMs = 0;
  private readonly device: WebglGraphicsDevice;
  private readonly handles: EventHandle[];

  constructor(app: AppBase) {
    const device = app.graphicsDevice as WebglGraphicsDevice;
    this.device = device;
    this.handles = [
      app.on('frameupdate', () => {
        this.startedMs = performance.now();
      }),
      // In each frame, since another timer may have turned it off.
      app.on('framerender', () => {
        device.gpuProfiler.enabled = Boolean(device.extDisjointTimerQuery);
      }),
      app.on('frameend', () => {
        this.cpuMs = performance.now() - this.startedMs;
      }),
    ];
  }

  /** For the last frame whose result has come, a few frames ago. NaN if there is none, or the driver says 0. */
  get gpuMs(): number {
    return this.device.gpuProfiler.frameTime || Number.NaN;
  }

  destroy(): void {
    for (const handle of this.handles) handle.off();
    this.device.gpuProfiler.enabled = false;
  }
}
