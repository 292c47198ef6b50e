import { curve, swell } from '../../../engine/audio/contour';
import type { Patch } from '../../../engine/audio/patch';
import type { Formant } from '../../../engine/audio/strand';

/** One to three caws. A crow's two voice boxes beat against each other, and its open beak rings near 1.5 kHz. */
export function caws(patch: Patch, count: number): void {
  const hz = patch.between(380, 500);
  let at = 0;
  for (let caw = 0; caw < count; caw++) {
    const seconds = patch.between(0.2, 0.25);
    const pitch = curve(seconds + 0.05, [0.85, 1, 0.98, 0.88, 0.6], hz * (1 - caw * 0.025));
    const beak: Formant[] = [
      [curve(seconds, [1100, 1450, 1400, 1050]), 3.5],
      [2500, 3],
    ];
    const envelope = swell(0.025, seconds - 0.07, 0.09);
    patch
      .tone(at, 'sawtooth', pitch)
      .waver(260, 110)
      .filter('highpass', 950)
      .throat(beak)
      .flutter(patch.between(62, 78), 0.7, 'evenly')
      .shape(0.22, envelope);
    patch
      .tone(
        at,
        'square',
        pitch.map(([time, value]) => [time, value * 1.01]),
      )
      .filter('bandpass', 600, 3)
      .shape(0.05, envelope);
    at += seconds + patch.between(0.14, 0.22);
  }
}
