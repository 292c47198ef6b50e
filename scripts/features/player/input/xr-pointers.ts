import type { EventHandle, XrInputSource, XrManager } from 'playcanvas';
import { GAZE, LEFT, type Pointer, RIGHT, type Tracking } from '../../../engine/xr/tracking';
import { readControllerPose, readHandPose, readRayPose } from '../../../engine/xr/xr-pose';

/** Places in the `xr-standard` mapping. */
const BUTTON = { trigger: 0, grip: 1, stick: 3, lower: 4, upper: 5 };

function slotOf(source: XrInputSource): number {
  if (source.targetRayMode !== 'tracked-pointer' || !(source.hand || source.inputSource.gripSpace)) return GAZE;
  return source.handedness === 'left' ? LEFT : RIGHT;
}

function readGamepad({ stick, buttons }: Pointer, pad: Gamepad | null): void {
  const axes = pad?.axes;
  stick.present = (axes?.length ?? 0) >= 2;
  // A thumbstick is on 2 and 3, and a touchpad on 0 and 1. Some controllers have only the first pair.
  const first = axes?.[2] || axes?.[3] ? 2 : 0;
  stick.x = axes?.[first] || 0;
  stick.y = -(axes?.[first + 1] ?? 0) || 0;
  const pressed = pad?.buttons;
  buttons.trigger = pressed?.[BUTTON.trigger]?.pressed ?? false;
  buttons.grip = pressed?.[BUTTON.grip]?.pressed ?? false;
  buttons.stick = pressed?.[BUTTON.stick]?.pressed ?? false;
  buttons.lower = pressed?.[BUTTON.lower]?.pressed ?? false;
  buttons.upper = pressed?.[BUTTON.upper]?.pressed ?? false;
}

/** Keeps `tracking.pointers` in step with a session's input sources, which come and go as hands and controllers do. */
export class XrPointers {
  /** Events come between frames, and a pinch on a gaze-only headset brings and takes away its own source. */
  private readonly selections = [LEFT, RIGHT, GAZE].map(() => ({
    source: null as XrInputSource | null,
    pressed: false,
    completed: false,
    released: false,
  }));
  private readonly handles: EventHandle[];

  constructor(
    private readonly xr: XrManager,
    private readonly tracking: Tracking,
  ) {
    this.handles = [
      xr.input.on('selectstart', (source: XrInputSource) => {
        Object.assign(this.selections[slotOf(source)], { source, pressed: true });
        if (slotOf(source) === GAZE) readRayPose(tracking.pointers[GAZE], source);
      }),
      // A selection that is cut short, as when a hand goes out of sight, ends without this event.
      xr.input.on('select', (source: XrInputSource) => {
        this.selections[slotOf(source)].completed = true;
      }),
      xr.input.on('selectend', (source: XrInputSource) => {
        const selection = this.selections[slotOf(source)];
        selection.released = selection.completed && selection.source === source;
        this.endSelection(source);
      }),
      xr.input.on('remove', (source: XrInputSource) => this.endSelection(source)),
    ];
  }

  /** `resumed` follows frames with no pose, in which nothing was drawn: what was pressed in them was not aimed. */
  read(frame: XRFrame, room: XRSpace, resumed: boolean): void {
    const { pointers, focused } = this.tracking;
    for (let slot = 0; slot < pointers.length; slot++) {
      const pointer = pointers[slot];
      const selection = this.selections[slot];
      if (!focused) selection.source = null;
      pointer.selecting = selection.source !== null;
      pointer.pressed = selection.pressed && focused && !resumed;
      pointer.released = selection.released && focused && !resumed;
      selection.pressed = selection.released = false;

      const source = focused ? (selection.source ?? this.sourceIn(slot)) : null;
      pointer.kind = source ? this.readPose(pointer, source, frame, room) : 'none';
      if (slot === GAZE && (pointer.pressed || pointer.released)) pointer.kind = 'gaze';
      if (pointer.kind === 'none') pointer.selecting = pointer.pressed = pointer.released = false;
      // A tracked hand may come with a gamepad too, whose buttons are the system's gestures.
      readGamepad(pointer, pointer.kind === 'controller' ? (source?.gamepad ?? null) : null);
    }
  }

  destroy(): void {
    for (const handle of this.handles) handle.off();
  }

  private endSelection(source: XrInputSource): void {
    const selection = this.selections[slotOf(source)];
    if (selection.source === source) selection.source = null;
    selection.completed = false;
  }

  /** Where a headset offers both a controller and the hand that holds it, the controller is what the player uses. */
  private sourceIn(slot: number): XrInputSource | null {
    const sources = this.xr.input.inputSources;
    let found: XrInputSource | null = null;
    for (let i = 0; i < sources.length; i++) {
      if (slotOf(sources[i]) === slot && (!found || found.hand)) found = sources[i];
    }
    return found;
  }

  private readPose(pointer: Pointer, source: XrInputSource, frame: XRFrame, room: XRSpace): Pointer['kind'] {
    if (slotOf(source) === GAZE) {
      readRayPose(pointer, source);
      return 'gaze';
    }
    if (source.hand) return readHandPose(pointer, source, frame, room) ? 'hand' : 'none';
    return readControllerPose(pointer, source) ? 'controller' : 'none';
  }
}
