import type { AppBase } from 'playcanvas';
import { seededRandom } from '../../core/math/random';
import type { Stage } from '../../core/stage';
import { Mixer } from './mixer';
import { TIMBRES, waveOf } from './patch';
import { SAMPLE_RATE, TEXTURE_NAMES, texture, WIDE_TEXTURE_NAMES, wideTexture } from './textures';

const GESTURES = ['pointerdown', 'pointerup', 'touchend', 'click', 'keydown'];
const HEADSET_EVENTS = ['start', 'end', 'visibility:change'];
/** Long enough for the master level to have eased to nothing before the device is stopped. */
const MUTE_FADE_SECONDS = 0.5;

/** The audio device. It runs from the first gesture on, whenever the forest is in view and not muted. */
export class Speakers {
  readonly mixer: Mixer;
  private readonly listening = new AbortController();
  private gestured = navigator.userActivation?.hasBeenActive ?? false;
  private warm = false;
  private playing = false;
  private mutedSeconds = 0;

  /** Null where the browser has no Web Audio or cannot open a device. */
  static open(app: AppBase, stage: Stage): Speakers | null {
    let context: AudioContext;
    try {
      context = new AudioContext({ latencyHint: 'balanced', sampleRate: SAMPLE_RATE });
    } catch (error) {
      console.warn(`The forest will be silent, because sound could not start. ${error}`);
      return null;
    }
    return new Speakers(app, stage, context);
  }

  private constructor(
    private readonly app: AppBase,
    stage: Stage,
    private readonly context: AudioContext,
  ) {
    this.mixer = new Mixer(context, stage, seededRandom(Date.now()));
    this.mixer.running = false;
    stage.loading.doLast(() => this.warmUp());

    const options = { capture: true, passive: true, signal: this.listening.signal };
    for (const name of GESTURES) window.addEventListener(name, this.onGesture, options);
    document.addEventListener('visibilitychange', this.settle, options);
    context.addEventListener('statechange', this.settle, options);
    for (const name of HEADSET_EVENTS) app.xr?.on(name, this.settle);
    // In a headset the page hears no clicks, but a trigger or a pinch counts as a gesture.
    app.xr?.input.on('select', this.onGesture);
    app.on('update', this.update);
    this.settle();
  }

  destroy(): void {
    const { app } = this;
    this.listening.abort();
    for (const name of HEADSET_EVENTS) app.xr?.off(name, this.settle);
    app.xr?.input.off('select', this.onGesture);
    app.off('update', this.update);
    this.mixer.running = false;
    this.context.close().catch(() => {});
  }

  private get inView(): boolean {
    // Some browsers call the page hidden for as long as a headset shows it.
    const { xr } = this.app;
    return xr?.active ? xr.visibilityState !== 'hidden' : !document.hidden;
  }

  /** Does what would otherwise make a long frame the first time that a sound needs it. */
  private warmUp(): void {
    const { context } = this;
    if (this.listening.signal.aborted) return;
    this.warm = true;
    this.mixer.warmUp();
    for (const name of TEXTURE_NAMES) texture(context, name);
    for (const name of WIDE_TEXTURE_NAMES) wideTexture(context, name);
    for (const type of ['sine', 'square', 'sawtooth', 'triangle'] as const) context.createOscillator().type = type;
    for (const harmonics of TIMBRES) waveOf(context, harmonics);
  }

  private readonly onGesture = (): void => {
    this.gestured = true;
    this.settle();
  };

  /** Starts or stops the device. A start that the system refuses is tried again at the next gesture. */
  private readonly settle = (): void => {
    const { context } = this;
    const wanted = this.gestured && this.inView && this.mutedSeconds < MUTE_FADE_SECONDS;
    if (wanted) context.resume().catch(() => {});
    else if (context.state === 'running') context.suspend().catch(() => {});
    this.playing = wanted && context.state === 'running';
    if (!this.playing) this.mixer.running = false;
  };

  private readonly update = (dt: number): void => {
    const { mixer } = this;
    const rested = this.mutedSeconds >= MUTE_FADE_SECONDS;
    this.mutedSeconds = mixer.muted ? this.mutedSeconds + dt : 0;
    if (rested !== this.mutedSeconds >= MUTE_FADE_SECONDS) this.settle();
    mixer.running = this.playing && this.warm;
    mixer.update(dt);
  };
}
