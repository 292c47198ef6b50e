import type { WeatherKind } from '../../weather/sim';
import type { Device, InputContext } from './device';

/** By `KeyboardEvent.code`, which names a key's place, whatever is printed on it. */
const KEYS = {
  ahead: ['KeyW', 'ArrowUp'],
  back: ['KeyS', 'ArrowDown'],
  left: ['KeyA', 'ArrowLeft'],
  right: ['KeyD', 'ArrowRight'],
  turnLeft: ['KeyQ'],
  turnRight: ['KeyE'],
  jump: ['Space'],
  sprint: ['ShiftLeft', 'ShiftRight'],
  earlier: ['BracketLeft'],
  later: ['BracketRight'],
};
const HELD_KEYS = new Set(Object.values(KEYS).flat());

const WEATHER_KEYS: Readonly<Record<string, WeatherKind | undefined>> = {
  Digit1: 'sunny',
  Digit2: 'cloudy',
  Digit3: 'rainy',
  Digit4: 'foggy',
  Digit5: 'snowy',
};

const TAKES_EVERY_KEY = 'input, textarea, select, [contenteditable], dialog, [role="dialog"]';
const TAKES_SPACE = 'button, summary, [role="button"]';

function isInside(event: Event, selector: string): boolean {
  const [target] = event.composedPath();
  return target instanceof Element && target.closest(selector) !== null;
}

export class Keyboard implements Device {
  private readonly held = new Set<string>();
  /** Presses are kept until they are read, so that one shorter than a frame still counts. */
  private jumped = false;
  private turnTaps = 0;
  private weather: WeatherKind | null = null;

  constructor(private readonly context: InputContext) {
    const { signal } = context;
    const releaseAll = (): void => this.held.clear();
    window.addEventListener('keydown', (event) => this.press(event), { signal });
    window.addEventListener('keyup', (event) => this.held.delete(event.code), { signal, capture: true });
    window.addEventListener('focusin', (event) => isInside(event, TAKES_EVERY_KEY) && releaseAll(), { signal });
    // After any of these, the page may never hear that a key has come up.
    for (const type of ['blur', 'contextmenu', 'visibilitychange'])
      window.addEventListener(type, releaseAll, { signal });
  }

  read(): void {
    const { stage, turning } = this.context;
    const { intents } = stage;
    intents.jump ||= this.jumped;
    intents.weather ??= this.weather;
    turning.taps += this.turnTaps;
    this.jumped = false;
    this.weather = null;
    this.turnTaps = 0;
    if (this.held.size === 0) return;
    intents.forward += this.down(KEYS.ahead) - this.down(KEYS.back);
    intents.strafe += this.down(KEYS.right) - this.down(KEYS.left);
    intents.scrubTime += this.down(KEYS.later) - this.down(KEYS.earlier);
    intents.sprint ||= this.down(KEYS.sprint) > 0;
    intents.jump ||= this.down(KEYS.jump) > 0;
    turning.push += this.down(KEYS.turnRight) - this.down(KEYS.turnLeft);
  }

  private down(codes: readonly string[]): number {
    for (let i = 0; i < codes.length; i++) if (this.held.has(codes[i])) return 1;
    return 0;
  }

  private press(event: KeyboardEvent): void {
    const { code } = event;
    // macOS sends no keyup for a key that is let go while Command is down.
    if (event.metaKey) this.held.clear();
    if (event.metaKey || event.ctrlKey || event.altKey || event.defaultPrevented) return;
    if (isInside(event, TAKES_EVERY_KEY) || (code === 'Space' && isInside(event, TAKES_SPACE))) return;
    const weather = WEATHER_KEYS[code];
    if (!weather && !HELD_KEYS.has(code)) return;
    event.preventDefault();
    this.context.stage.intents.device = 'keyboard';
    if (!weather) this.held.add(code);
    if (event.repeat) return;
    this.weather = weather ?? this.weather;
    this.jumped ||= KEYS.jump.includes(code);
    this.turnTaps += Number(KEYS.turnRight.includes(code)) - Number(KEYS.turnLeft.includes(code));
  }
}
