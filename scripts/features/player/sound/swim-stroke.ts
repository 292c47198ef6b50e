import { curve, swell } from '../../../engine/audio/contour';
import type { Patch } from '../../../engine/audio/patch';

/** A hand slips in, pulls a long swirl of water past the ear, and comes out dripping. */
export function swimStroke(patch: Patch, pitch: number): void {
  const pullSeconds = patch.between(0.7, 0.95);
  patch
    .noise(0, 'white')
    .filter('bandpass', 1700 * pitch, 0.7)
    .shake(0.22, swell(0.04, 0.04, 0.2), 70, 0.8);
  patch
    .noise(0.05, 'pink')
    .filter('bandpass', curve(pullSeconds, [380, 760, 520, 320], pitch), 1.5)
    .shake(0.5, curve(pullSeconds, [0, 0.8, 1, 0.5, 0.15, 0]), 18, 0.7);
  patch.noise(0.05, 'bubbles', 0.75 * pitch).shape(0.2, curve(pullSeconds, [0, 0.7, 1, 0.6, 0.3, 0]));
  patch.noise(pullSeconds * 0.6, 'bubbles', 1.8 * pitch).shape(0.08, swell(0.1, 0.15, 0.35));
}
