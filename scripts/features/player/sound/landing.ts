import { glide, swell } from '../../../engine/audio/contour';
import type { Patch } from '../../../engine/audio/patch';
import type { Surface } from '../sim/player-state';
import type { Footfall } from './footfall';
import { grassStep } from './grass-step';
import { rockStep } from './rock-step';
import { snowStep } from './snow-step';
import { waterStep } from './water-step';

export const STEPS: Readonly<Record<Surface, (patch: Patch, footfall: Footfall) => void>> = {
  grass: grassStep,
  rock: rockStep,
  snow: snowStep,
  water: waterStep,
};

/** Both feet come down almost together, with the body's weight behind them. */
export function landing(patch: Patch, surface: Surface, { pitch, wetness }: Footfall): void {
  STEPS[surface](patch, { pitch: pitch * 0.8, toeSeconds: patch.between(0.02, 0.035), wetness });
  if (surface === 'water') {
    patch
      .noise(0, 'white')
      .filter('bandpass', 2600, 0.5)
      .shake(0.22, swell(0.02, 0.1, 0.6), 70, 0.8);
    patch.noise(0.05, 'bubbles', 0.7 * pitch).shape(0.18, swell(0.08, 0.25, 0.7));
    return;
  }
  patch.tone(0, 'sine', glide(95 * pitch, 38 * pitch, 0.12)).strike(0.14, 0.006, 0.22);
  patch.noise(0, 'pink').filter('bandpass', 240, 0.9).strike(1.3, 0.008, 0.26);
  // Clothes settle.
  patch
    .noise(0.03, 'white')
    .filter('bandpass', 2200, 0.6)
    .shape(0.04, swell(0.04, 0.03, 0.2));
}
