import type { Contour } from '../../../engine/audio/contour';
import type { Patch } from '../../../engine/audio/patch';
import type { Formant } from '../../../engine/audio/strand';

/** The word as the mouth says it, moment by moment. */
const SPEECH = [
  // seconds, pitch, the first three formants, and how strongly it is voiced
  [0, 205, 600, 1750, 2550, 0], // h
  [0.08, 205, 590, 1780, 2550, 0],
  [0.11, 215, 580, 1760, 2550, 0.85], // e
  [0.19, 220, 560, 1560, 2600, 0.9],
  [0.24, 216, 350, 1080, 2850, 0.55], // l
  [0.3, 232, 340, 1040, 2850, 0.55],
  [0.34, 240, 550, 1130, 2550, 1], // o
  [0.46, 205, 530, 1020, 2450, 1],
  [0.58, 176, 440, 880, 2400, 0.9],
  [0.72, 174, 370, 790, 2350, 0.55], // w
  [0.82, 180, 340, 740, 2350, 0],
];

const BREATH: Contour = [
  [0.04, 0.8],
  [0.09, 1],
  [0.14, 0.2],
  [0.7, 0.15],
  [0.82, 0],
];

/** The rambler's sing-song "hello". The voice is low enough for its harmonics to trace the vowels. */
export function hello(patch: Patch): void {
  const pitch = patch.between(0.94, 1.06);
  const track = (column: number, times = 1): Contour => SPEECH.map((row) => [row[0], row[column] * times]);
  const mouth: Formant[] = [
    [track(2), 5],
    [track(3), 11],
    [track(4), 16],
    [3400, 14],
    [4300, 12],
    [5200, 8],
  ];
  patch
    .tone(0, 'sawtooth', track(1, pitch))
    .waver(28, 22)
    .filter('highpass', 450, 0.4)
    .throat(mouth)
    .shape(0.25, track(5));
  patch.noise(0, 'white').filter('highpass', 700).throat(mouth).shape(0.13, BREATH);
}
