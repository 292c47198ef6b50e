import {
  type CameraComponent,
  type WebglGraphicsDevice,
  XRSPACE_LOCALFLOOR,
  XRTYPE_VR,
  type XrManager,
} from 'playcanvas';
import { attributeEntry } from '../game/menu-entries';
import { menuOf } from '../game/menu-model';
import { XrHead } from '../input/xr-head';
import { XrPointers } from '../input/xr-pointers';
import { XrDisplay } from '../render/xr-display';
import { choice, quantity } from '../scene/attributes';
import { STANDING_EYE_METRES } from '../state/player-state';
import { showNotice } from '../ui/notices';
import { VrButton } from '../ui/vr-button';
import { component } from './component';

const attributes = {
  foveation: quantity(0.7, [0, 1], '', 'How much detail the headset may drop towards the edges of the view.'),
  resolutionScale: quantity(1, [0.25, 2], '×', 'Scales the size that the headset recommends, from the next entry.'),
  antialiasing: choice(
    'engine',
    ['engine', 'layer'],
    "Whether the engine multisamples and copies each frame, or the headset's own layer does, from the next entry.",
  ),
  seatedEyeHeight: quantity(
    STANDING_EYE_METRES,
    [0.5, 3],
    'm',
    "The height that a seated player's eyes are raised to.",
  ),
};

const NEEDS_HTTPS =
  'VR needs HTTPS, and this page came over plain HTTP. Open it at an https:// address: ' +
  'the server prints one when it is started with "npm start -- --lan".';

/** Enters and leaves VR, and publishes where the head and hands are in the room. It shares CameraRig's entity. */
export class Headset extends component('headset', attributes) {
  private camera!: CameraComponent;
  private button!: VrButton;
  private pointers!: XrPointers;
  private session: { head: XrHead; display: XrDisplay } | null = null;
  private entering = false;
  private dismissRefusal?: () => void;

  override initialize(): void {
    this.offerAntialiasing();
    const { xr } = this.app;
    if (!xr) return;
    this.camera = this.entity.findComponent('camera') as CameraComponent;
    if (!this.camera) throw new Error(`headset on "${this.entity.name}" needs a child entity with a camera.`);
    this.pointers = this.own(new XrPointers(xr, this.stage.tracking));
    this.button = this.own(new VrButton(() => this.enter(xr), this.stage.launch.hud === false));
    const offer = (): void => this.button.show(xr.isAvailable(XRTYPE_VR) && this.enabled);
    const handles = [
      xr.on(`available:${XRTYPE_VR}`, offer),
      xr.on('update', (frame: XRFrame) => this.readFrame(xr, frame)),
      xr.on('end', () => this.leave()),
    ];
    this.on('state', offer);
    this.once('destroy', () => {
      for (const handle of handles) handle.off();
      if (xr.active) xr.end();
      this.leave();
    });
    offer();
    if (!window.isSecureContext) showNotice(NEEDS_HTTPS);
  }

  override follows(): boolean {
    return true;
  }

  private enter(xr: XrManager): void {
    if (this.entering || xr.active) return;
    this.entering = true;
    this.dismissRefusal?.();
    xr.start(this.camera, XRTYPE_VR, XRSPACE_LOCALFLOOR, {
      // The engine multiplies this by the inverse, so a cap that was meant for the window would blur the headset.
      framebufferScaleFactor: (this.resolutionScale * window.devicePixelRatio) / this.app.graphicsDevice.maxPixelRatio,
      callback: (error) => {
        this.entering = false;
        if (error) this.dismissRefusal = showNotice(`VR did not start: ${error.message || error.name}`);
      },
    });
  }

  /** The engine calls this once it has the frame's poses, before any script's update. */
  private readFrame(xr: XrManager, frame: XRFrame): void {
    const { tracking, preferences, quality } = this.stage;
    this.session ??= {
      // The engine has no getter for the reference space.
      head: new XrHead(xr, tracking, (xr as unknown as { _referenceSpace: XRReferenceSpace })._referenceSpace),
      display: new XrDisplay(xr, this.app.graphicsDevice as WebglGraphicsDevice, this),
    };
    const { head, display } = this.session;
    tracking.active = true;
    tracking.focused = frame.session.visibilityState === 'visible';
    head.read(frame, this.camera.entity, preferences.seated ? this.seatedEyeHeight : null);
    this.pointers.read(frame, head.room);
    display.update(frame.session, quality.headsetFrameRate);
  }

  private leave(): void {
    const { tracking } = this.stage;
    this.session?.display.destroy();
    this.session = null;
    tracking.active = false;
    tracking.focused = true;
    for (const pointer of tracking.pointers) pointer.kind = 'none';
    // The engine ignores a window that is resized during a session, and is still in this one until the next frame.
    this.app.once('frameupdate', () => this.app.resizeCanvas());
  }

  private offerAntialiasing(): void {
    const entry = attributeEntry<'antialiasing'>(this, attributes, 'antialiasing', {
      label: 'VR antialiasing',
      description: 'Takes effect the next time you enter VR. Run the benchmark with each, and keep the faster.',
      saveAs: 'headset.antialiasing',
      shown: () => this.app.xr?.isAvailable(XRTYPE_VR) ?? false,
    });
    this.own(menuOf(this.stage).offer('Benchmark', [entry], 'last'));
  }
}
