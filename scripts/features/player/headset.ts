import { type CameraComponent, XRSPACE_LOCAL, XRSPACE_LOCALFLOOR, XRTYPE_VR, type XrManager } from 'playcanvas';
import { choice, quantity } from '../../core/attributes';
import { component } from '../../core/component';
import { referenceSpaceOf } from '../../engine/internals/xr';
import { showNotice } from '../../engine/page/notices';
import { FIRST_DEMAND } from '../../engine/xr/tracking';
import { XrDisplay } from '../../engine/xr/xr-display';
import type { XrLayerDevice } from '../../engine/xr/xr-layer-device';
import { attributeEntry, menuOf } from '../menu/sim';
import { XrHead } from './input/xr-head';
import { XrPointers } from './input/xr-pointers';
import { STANDING_EYE_METRES } from './sim/player-state';
import { VrButton } from './ui/vr-button';

const attributes = {
  foveation: quantity(0.7, [0, 1], '', 'How much detail the headset may drop towards the edges of the view.'),
  resolutionScale: quantity(1, [0.25, 2], '×', 'Scales the size that the headset recommends, from the next entry.'),
  antialiasing: choice(
    'layer',
    ['layer', 'engine'],
    "Whether the headset's own layer multisamples, or the engine does and so defeats foveation, from the next entry.",
  ),
  seatedEyeHeight: quantity(
    STANDING_EYE_METRES,
    [0.5, 3],
    'm',
    "The height that a seated player's eyes are raised to, and anyone's where the headset does not tell of a floor.",
  ),
};

const NEEDS_HTTPS =
  'VR needs HTTPS, and this page came over plain HTTP. Open it at an https:// address: ' +
  'the server prints one when it is started with "npm start -- --lan".';
const FORBIDDEN =
  'VR is forbidden here by the permission "xr-spatial-tracking". Open this page in a tab of its own, ' +
  'or give the frame round it allow="xr-spatial-tracking".';

/** Enters and leaves VR, and publishes where the head and hands are in the room. It shares CameraRig's entity. */
export class Headset extends component('headset', attributes) {
  static readonly runsAfter = ['qualityGovernor'];
  static readonly standIns = [{ saveAs: 'headset.antialiasing', attributes: ['antialiasing'] }];

  private camera!: CameraComponent;
  private button!: VrButton;
  private pointers!: XrPointers;
  private display!: XrDisplay;
  private head: XrHead | null = null;
  private framesSincePose = 0;
  private entering = false;
  private dismissRefusal?: () => void;

  override initialize(): void {
    this.offerAntialiasing();
    const { xr } = this.app;
    if (!xr) return;
    this.camera = this.entity.findComponent('camera') as CameraComponent;
    if (!this.camera) throw new Error(`headset on "${this.entity.name}" needs a child entity with a camera.`);
    this.pointers = this.own(new XrPointers(xr, this.stage.tracking));
    this.display = new XrDisplay(xr, this.app.graphicsDevice as XrLayerDevice, this);
    this.button = this.own(new VrButton(() => this.enter(xr), this.stage.launch.hud === false));
    const offer = (): void => this.button.show(xr.isAvailable(XRTYPE_VR) && this.enabled);
    const handles = [
      xr.on(`available:${XRTYPE_VR}`, offer),
      xr.on('update', (frame: XRFrame) => this.readFrame(xr, frame)),
      this.app.on('frameupdate', () => this.framesSincePose++),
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
    navigator.xr?.isSessionSupported(XRTYPE_VR).catch(({ name }: Error) => {
      if (name === 'SecurityError') showNotice(FORBIDDEN);
    });
  }

  override follows(): boolean {
    return true;
  }

  private enter(xr: XrManager): void {
    if (this.entering || xr.active) return;
    this.entering = true;
    this.dismissRefusal?.();
    this.display.prepare();
    xr.start(this.camera, XRTYPE_VR, XRSPACE_LOCAL, {
      optionalFeatures: [XRSPACE_LOCALFLOOR],
      callback: (error) => {
        this.entering = false;
        if (error) this.dismissRefusal = showNotice(`VR did not start: ${error.message || error.name}`);
      },
    });
  }

  /** The engine calls this once it has the frame's poses, before any script's update. It skips a frame that has none. */
  private readFrame(xr: XrManager, frame: XRFrame): void {
    const { tracking, preferences } = this.stage;
    // The engine has no getter for the reference space.
    this.head ??= new XrHead(xr, tracking, referenceSpaceOf(xr));
    const resumed = this.framesSincePose > 1;
    this.framesSincePose = 0;
    tracking.active = true;
    tracking.focused = frame.session.visibilityState === 'visible';
    const raised = preferences.seated || xr.spaceType === XRSPACE_LOCAL;
    this.head.read(frame, this.camera.entity, raised ? this.seatedEyeHeight : null, resumed);
    this.pointers.read(frame, this.head.room, resumed);
    this.display.update(frame.session, tracking.demand);
  }

  private leave(): void {
    const { tracking } = this.stage;
    this.head = null;
    tracking.demand = FIRST_DEMAND;
    tracking.active = false;
    tracking.focused = true;
    for (const pointer of tracking.pointers) pointer.kind = 'none';
  }

  private offerAntialiasing(): void {
    const entry = attributeEntry<'antialiasing'>(this, attributes, 'antialiasing', {
      label: 'VR antialiasing',
      description: 'Only the layer can be foveated. A change takes effect the next time you enter VR.',
      saveAs: 'headset.antialiasing',
      shown: () => this.app.xr?.isAvailable(XRTYPE_VR) ?? false,
    });
    this.own(menuOf(this.stage).offer('Benchmark', [entry], 'last'));
  }
}
