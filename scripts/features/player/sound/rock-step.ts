import { glide, swell } from '../../../engine/audio/contour';
import type { Patch } from '../../../engine/audio/patch';
import type { Footfall } from './footfall';

/** Two hard taps, and grit scraping under the toe. */
export function rockStep(patch: Patch, { pitch, toeSeconds }: Footfall): void {
  patch.tone(0, 'sine', glide(160 * pitch, 55 * pitch, 0.04)).strike(0.14, 0.002, 0.07);
  patch
    .noise(0, 'pink')
    .filter('bandpass', 750 * pitch, 1.2)
    .strike(2.2, 0.001, 0.085);
  patch
    .noise(0, 'white')
    .filter('bandpass', 1800 * pitch, 2.2)
    .strike(2.7, 0.001, 0.07);

  patch.tone(toeSeconds, 'triangle', glide(280 * pitch, 90 * pitch, 0.03)).strike(0.11, 0.002, 0.05);
  patch
    .noise(toeSeconds, 'white')
    .filter('bandpass', 2500 * pitch, 1.8)
    .strike(1.8, 0.001, 0.075);
  patch.tone(toeSeconds, 'sine', 3200 * pitch).strike(0.04, 0.001, 0.04);
  patch
    .noise(toeSeconds, 'crackle', 1.4 * pitch)
    .filter('highpass', 2400)
    .shape(patch.between(0.04, 0.07), swell(0.015, 0.02, patch.between(0.06, 0.12)));
}
