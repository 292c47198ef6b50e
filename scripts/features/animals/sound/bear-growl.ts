import { curve, swell } from '../../../engine/audio/contour';
import type { Patch } from '../../../engine/audio/patch';
import type { Formant } from '../../../engine/audio/strand';

/** Breath and fluttering vocal cords in a long throat. Bare bass would sound comic, so it is filtered out. */
export function bearGrowl(patch: Patch): void {
  const seconds = patch.between(1, 1.3);
  const flutterHz = patch.between(8, 14);
  const throat: Formant[] = [
    [curve(seconds, [300, 450, 430, 280]), 3],
    [curve(seconds, [700, 920, 880, 660]), 5],
    [1500, 7],
    [2200, 8],
  ];
  patch
    .tone(0.05, 'square', curve(seconds, [68, 88, 85, 80, 58]))
    .waver(flutterHz * 2, 200)
    .flutter(240, 0.9)
    .filter('highpass', 250)
    .throat(throat)
    .flutter(flutterHz * 2, 0.6)
    .shape(0.07, swell(0.15, seconds - 0.5, 0.3));
  patch
    .noise(0, 'white')
    .filter('highpass', 250)
    .throat(throat)
    .flutter(flutterHz * 3, 0.75, 'evenly')
    .shape(0.42, swell(0.2, seconds - 0.5, 0.3));
  // The rasp of air over the teeth.
  patch
    .noise(0, 'pink')
    .filter('bandpass', curve(seconds, [1300, 2000, 1800, 1200]), 1.4)
    .flutter(flutterHz * 3, 0.8, 'evenly')
    .flutter(flutterHz * 2, 0.5)
    .shape(0.26, swell(0.25, seconds - 0.55, 0.3));
  // A huff through the nose ends it.
  patch
    .noise(seconds - 0.1, 'pink')
    .filter('bandpass', curve(0.35, [1100, 600]), 1)
    .shape(0.35, swell(0.04, 0.05, 0.28));
}
