import type { AppBase, EventHandle } from 'playcanvas';
import type { Component } from '../../core/component';
import { createStage } from '../../core/stage';
import { graphicsIfMade } from '../../engine/graphics';
import { CameraWalker } from '../../features/player/sim';
import { HostCamera } from './host-camera';

/** Maps and shadows are drawn whole in the frames between the last tile's arrival and the end of loading. */
const SETTLING_FRAMES = 3;

type Late = Component & { postUpdate?(dt: number): void };

const guests = new WeakMap<AppBase, Guest>();

/** Does for our scripts in someone else's app what our own page does for them, for as long as any of them lasts. */
export class Guest {
  readonly stage = createStage();
  private readonly walker = new CameraWalker(this.stage);
  private readonly camera: HostCamera;
  private readonly scripts = new Set<Component>();
  private readonly handles: EventHandle[];
  /** The `postUpdate` of each script that the engine has called in this frame. */
  private readonly owed: ((dt: number) => void)[] = [];
  private owedSeconds: number | null = null;
  private settledFrames = 0;

  static of(app: AppBase): Guest {
    const guest = guests.get(app) ?? new Guest(app);
    guests.set(app, guest);
    return guest;
  }

  private constructor(private readonly app: AppBase) {
    this.camera = new HostCamera(app);
    this.follow(0);
    void this.stage.loading.failed.then(console.error);
    this.handles = [
      app.on('update', (dt: number) => {
        this.owedSeconds = (this.owedSeconds ?? 0) + dt;
      }),
      // The first comes even when nothing is drawn, and the second even in an app that runs its own loop.
      app.on('framerender', this.finishFrame, this),
      app.on('prerender', this.finishFrame, this),
    ];
  }

  admit(script: Late): void {
    this.scripts.add(script);
    graphicsIfMade(this.app)?.addBundledChunks();
    // The script's other listeners have yet to hand back what it made.
    script.once('destroy', () => queueMicrotask(() => this.dismiss(script)));
    const { postUpdate } = script;
    if (!postUpdate) return;
    // It culls for the view, and the app may move its camera later in the frame than this is called.
    const run = (dt: number): void => void (script.enabled && postUpdate.call(script, dt));
    script.postUpdate = () => void (this.owed.includes(run) || this.owed.push(run));
  }

  private dismiss(script: Component): void {
    const { app, scripts } = this;
    scripts.delete(script);
    // An app that has been destroyed has no device, and has taken everything with it.
    if (scripts.size > 0 || !app.graphicsDevice) return;
    for (const handle of this.handles) handle.off();
    graphicsIfMade(app)?.destroy();
    this.camera.destroy();
    guests.delete(app);
  }

  private follow(dt: number): void {
    this.camera.writeView(this.stage.view);
    this.walker.update(dt);
  }

  private finishFrame(): void {
    const { owedSeconds: dt, stage } = this;
    if (dt === null) return;
    this.owedSeconds = null;
    stage.seconds += dt;
    this.follow(dt);
    for (const run of this.owed.splice(0)) run(dt);
    const { loading } = stage;
    if (loading.finished || loading.progress < 1 || ++this.settledFrames < SETTLING_FRAMES) return;
    loading.finished = true;
    loading.runLastJobs();
  }
}
