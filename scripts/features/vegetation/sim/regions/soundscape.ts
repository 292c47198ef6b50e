import { settingsFrom } from '../../../../core/attributes';
import { BIRDS, type Region, soundAttributes } from '../../region-attributes';

type Sound = Region['sound'];
type Level = Exclude<keyof Sound, 'birds'>;

/** What the regions round the player say should be heard. `birds` holds a weight for each of `BIRDS`. */
export type Soundscape = Record<Level, number> & { readonly birds: number[] };

const USUAL = [{ sound: settingsFrom(soundAttributes) }];
const LEVELS = Object.keys(soundAttributes).filter((name) => name !== 'birds') as Level[];

/** Blends the sound of `regions` by their `shares`. With neither, it gives that of a land that has no regions. */
export function blendSoundscape(
  out: Soundscape,
  regions: readonly { sound: Sound }[] = USUAL,
  shares: ArrayLike<number> = [1],
): Soundscape {
  out.birds.fill(0);
  for (const level of LEVELS) out[level] = 0;
  for (let index = 0; index < regions.length; index++) {
    const { sound } = regions[index];
    for (const level of LEVELS) out[level] += shares[index] * sound[level];
    for (const bird of sound.birds) out.birds[BIRDS.indexOf(bird)] += shares[index] / sound.birds.length;
  }
  return out;
}

export function createSoundscape(): Soundscape {
  return blendSoundscape({ birds: BIRDS.map(() => 0) } as Soundscape);
}
