import { lerp } from '../../../core/math/scalar';
import type { BedSound } from '../../../engine/audio/bed';
import { curve } from '../../../engine/audio/contour';
import type { Patch } from '../../../engine/audio/patch';

/** One to three croaks, each a rattle of pulses that rings in the throat. */
export function croak(patch: Patch, pitch: number): void {
  const croaks = Math.floor(patch.between(1, 4));
  for (let at = 0, said = 0; said < croaks; said++, at += patch.between(0.36, 0.44)) {
    const seconds = patch.between(0.18, 0.27);
    patch
      .tone(at, 'sawtooth', curve(seconds, [190, 240, 225], pitch))
      .filter('bandpass', curve(seconds, [800, 1300, 1150], pitch), 4)
      .flutter(patch.between(26, 34), 0.95, 'evenly')
      .shape(0.7, curve(seconds, [0, 0.7, 1, 0.9, 0]));
  }
}

/** A bee that comes, passes and goes, a little lower in pitch. */
export function bee(patch: Patch, hz: number): void {
  const seconds = patch.between(2, 3.5);
  patch
    .tone(0, 'sawtooth', curve(seconds, [1.03, 1.04, 1, 0.95, 0.96], hz))
    .waver(5, 60)
    .filter('lowpass', 1500)
    .shape(0.07, curve(seconds, [0, 0.2, 0.6, 1, 0.5, 0.15, 0]));
}

/** A dry buzz, which swells and slackens. */
export const cicadas: BedSound<null> = (patch) => {
  for (const [hz, pulses] of [
    [5600, 92],
    [7100, 13],
  ])
    patch
      .wideNoise(0, 'white')
      .filter('bandpass', hz, 9)
      .flutter(pulses, 0.8, 'evenly')
      .flutter(0.4, 0.7)
      .sustain(0.13);
  return () => {};
};

/** Leaves patter, and brighten as the wind's force rises from 0 to 1. */
export const rustle: BedSound<number> = (patch, ease) => {
  const band = patch.filter('bandpass', 0.7);
  patch.wideNoise(0, 'pink').filter('highpass', 1200).via(band).flutter(14, 0.55).flutter(0.6, 0.5).sustain(0.36);
  return (force) => ease(band.frequency, lerp(2800, 4600, force));
};

/** Needles make a smooth, far hush, like surf. */
export const sough: BedSound<number> = (patch, ease) => {
  const band = patch.filter('bandpass', 1.3);
  patch.wideNoise(0, 'pink', 0.85).via(band).flutter(0.25, 0.6).sustain(0.42);
  return (force) => ease(band.frequency, lerp(850, 1600, force));
};
