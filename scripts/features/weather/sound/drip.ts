import { glide } from '../../../engine/audio/contour';
import type { Patch } from '../../../engine/audio/patch';

/** A drop on a leaf falls in pitch as the leaf gives. It dies too fast to be taken for a bird. */
function tap(patch: Patch, at: number, hz: number, level: number): void {
  const seconds = patch.between(0.06, 0.12);
  patch.tone(at, 'sine', glide(hz, hz / 2, seconds)).strike(level, 0.001, seconds * 0.6);
}

/** One drop, two in quick succession, or a splash. */
export function drip(patch: Patch): void {
  const kind = patch.random();
  const hz = patch.between(2000, 5000);
  if (kind < 0.7) tap(patch, 0, hz, 0.34);
  if (kind < 0.3) tap(patch, patch.between(0.04, 0.07), hz * patch.between(0.75, 0.9), 0.2);
  if (kind >= 0.7) {
    patch
      .noise(0, 'white')
      .filter('bandpass', patch.between(3000, 6000), patch.between(1.5, 2.5))
      .strike(1.8, 0.002, patch.between(0.04, 0.1));
  }
}
