import { lerp } from '../../../core/math/scalar';
import { type Contour, glide } from '../../../engine/audio/contour';
import type { Patch } from '../../../engine/audio/patch';

const CRACK_CLOSENESS = 0.5;

/** An envelope that arrives in `attack` seconds, and has rolled away at `seconds`. */
function roll(attack: number, seconds: number): Contour {
  const fall = seconds - attack;
  return [
    [attack, 1],
    [attack + fall * 0.2, 0.55],
    [attack + fall * 0.55, 0.17],
    [seconds, 0],
  ];
}

/**
 * Crack, boom, body, echoes and sub-bass, for a strike from 0 (far) to 1 (close). A bolt is crooked and long, so its
 * sound arrives in lumps: every layer is shaken by ragged flutter.
 */
export function thunder(patch: Patch, closeness: number): void {
  if (closeness > CRACK_CLOSENESS) {
    patch
      .noise(0, 'white', patch.between(1.8, 2.3))
      .filter('highpass', 2000)
      .shake(1.3 * closeness, roll(0.003, 0.15), 120, 0.9);
    // The tearing that follows it.
    patch
      .noise(0, 'pink')
      .filter('bandpass', glide(2600, 500, 1), 0.5)
      .shake(1.5 * closeness, roll(0.02, 1.1), 35, 1);
    patch
      .noise(0, 'crackle', 0.4)
      .filter('lowpass', glide(5000, 600, 1.2))
      .shake(0.5 * closeness, roll(0.01, 1.3), 22, 0.9);
  }

  const attack = lerp(0.35, 0.02, closeness);
  patch
    .noise(patch.between(0, 0.25), 'white', patch.between(0.15, 0.25))
    .filter('lowpass', patch.between(120, 200), 1.2)
    .shake(1.7, roll(attack, 3.5), 9, 0.7);

  // The body reaches well above the boom, because it is all that a headset's speakers can give.
  patch
    .noise(0, 'white', patch.between(0.35, 0.5))
    .filter('bandpass', patch.between(180, 280), 0.5)
    .filter('lowpass', glide(lerp(900, 2600, closeness), 420, 2.5))
    .shake(lerp(6, 3.4, closeness), roll(attack, 2.5), 14, 0.9);

  // From far off, the echoes are nearly as strong as what comes straight.
  const echoLevel = lerp(6, 3.2, closeness);
  let at = 0.8;
  for (let echo = 0; at < 3.4; echo++) {
    patch
      .noise(at, 'white', patch.between(0.2, 0.35))
      .filter('bandpass', 330 * 0.87 ** echo, 0.9)
      .filter('lowpass', 800)
      .shake(echoLevel * 0.68 ** echo, roll(patch.between(0.08, 0.3), patch.between(1.5, 2.5)), 10, 0.85);
    at += patch.between(0.6, 1.4);
  }

  const tailSeconds = patch.between(6, 7.5);
  patch.tone(0.3, 'sine', glide(patch.between(35, 50), 20, tailSeconds)).shake(0.12, roll(0.4, tailSeconds), 5, 0.5);
}
