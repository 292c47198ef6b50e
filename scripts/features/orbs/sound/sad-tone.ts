import { glide, swell } from '../../../engine/audio/contour';
import type { Patch } from '../../../engine/audio/patch';

/** A sigh from 440 Hz down to 330. A faint octave carries it on small speakers. */
export function sadTone(patch: Patch): void {
  const envelope = swell(0.03, 0.27, 0.25);
  patch.tone(0, 'sine', glide(440, 330, 0.3)).shape(0.09, envelope);
  patch.tone(0, 'sine', glide(880, 660, 0.3)).shape(0.02, envelope);
}
