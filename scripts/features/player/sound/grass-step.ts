import { glide, swell } from '../../../engine/audio/contour';
import type { Patch } from '../../../engine/audio/patch';
import type { Footfall } from './footfall';

export const SQUELCHING_WETNESS = 0.2;

/** A soft thud and a swish. The thud is mostly noise: a falling sine alone is a drum, and lost on small speakers. */
export function grassStep(patch: Patch, { pitch, toeSeconds, wetness }: Footfall): void {
  patch.tone(0, 'sine', glide(80 * pitch, 30 * pitch, 0.07)).strike(0.12, 0.005, 0.11);
  patch
    .noise(0, 'pink')
    .filter('bandpass', 300 * pitch, 0.8)
    .strike(1.95, 0.005, 0.13);

  patch.tone(toeSeconds, 'sine', glide(140 * pitch, 50 * pitch, 0.05)).strike(0.08, 0.004, 0.08);
  patch
    .noise(toeSeconds, 'pink')
    .filter('bandpass', 560 * pitch, 0.7)
    .strike(1.6, 0.005, 0.14);

  // Stems fold under the sole, then brush the boot as it rolls off.
  patch
    .noise(0, 'crackle', pitch)
    .filter('bandpass', glide(1900 * pitch, 3600 * pitch, 0.2), 0.5)
    .shape(patch.between(0.11, 0.16) * (1 - 0.5 * wetness), swell(0.02, 0.08, patch.between(0.12, 0.2)));
  patch
    .noise(0, 'white')
    .filter('bandpass', glide(900 * pitch, 3000 * pitch, 0.22), 0.4)
    .shape(0.1, swell(0.07, 0.03, 0.18));
  if (wetness > SQUELCHING_WETNESS)
    patch.noise(toeSeconds, 'bubbles', 1.7 * pitch).shape(0.07 * wetness, swell(0.03, 0.04, 0.12));
}
