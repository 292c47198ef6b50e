import { length2 } from '../../../core/math/scalar';
import { TouchOverlay } from '../ui/touch-overlay';
import { addLook, addPush, type Device, degreesPerPixel, type InputContext } from './device';

/** A joystick, Run and Jump; on the view, one finger looks about and two zoom. */
export class TouchScreen implements Device {
  private overlay: TouchOverlay | null = null;
  private readonly fingers = new Map<number, { x: number; y: number }>();
  private readonly stick = { finger: -1, right: 0, down: 0 };
  private readonly swipe = { right: 0, down: 0, zoom: 0 };
  private running = false;
  private jumped = false;

  constructor(
    private readonly context: InputContext,
    canvas: HTMLCanvasElement,
  ) {
    const { signal } = context;
    canvas.style.touchAction = 'none';
    canvas.addEventListener('pointerdown', (event) => this.touchView(event), { signal });
    window.addEventListener('pointermove', (event) => this.move(event), { signal });
    window.addEventListener('pointerup', (event) => this.lift(event.pointerId), { signal });
    window.addEventListener('pointercancel', (event) => this.lift(event.pointerId), { signal });
    window.addEventListener('blur', () => this.liftAll(), { signal });
    signal.addEventListener('abort', () => this.overlay?.destroy());
    // A laptop with a touch screen, or a headset's browser, gets the overlay only when it is touched.
    const phone = matchMedia('(pointer: coarse) and (hover: none)').matches && !/Quest|VR/.test(navigator.userAgent);
    if (phone) this.showOverlay();
  }

  read(): void {
    if (!this.overlay) return;
    const { stage, settings } = this.context;
    const { intents } = stage;
    const { stick, swipe } = this;
    this.overlay.mirror(stage.preferences.leftHanded);
    if (addPush(intents, stick.right, -stick.down, settings.touch.deadZone)) intents.sprint ||= this.running;
    const rate = degreesPerPixel(settings) * settings.touch.lookFactor;
    addLook(stage, swipe.right * rate, swipe.down * rate);
    intents.zoom += swipe.zoom;
    intents.jump ||= this.jumped;
    swipe.right = swipe.down = swipe.zoom = 0;
    this.jumped = false;
  }

  private showOverlay(): void {
    const { stage, settings, signal } = this.context;
    stage.intents.device = 'touch';
    if (this.overlay) return;
    const overlay = new TouchOverlay(settings.touch.joystickRadius, stage.launch.hud === false);
    this.overlay = overlay;
    const grab = (event: PointerEvent): void => {
      this.stick.finger = event.pointerId;
      this.move(event);
    };
    overlay.joystick.addEventListener('pointerdown', grab, { signal });
    this.onPress(overlay.jump, () => {
      this.jumped = true;
    });
    this.onPress(overlay.run, () => {
      this.running = !this.running;
      overlay.showRunning(this.running);
    });
  }

  /** A second finger makes no click while the first is on the joystick; a screen reader makes nothing else. */
  private onPress(button: HTMLElement, act: () => void): void {
    const { signal } = this.context;
    button.addEventListener('pointerdown', act, { signal });
    button.addEventListener('click', (event) => event.detail === 0 && act(), { signal });
  }

  private touchView(event: PointerEvent): void {
    if (event.pointerType !== 'touch') return;
    this.showOverlay();
    this.fingers.set(event.pointerId, { x: event.clientX, y: event.clientY });
  }

  private move({ pointerId, clientX, clientY }: PointerEvent): void {
    if (pointerId === this.stick.finger) this.pushStick(clientX, clientY);
    const finger = this.fingers.get(pointerId);
    if (!finger) return;
    if (this.fingers.size === 1) {
      this.swipe.right += clientX - finger.x;
      this.swipe.down += clientY - finger.y;
    }
    const spread = this.spread();
    finger.x = clientX;
    finger.y = clientY;
    this.swipe.zoom += Math.log2(spread / this.spread());
  }

  private spread(): number {
    const [first, second] = this.fingers.values();
    return second ? Math.max(1, length2(first.x - second.x, first.y - second.y)) : 1;
  }

  private pushStick(x: number, y: number): void {
    if (!this.overlay) return;
    const { joystickRadius } = this.context.settings.touch;
    const ring = this.overlay.joystick.getBoundingClientRect();
    const right = x - (ring.left + ring.width / 2);
    const down = y - (ring.top + ring.height / 2);
    const travel = Math.max(joystickRadius, length2(right, down));
    this.stick.right = right / travel;
    this.stick.down = down / travel;
    this.overlay.moveKnob(this.stick.right * joystickRadius, this.stick.down * joystickRadius);
  }

  private lift(pointerId: number): void {
    this.fingers.delete(pointerId);
    if (pointerId !== this.stick.finger) return;
    this.stick.finger = -1;
    this.stick.right = this.stick.down = 0;
    this.overlay?.moveKnob(0, 0);
  }

  private liftAll(): void {
    this.fingers.clear();
    this.lift(this.stick.finger);
  }
}
