import type { Span } from '../../../core/attributes';
import { lerp, ramp } from '../../../core/math/scalar';
import type { BedSound } from '../../../engine/audio/bed';

export interface WindControls {
  /** From 0 in still air to 1 in a storm's gust. */
  force: number;
  pitchHz: Span;
}

const RUSH_LEVEL = 0.42;

/** A broad rush that rises in pitch as it blows harder. Only a strong wind has the edge and the moan. */
export const wind: BedSound<WindControls> = (patch, ease) => {
  const rush = patch.filter('bandpass', 0.5);
  const edge = patch.filter('lowpass', 1.1);
  const moan = patch.filter('bandpass', 20);
  const rushing = patch.wideNoise(0, 'pink', 0.7).filter('highpass', 160).via(rush).via(edge).sustain(RUSH_LEVEL);
  const moaning = patch.wideNoise(0, 'white', 0.5).via(moan).sustain();
  return ({ force, pitchHz }) => {
    const hz = lerp(pitchHz[0], pitchHz[1], Math.sqrt(force));
    ease(rush.frequency, hz);
    ease(edge.frequency, hz * lerp(2.2, 4.5, force));
    ease(moan.frequency, hz * lerp(0.8, 1.4, force));
    // Easing from one chance level to the next makes a slow flutter.
    ease(rushing, RUSH_LEVEL * patch.between(0.6, 1.4));
    ease(moaning, 1.3 * ramp(0.4, 1, force) * patch.between(0, 2));
  };
};
