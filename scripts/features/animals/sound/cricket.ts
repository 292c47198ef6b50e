import type { Span } from '../../../core/attributes';
import { lerp } from '../../../core/math/scalar';
import type { BedSound } from '../../../engine/audio/bed';
import type { Patch } from '../../../engine/audio/patch';

const DUTY = 0.45;

/** One chirp: a few strokes of the wing, of which the first is the weakest. */
export function cricketChirp(patch: Patch, hz: number, pulses: number, pulsesPerSecond: number): void {
  const envelope: [number, number][] = [];
  const stroke = DUTY / pulsesPerSecond;
  for (let pulse = 0; pulse < pulses; pulse++) {
    const at = pulse / pulsesPerSecond;
    const level = pulse === 0 ? 0.6 : patch.between(0.75, 1);
    envelope.push([at, 0], [at + stroke * 0.3, level], [at + stroke * 0.8, level * 0.8], [at + stroke * 1.3, 0]);
  }
  patch.tone(0, 'sine', hz).shape(0.115, envelope);
}

/** Hundreds more, too far off to tell apart: two narrow bands of noise that throb at different rates. */
export const cricketChorus: BedSound<Span> = (patch, ease) => {
  const bands = [0.3, 0.65].map((share) => {
    const filters = [0, 1].map(() => patch.filter('bandpass', 22, 4800));
    const strand = patch.wideNoise(0, 'white');
    for (const filter of filters) strand.via(filter);
    strand
      .flutter(lerp(12, 20, share), 0.7, 'evenly')
      .flutter(1.5, 0.5)
      .sustain(0.2);
    return { share, filters };
  });
  return (pitchHz) => {
    for (const { share, filters } of bands) {
      for (const filter of filters) ease(filter.frequency, lerp(pitchHz[0], pitchHz[1], share));
    }
  };
};
