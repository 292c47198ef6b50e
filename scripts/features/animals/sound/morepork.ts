import { type Contour, curve } from '../../../engine/audio/contour';
import type { Patch } from '../../../engine/audio/patch';
import { timbre } from '../../../engine/audio/patch';

const HOOT = timbre([1, 0.2, 0.09, 0.025]);

/** A hoot with a burr in it, and breath at the same pitch. */
function note(patch: Patch, at: number, hz: Contour, envelope: Contour, burr: number): void {
  patch.tone(at, HOOT, hz).waver(180, 45).flutter(patch.between(52, 62), burr, 'evenly').shape(0.31, envelope);
  patch.noise(at, 'pink').filter('bandpass', hz, 5).shape(0.75, envelope);
}

/** "More-pork": an arched note, a short rest, and a lower, hoarser one that is clipped off. */
export function morepork(patch: Patch, pitch: number): void {
  const more = patch.between(0.22, 0.25);
  const pork = patch.between(0.19, 0.22);
  note(patch, 0, curve(more, [740, 920, 960, 950, 900, 790], pitch), curve(more, [0, 0.7, 1, 1, 0.85, 0.4, 0]), 0.25);
  const at = more + patch.between(0.15, 0.18);
  note(patch, at, curve(pork, [720, 830, 810, 770, 640], pitch), curve(pork, [0, 0.95, 1, 0.85, 0.7, 0.5, 0]), 0.5);
}
