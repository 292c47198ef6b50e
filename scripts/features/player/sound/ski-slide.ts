import { lerp } from '../../../core/math/scalar';
import type { BedSound } from '../../../engine/audio/bed';

/** Skis on snow: a hollow scrape that brightens with speed (from 0 to 1), and powder hissing off the edges. */
export const skiSlide: BedSound<number> = (patch, ease) => {
  const hollow = patch.filter('bandpass', 1.8);
  const dull = patch.filter('lowpass');
  patch.wideNoise(0, 'white', 0.35).via(hollow).via(dull).flutter(7, 0.3).sustain(0.55);
  const grains = patch.wideNoise(0, 'crackle', 0.8).filter('bandpass', 1900, 0.7).flutter(4, 0.5).sustain();
  const powder = patch.wideNoise(0, 'white').filter('bandpass', 4200, 0.7).flutter(2.5, 0.5).sustain();
  return (speed) => {
    ease(hollow.frequency, lerp(500, 1100, speed));
    ease(dull.frequency, lerp(1500, 2700, speed));
    ease(grains, lerp(0.08, 0.05, speed));
    ease(powder, 0.12 * speed);
  };
};
