import { curve, swell } from '../../../engine/audio/contour';
import type { Patch } from '../../../engine/audio/patch';

/** A spit and a hiss through bared teeth, over a rasping "rrow" as the jaw opens and shuts. */
export function lionSnarl(patch: Patch): void {
  const seconds = patch.between(0.7, 0.9);
  patch
    .noise(0, 'white')
    .filter('bandpass', curve(seconds, [1800, 2700, 2200, 1500]), 0.8)
    .filter('highpass', 800)
    .filter('lowpass', 6000)
    .flutter(42, 0.5, 'evenly')
    .shape(0.6, swell(0.05, 0.15, seconds - 0.2));
  patch
    .tone(0.02, 'sawtooth', curve(seconds, [120, 205, 180, 140, 100], patch.between(0.92, 1.08)))
    .waver(6, 200, 'evenly')
    .waver(220, 260)
    .filter('highpass', 550)
    .throat([
      [curve(seconds, [480, 900, 780, 420]), 4],
      [curve(seconds, [1500, 1900, 1450, 950]), 6],
      [2900, 7],
    ])
    .flutter(31, 0.7, 'evenly')
    .shape(0.17, swell(0.1, seconds - 0.35, 0.25));
}
