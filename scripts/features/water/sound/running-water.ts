import { lerp } from '../../../core/math/scalar';
import type { BedSound } from '../../../engine/audio/bed';
import type { Heard } from '../sim/river-hearing';

const CLEAR_HZ = 12000;
/** Air and leaves take the hiss first. Over this distance they halve the highest pitch that is left. */
const DULLING_METRES = 28;
/** Water is first heard from afar, so each sound starts dull. */
const FIRST_HEARD_HZ = 1000;

const dulled = (metres: number): number => CLEAR_HZ / (1 + metres / DULLING_METRES);

/**
 * A trickle is single bubbles, each with a pitch. As the water quickens they crowd together into a rush, and a deep
 * river's are larger and lower. If it `surrounds` the head, its rush is different in each ear.
 */
export function stream(surrounds: boolean): BedSound<Heard> {
  return (patch, ease) => {
    const air = patch.through(patch.filter('lowpass', 0.6, FIRST_HEARD_HZ));
    const noise = surrounds ? patch.wideNoise(0, 'pink') : patch.noise(0, 'pink');
    const pitch = patch.filter('bandpass', 0.45, 1200);
    const rush = noise.via(pitch).flutter(5, 0.2).sustain();
    // They waver, or their loop could be learnt by heart.
    const tinkle = patch.noise(0, 'bubbles', 1.45).waver(0.7, 300).flutter(3, 0.5).sustain();
    const gurgle = patch.noise(0, 'bubbles', 0.7).waver(0.45, 350).flutter(2, 0.6).sustain();
    return (heard) => {
      ease(rush, lerp(0.3, 1.5, heard.rush));
      ease(tinkle, lerp(0.6, 0.2, heard.rush) * (1 - 0.5 * heard.bulk));
      ease(gurgle, lerp(0.5, 0.3, heard.rush) * (0.5 + 0.5 * heard.bulk));
      ease(pitch.frequency, lerp(1700, 850, heard.bulk));
      ease(air.frequency, dulled(heard.metres));
    };
  };
}

/** The thunder of the plunge pool, the roar of the falling water, and the hiss and patter of its spray. */
export const roar: BedSound<Heard> = (patch, ease) => {
  const air = patch.through(patch.filter('lowpass', 0.6, FIRST_HEARD_HZ));
  const thunder = patch.noise(0, 'pink', 0.6).filter('bandpass', 170, 0.7).flutter(7, 0.45).sustain();
  patch.noise(0, 'pink').filter('bandpass', 650, 0.4).flutter(1.1, 0.18).sustain(1.1);
  const hiss = patch.noise(0, 'white').filter('bandpass', 3600, 0.5).flutter(2.3, 0.3).sustain();
  const patter = patch.noise(0, 'drops', 0.8).waver(0.4, 200).sustain();
  return ({ bulk, metres }) => {
    ease(thunder, lerp(0.2, 1.2, bulk));
    ease(hiss, lerp(0.4, 0.3, bulk));
    ease(patter, 0.3 / (1 + metres / 15));
    ease(air.frequency, dulled(metres));
  };
};
