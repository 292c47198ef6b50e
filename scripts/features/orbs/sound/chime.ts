import { glide } from '../../../engine/audio/contour';
import type { Patch } from '../../../engine/audio/patch';

/** Two tones that each leap a fifth, and a shimmer. */
export function chime(patch: Patch, pitchHz: number): void {
  patch.tone(0, 'sine', glide(pitchHz, 1.5 * pitchHz, 0.08)).strike(0.24, 0.006, 0.8);
  patch.tone(0.08, 'sine', glide(2 * pitchHz, 3 * pitchHz, 0.08)).strike(0.13, 0.006, 0.9);
  // A twin a few hertz away makes the ring beat, as glass does.
  patch.tone(0.14, 'sine', 3 * pitchHz + 7).strike(0.04, 0.02, 1.1);
  patch.noise(0.04, 'crackle', 1.5).filter('bandpass', 6000, 6).strike(0.3, 0.04, 0.9);
}
