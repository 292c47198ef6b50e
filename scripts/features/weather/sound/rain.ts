import { TAU } from '../../../core/math/scalar';
import type { BedSound } from '../../../engine/audio/bed';

export interface RainControls {
  intensity: number;
  /** From 0 under open sky to 1 under thick leaves. */
  shelter: number;
  /** From 0 in the open to 1 under a roof. */
  roof?: number;
}

const OPEN_HZ = 14000;
const SHELTERED_HZ = 2200;
const INDOOR_HZ = 900;

/** Wash, body, patter and sizzle. A drizzle is all patter; the wash and the sizzle come with a downpour. */
export const rain: BedSound<RainControls> = (patch, ease) => {
  const muffle = patch.through(patch.filter('lowpass', 0.6, OPEN_HZ));
  const wash = patch.wideNoise(0, 'white', 0.6).filter('bandpass', 800, 0.4).sustain();
  const body = patch.wideNoise(0, 'drops', 0.62).filter('bandpass', 1600, 0.5).sustain();
  // Its loud drops could be learnt by heart, if they came round at a steady pace.
  const patter = patch.wideNoise(0, 'drops', 1.2).waver(0.3, 150).filter('bandpass', 3200, 0.6).sustain();
  const sizzle = patch.wideNoise(0, 'white').filter('highpass', 6000, 0.5).sustain();
  const drumming = patch.wideNoise(0, 'drops', 0.35).filter('bandpass', 320, 0.9).sustain();
  const squall = (hz: number): number => 1 + 0.35 * Math.sin(TAU * hz * patch.context.currentTime);
  return ({ intensity, shelter, roof = 0 }) => {
    ease(wash, 0.26 * intensity * intensity);
    ease(body, 0.1 * intensity * squall(0.15));
    ease(patter, 0.11 * intensity);
    ease(sizzle, 0.05 * intensity * intensity * squall(0.22));
    ease(drumming, 0.2 * intensity * roof);
    const outdoorHz = OPEN_HZ * (SHELTERED_HZ / OPEN_HZ) ** shelter;
    ease(muffle.frequency, outdoorHz * (INDOOR_HZ / outdoorHz) ** roof);
  };
};
