import { curve, glide, swell } from '../../../engine/audio/contour';
import type { Patch } from '../../../engine/audio/patch';

/** The seconds that one wave takes to arrive, stand and draw back, and the lull that follows it. */
export interface Wave {
  readonly arrive: number;
  readonly stand: number;
  readonly recede: number;
  readonly gap: number;
}

/** One small wave on the shore. Its shape in time, and its bubbles, are what set it apart from wind. */
export function lap(patch: Patch, { arrive, stand, recede, gap }: Wave): void {
  const seconds = arrive + stand + recede;
  const size = patch.between(0.85, 1.15);
  patch
    .noise(0, 'white', 0.3)
    .filter('bandpass', curve(seconds, [280, 600, 400, 250], size), 2)
    .filter('lowpass', 900)
    .shake(0.55, swell(arrive, stand, recede), 16, 0.6);

  const breaks = arrive * 0.75;
  patch
    .noise(breaks, 'white', 0.4)
    .filter('bandpass', glide(600 * size, 1100 * size, 0.2), 3)
    .shake(0.45, swell(0.04, 0.03, 0.2), 50, 0.8);

  // Pockets of air close under the bank.
  for (let pocket = 0; pocket < 2; pocket++) {
    const hz = patch.between(240, 520);
    patch.tone(breaks + patch.between(0, 0.25), 'sine', glide(hz, hz * 1.8, 0.1)).strike(0.09, 0.008, 0.13);
  }
  patch.noise(0, 'bubbles', 0.8 * size).shape(0.16, swell(arrive, stand, recede));

  // It trickles back through the sand.
  patch.noise(breaks, 'bubbles', 1.9 * size).shape(0.075, swell(arrive - breaks + stand, recede * 0.3, recede * 0.7));
  patch
    .noise(breaks, 'white')
    .filter('bandpass', glide(2400, 4200, stand + recede), 0.8)
    .shake(0.07, swell(arrive - breaks, stand, recede), 60, 0.7);
  // A lake is never quite still, and dead silence between waves would sound like a switch.
  patch.noise(arrive, 'bubbles', 1.3 * size).shape(0.018, swell(stand + recede / 2, recede / 2 + gap, 0.6));
}
