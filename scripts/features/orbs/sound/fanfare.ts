import type { Patch } from '../../../engine/audio/patch';

const NOTES_HZ = [660, 830, 990, 1320];
const SPACING_SECONDS = 0.09;

/** A major arpeggio on small bells, whose top note rings on in a sparkle. */
export function fanfare(patch: Patch): void {
  for (const [index, hz] of NOTES_HZ.entries()) {
    const at = index * SPACING_SECONDS;
    const seconds = index === NOTES_HZ.length - 1 ? 2 : 1.1;
    patch.tone(at, 'sine', hz).strike(0.13, 0.006, seconds);
    patch.tone(at, 'sine', hz * 2.005).strike(0.04, 0.004, seconds * 0.7);
    patch.tone(at, 'sine', hz * 4).strike(0.02, 0.002, 0.2);
  }
  patch.wideNoise(0.2, 'crackle', 1.8).filter('bandpass', 8000, 5).strike(0.25, 0.1, 1.6);
}
