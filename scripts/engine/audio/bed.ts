import type { Point } from '../../core/math/vector';
import type { Channel, Mixer } from './mixer';
import type { Patch } from './patch';
import type { Voice } from './voices';

const INAUDIBLE = 0.003;
const FADE_OUT_EASES = 7;

/** Eases a parameter of a running sound towards a value. */
export type Ease = (param: AudioParam, value: number) => void;

/** A sound that goes on: it strings its nodes on the patch, and returns what steers them. */
export type BedSound<Controls> = (patch: Patch, ease: Ease) => (controls: Controls) => void;

/** Runs a lasting sound while it can be heard, and holds no nodes while it cannot. */
export class Bed<Controls> {
  private voice: Voice | null = null;
  private steer: ((controls: Controls) => void) | null = null;
  private readonly targets = new Map<AudioParam, number>();

  constructor(
    private readonly mixer: Mixer,
    private readonly channel: Channel,
    private readonly sound: BedSound<Controls>,
    private readonly easeSeconds: number,
  ) {}

  /** Call a few times a second. */
  set(volume: number, controls: Controls, position?: Point): void {
    if (volume < INAUDIBLE || !this.mixer.hears(this.channel)) {
      this.stop();
      return;
    }
    // A voice that is fading was taken for a more important sound.
    if (!this.voice || this.voice.fading) {
      this.voice = this.mixer.open(this.channel, { volume, position });
      if (!this.voice) return;
      this.targets.clear();
      this.voice.level.value = 0;
      this.steer = this.sound(this.voice.patch, this.ease);
    }
    if (position) this.mixer.move(this.voice, position);
    this.ease(this.voice.level, volume);
    this.steer?.(controls);
  }

  stop(): void {
    if (this.voice && !this.voice.fading) this.mixer.fade(this.voice, this.easeSeconds * FADE_OUT_EASES);
    this.voice = null;
  }

  private readonly ease: Ease = (param, value) => {
    const target = this.targets.get(param);
    if (target !== undefined && Math.abs(value - target) <= 0.01 * target) return;
    this.targets.set(param, value);
    const start = Math.max(this.mixer.context.currentTime, this.voice?.patch.startSeconds ?? 0);
    param.setTargetAtTime(value, start, this.easeSeconds);
  };
}
