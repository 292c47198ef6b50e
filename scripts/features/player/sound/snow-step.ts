import { curve, glide, swell } from '../../../engine/audio/contour';
import type { Patch } from '../../../engine/audio/patch';
import type { Footfall } from './footfall';

/** The crust breaks under the heel, then the toe packs the snow down, which sticks and slips with a creak. */
export function snowStep(patch: Patch, { pitch, toeSeconds }: Footfall): void {
  patch.tone(0, 'sine', glide(100 * pitch, 40 * pitch, 0.06)).strike(0.09, 0.006, 0.1);
  patch
    .noise(0, 'crackle', patch.between(0.5, 0.65) * pitch)
    .filter('bandpass', 1500 * pitch, 0.6)
    .shape(0.36, swell(0.008, 0.015, 0.05));

  for (const at of [0, toeSeconds])
    patch
      .noise(at, 'pink')
      .filter('bandpass', 260 * pitch, 1.2)
      .strike(1.1, 0.005, 0.11);

  const packSeconds = patch.between(0.17, 0.24);
  patch
    .noise(toeSeconds, 'crackle', patch.between(0.35, 0.5) * pitch)
    .filter('bandpass', glide(1200 * pitch, 600 * pitch, packSeconds), 1.2)
    .shape(0.4, swell(0.01, packSeconds * 0.4, packSeconds * 0.6));
  patch
    .tone(toeSeconds, 'sawtooth', glide(95 * pitch, 42 * pitch, packSeconds))
    .waver(110, 900)
    .filter('highpass', 500)
    .filter('bandpass', glide(1000 * pitch, 720 * pitch, packSeconds), 4)
    .shape(0.6, curve(packSeconds, [0, 0.5, 1, 0.8, 0]));

  patch
    .noise(0, 'crackle', 1.3 * pitch)
    .filter('bandpass', glide(3500 * pitch, 1800 * pitch, 0.25), 0.5)
    .shape(0.08, swell(0.03, 0.12, 0.14));
}
