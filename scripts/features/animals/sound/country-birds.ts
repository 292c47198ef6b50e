// Birds that only regions have. Each takes the pitch that songs are built on, which is about 2,750 Hz.
import type { Patch } from '../../../engine/audio/patch';
import { type Note, scaled, sing } from './birdsong';

/** Two hollow notes a third apart, said three to five times. */
export function cuckoo(patch: Patch, hz: number): void {
  const high = 560 + hz / 25;
  const calls = Array.from({ length: Math.floor(patch.between(3, 6)) }, (_, call) => [
    { at: call * 1.05, seconds: 0.15, hz: scaled(high, [0.9, 1.04, 0.96]), level: 1 },
    { at: call * 1.05 + 0.3, seconds: 0.3, hz: scaled(high, [0.78, 0.8, 0.79]), level: 0.9 },
  ]);
  sing(patch, calls.flat(), 6);
}

/** A wood pigeon's five husky coos, with the stress on the second. */
export function dove(patch: Patch, hz: number): void {
  const coo = scaled(400 + hz / 28, [0.88, 1.03, 1, 0.93]);
  const rhythm = [0, 0.36, 0.98, 1.62, 1.94];
  const lengths = [0.2, 0.5, 0.38, 0.22, 0.26];
  const notes = rhythm.map((at, note) => ({ at, seconds: lengths[note], hz: coo, level: note === 1 ? 1.1 : 0.8 }));
  sing(patch, notes, 70);
}

/** A roll on a dead limb, which quickens as it dies away. */
export function woodpecker(patch: Patch, hz: number): void {
  const knocks = Math.floor(patch.between(13, 20));
  const envelope: [number, number][] = [];
  for (let knock = 0, at = 0.01; knock < knocks; at += 0.058 - 0.0009 * knock++) {
    const level = 1 - (0.75 * knock) / knocks;
    envelope.push([at, 0], [at + 0.002, level], [at + 0.012, 0.25 * level], [at + 0.03, 0]);
  }
  patch.tone(0, 'triangle', hz / 3.6).shape(0.45, envelope);
  patch
    .noise(0, 'white')
    .filter('bandpass', hz / 2.1, 3)
    .shape(1.3, envelope);
}

/** A handful of clear chimes, on a scale of five notes. */
export function bellbird(patch: Patch, hz: number): void {
  const steps = [1, 9 / 8, 5 / 4, 3 / 2, 5 / 3, 2];
  const chimes = Math.floor(patch.between(4, 7));
  for (let chime = 0, at = 0; chime < chimes; chime++, at += patch.between(0.16, 0.34)) {
    patch.tone(at, 'sine', 0.42 * hz * steps[Math.floor(patch.between(0, steps.length))]).strike(0.24, 0.008, 0.42);
  }
}

/** One long level whistle with a buzz in it, as a thrush of the deep woods gives, and then a thin spiral. */
export function thrush(patch: Patch, hz: number): void {
  const notes: Note[] = [{ at: 0, seconds: patch.between(0.6, 0.9), hz: scaled(hz, [0.8, 0.8, 0.8]), level: 0.9 }];
  for (let turn = 0; turn < 5; turn++) {
    const pitch = scaled(hz * (1.05 + 0.13 * turn), [1, 1.3, 0.95, 1.2]);
    notes.push({ at: 1 + turn * 0.15, seconds: 0.125, hz: pitch, level: 0.6 - 0.09 * turn });
  }
  sing(patch, notes, 35);
}

/** An unbroken stream of tiny notes, each said a few times over. */
export function lark(patch: Patch, hz: number): void {
  const notes: Note[] = [];
  for (let at = 0; at < 4; ) {
    const [seconds, slur] = [patch.between(0.04, 0.09), patch.between(0.75, 1.3)];
    const pitch = scaled(hz * patch.between(1.05, 1.65), [1, slur]);
    const level = 0.55 * Math.min(1, 0.3 + at, 4.2 - at);
    for (let again = patch.between(1, 4); again > 0; again--, at += seconds + 0.02)
      notes.push({ at, seconds, hz: pitch, level });
  }
  sing(patch, notes, 40);
}

/** Slow rising whistles, which hurry into a bubbling trill. */
export function curlew(patch: Patch, hz: number): void {
  const notes: Note[] = [];
  for (let note = 0, at = 0; note < 12; note++) {
    const seconds = Math.max(0.1, 0.7 * 0.66 ** note);
    const pitch = scaled((1150 + hz / 10) * (1 + 0.03 * note), [0.85, 0.9, 1.05, 1.4]);
    notes.push({ at, seconds, hz: pitch, level: Math.min(0.6 + 0.12 * note, 0.16 * (13 - note), 1) });
    at += 1.2 * seconds;
  }
  sing(patch, notes, 12);
}
