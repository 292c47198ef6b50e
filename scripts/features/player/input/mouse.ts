import { addLook, type Device, degreesPerPixel, type InputContext } from './device';
import { SpikeFilter } from './mouse-spikes';

/** A press that travels farther than this is a drag, not a click. */
const CLICK_PIXELS = 5;
const WHEEL_PIXELS_PER_DOUBLING = 600;
const PIXELS_PER_WHEEL_LINE = 33;

/** A click locks the pointer to the view. Dragging looks about without it, wherever the lock is refused or unwanted. */
export class Mouse implements Device {
  private right = 0;
  private down = 0;
  private wheelPixels = 0;
  private drag: { x: number; y: number; travelled: number } | null = null;
  private readonly spikes = new SpikeFilter((right, down) => {
    this.right += right;
    this.down += down;
  });

  constructor(
    private readonly context: InputContext,
    private readonly canvas: HTMLCanvasElement,
  ) {
    const { signal } = context;
    canvas.addEventListener('pointerdown', (event) => this.press(event), { signal });
    window.addEventListener('pointermove', (event) => this.move(event), { signal });
    window.addEventListener('pointerup', (event) => this.release(event), { signal });
    canvas.addEventListener('wheel', (event) => this.roll(event), { signal, passive: true });
    signal.addEventListener('abort', () => this.locked && document.exitPointerLock());
  }

  private get locked(): boolean {
    return document.pointerLockElement === this.canvas;
  }

  read(dt: number): void {
    const { stage, settings } = this.context;
    this.spikes.wait(dt);
    // In a headset, a knock to the mouse would swing the world.
    const rate = stage.tracking.active ? 0 : degreesPerPixel(settings);
    addLook(stage, this.right * rate, this.down * rate);
    stage.intents.zoom += this.wheelPixels / WHEEL_PIXELS_PER_DOUBLING;
    this.right = this.down = this.wheelPixels = 0;
  }

  private press(event: PointerEvent): void {
    if (event.pointerType === 'touch' || event.button !== 0 || this.locked) return;
    this.drag = { x: event.clientX, y: event.clientY, travelled: 0 };
  }

  private move(event: PointerEvent): void {
    if (event.pointerType === 'touch') return;
    if (event.buttons === 0) this.drag = null;
    const { drag } = this;
    if (this.locked) {
      this.spikes.report(event.movementX, event.movementY);
    } else if (drag) {
      this.right += event.clientX - drag.x;
      this.down += event.clientY - drag.y;
      drag.travelled += Math.abs(event.clientX - drag.x) + Math.abs(event.clientY - drag.y);
      drag.x = event.clientX;
      drag.y = event.clientY;
    }
  }

  private async release(event: PointerEvent): Promise<void> {
    const clicked = event.pointerType === 'mouse' && this.drag !== null && this.drag.travelled < CLICK_PIXELS;
    this.drag = null;
    try {
      if (clicked) await this.canvas.requestPointerLock();
    } catch {
      // Refused, or not there at all: dragging still works.
    }
  }

  private roll(event: WheelEvent): void {
    this.wheelPixels += event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_WHEEL_LINE);
  }
}
