import { type Patch, RING_SECONDS } from './patch';
import type { Reverb } from './reverb';

const STEAL_SECONDS = 0.04;
const LEAST_STEPS_A_FRAME = 2;

export interface Voice {
  readonly patch: Patch;
  readonly level: AudioParam;
  readonly priority: number;
  readonly placed: boolean;
  readonly panner?: PannerNode;
  readonly reverb: Reverb | null;
  fading: boolean;
}

/** The sounds that are playing. It keeps them under their caps, and releases each when it has ended. */
export class Voices {
  /** How many have a panner, counting those that are fading. */
  placedCount = 0;
  private readonly playing: Voice[] = [];

  add(voice: Voice): void {
    this.playing.push(voice);
    if (voice.placed) this.placedCount++;
  }

  /** Whether one more fits under `cap`. If need be, the oldest of the least important sounds gives way to it. */
  makeRoom(priority: number, cap: number, placedOnly: boolean, nowSeconds: number): boolean {
    let count = 0;
    let weakest: Voice | null = null;
    for (const voice of this.playing) {
      if (voice.fading || (placedOnly && !voice.placed)) continue;
      count++;
      if (voice.priority < (weakest?.priority ?? priority)) weakest = voice;
    }
    if (count < cap) return true;
    if (weakest) this.fade(weakest, nowSeconds, STEAL_SECONDS);
    return weakest !== null;
  }

  fade(voice: Voice, nowSeconds: number, seconds: number): void {
    voice.fading = true;
    voice.level.setTargetAtTime(0, nowSeconds, seconds / 7);
    voice.patch.endSeconds = nowSeconds + seconds;
  }

  /** Shares what is left of each sound's wiring among the frames that will come `leadSeconds` before its start. */
  wire(nowSeconds: number, leadSeconds: number, frameSeconds: number): void {
    for (let i = 0; i < this.playing.length; i++) {
      const voice = this.playing[i];
      const { patch } = voice;
      if (patch.stepsLeft === 0 || voice.fading) continue;
      const untilStart = patch.startSeconds - nowSeconds;
      const frames = 1 + Math.max(0, Math.floor((untilStart - leadSeconds) / frameSeconds) || 0);
      // After a stall it would begin in the middle, with a click.
      if (untilStart < 0) this.fade(voice, nowSeconds, STEAL_SECONDS);
      else patch.wire(Math.max(LEAST_STEPS_A_FRAME, Math.ceil(patch.stepsLeft / frames)));
    }
  }

  releaseEnded(nowSeconds: number): void {
    let kept = 0;
    for (let i = 0; i < this.playing.length; i++) {
      const voice = this.playing[i];
      if (nowSeconds > voice.patch.endSeconds + RING_SECONDS) {
        voice.patch.release(voice.fading);
        if (voice.placed) this.placedCount--;
      } else {
        voice.reverb?.ringFor(voice.patch.endSeconds);
        this.playing[kept++] = voice;
      }
    }
    this.playing.length = kept;
  }

  fadePlaced(nowSeconds: number): void {
    for (const voice of this.playing) if (voice.placed && !voice.fading) this.fade(voice, nowSeconds, STEAL_SECONDS);
  }
}
