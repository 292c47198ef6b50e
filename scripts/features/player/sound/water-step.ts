import { curve, glide, swell } from '../../../engine/audio/contour';
import type { Patch } from '../../../engine/audio/patch';
import type { Footfall } from './footfall';

/** A slosh, the water closing again, and spray falling back. Bubbles are what tell the ear that it is liquid. */
export function waterStep(patch: Patch, { pitch, toeSeconds }: Footfall): void {
  patch
    .noise(0, 'pink')
    .filter('highpass', 250)
    .filter('bandpass', glide(900 * pitch, 400 * pitch, 0.4), 0.8)
    .shake(0.7, swell(0.035, 0.01, 0.12), 45, 0.7);
  patch.tone(0.02, 'sine', glide(230 * pitch, 480 * pitch, 0.09)).strike(0.1, 0.01, 0.13);

  const returnSeconds = toeSeconds + 0.025;
  patch
    .noise(returnSeconds, 'pink')
    .filter('bandpass', glide(700 * pitch, 1100 * pitch, 0.3), 0.9)
    .shake(0.36, swell(0.035, 0.03, 0.26), 35, 0.8);
  patch.noise(0.02, 'bubbles', pitch).shape(0.17, swell(0.06, 0.14, 0.36));
  patch
    .noise(0, 'white')
    .filter('bandpass', 2200 * pitch, 0.5)
    .shake(0.2, swell(0.025, 0.06, 0.2), 90, 0.9);
  patch.noise(0.15, 'bubbles', 2.1 * pitch).shape(0.06, curve(0.4, [0, 1, 0.6, 0.3, 0]));
}
