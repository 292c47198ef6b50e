import type { BedSound } from '../../../engine/audio/bed';
import type { Channel } from '../../../engine/audio/mixer';

export const CRACKLE: Channel = { bus: 'ambience', priority: 5, carry: 0.25 };

/** The soft roar of the flames, the hiss of sap, and wood that ticks and snaps. Embers only tick. */
export const crackle: BedSound<{ flames: number }> = (patch, ease) => {
  const roar = patch.noise(0, 'pink').filter('lowpass', 420, 0.6).flutter(6, 0.55).sustain();
  const hiss = patch.noise(0, 'crackle', 0.8).filter('highpass', 2200, 0.5).flutter(1.7, 0.8).sustain();
  // Two turns of one loop at unsteady speeds never meet in the same way twice.
  const ticks = patch.noise(0, 'snaps', 1.13).waver(0.4, 300).sustain();
  const snaps = patch.noise(0, 'snaps', 0.61).waver(0.23, 400).flutter(0.9, 0.6).sustain();
  return ({ flames }) => {
    ease(roar, 0.28 * flames);
    ease(hiss, 0.04 + 0.08 * flames);
    ease(ticks, 0.045 + 0.03 * flames);
    ease(snaps, 0.02 + 0.035 * flames);
  };
};
