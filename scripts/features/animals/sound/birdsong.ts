import type { Patch } from '../../../engine/audio/patch';
import { timbre } from '../../../engine/audio/patch';

/** A songbird's voice is close to a pure tone. */
const WHISTLE = timbre([1, 0.07, 0.03]);

export interface Note {
  at: number;
  seconds: number;
  /** The pitch through the note, at even steps. */
  hz: readonly number[];
  level: number;
}

/** A note's level, at even steps. */
const NOTE_SHAPE = [0, 0.9, 1, 0.55, 0];

/** Adds `values` to a contour, evenly spaced through a note. */
function lay(contour: [number, number][], note: Note, values: readonly number[], times: number): void {
  for (let step = 0; step < values.length; step++) {
    contour.push([note.at + (note.seconds * step) / (values.length - 1), values[step] * times]);
  }
}

/** One breath of song on one oscillator, whose pitch moves on to each note in the silence before it. */
export function sing(patch: Patch, notes: readonly Note[], burrCents: number): void {
  const pitch: [number, number][] = [];
  const envelope: [number, number][] = [];
  for (const note of notes) {
    lay(pitch, note, note.hz, 1);
    lay(envelope, note, NOTE_SHAPE, note.level);
  }
  patch.tone(0, WHISTLE, pitch).waver(patch.between(70, 130), burrCents, 'evenly').shake(0.21, envelope, 60, 0.3);
}

export function scaled(hz: number, factors: readonly number[]): number[] {
  return factors.map((factor) => factor * hz);
}

/** A quick rising flick, then a long sweet whistle that lifts and falls away. */
export function tweet(patch: Patch, hz: number): void {
  const lift = patch.between(1.15, 1.3);
  const whistle = scaled(hz, [1, lift * 0.97, lift, lift * 0.96, 1.05, 0.9]);
  const notes = [
    { at: 0, seconds: 0.06, hz: scaled(hz, [1, 1.2, 1.45, 1.3]), level: 0.55 },
    { at: 0.11, seconds: patch.between(0.2, 0.34), hz: whistle, level: 1 },
  ];
  sing(patch, notes, 14);
}

/** A tit's see-saw: a high chirp and a low one 0.15 s later, said two to four times. */
export function doubleChirp(patch: Patch, hz: number): void {
  const high = scaled(hz, [1.75, 1.5, 1.38, 1.4, 1.25]);
  const low = scaled(hz, [0.92, 1.08, 1.04, 0.98]);
  const period = patch.between(0.36, 0.44);
  const pairs = Array.from({ length: Math.floor(patch.between(2, 5)) }, (_, pair) => [
    { at: pair * period, seconds: 0.085, hz: high, level: pair === 0 ? 0.55 : 0.8 },
    { at: pair * period + 0.15, seconds: 0.11, hz: low, level: patch.between(0.75, 1) },
  ]);
  sing(patch, pairs.flat(), 25);
}

/** A finch's tumble: a run of down-slurs that swells, a warble of three to seven notes, and a flourish. */
export function trill(patch: Patch, hz: number): void {
  const notes: Note[] = [];
  let at = 0;
  const add = (seconds: number, pitches: readonly number[], level: number): void => {
    notes.push({ at, seconds, hz: pitches, level });
    at += seconds + 0.028;
  };
  const slurs = Math.floor(patch.between(4, 8));
  for (let i = 0; i < slurs; i++) add(0.05, scaled(hz * (1.5 - i * 0.03), [1.25, 1, 0.88]), 0.35 + (0.5 * i) / slurs);
  const warbles = Math.floor(patch.between(3, 8));
  for (let i = 0; i < warbles; i++) add(0.06, scaled(hz + Math.sin(i * 1.5) * 400, [0.9, 1.15, 1]), 0.95);
  add(0.17, scaled(hz, [1, 1.55, 1.35, 1.05, 0.85]), 1);
  sing(patch, notes, 45);
}
