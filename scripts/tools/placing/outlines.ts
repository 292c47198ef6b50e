import type { Vec3 } from 'playcanvas';
import type { Ground } from '../../core/ground';
import { clamp } from '../../core/math/scalar';
import { curveOf, type Edit, spansOf, widthOf } from '../../features/terrain/sim';
import { metresBetween, type Spot, spotFrom, yawTowards } from './operations';
import { pointOn } from './sight';

/** What is farther than this from the eye is not outlined. */
export const OUTLINE_METRES = 300;

export function ringRound(middle: Spot, radius: number): Spot[] {
  const steps = clamp(Math.round(4 * radius), 32, 128);
  return Array.from({ length: steps + 1 }, (_, step) => spotFrom(middle, (360 * step) / steps, radius));
}

/** The spot so far along one of `spansOf`. */
export const spotAlong = (span: Edit['path'], share: number): Spot => [
  curveOf(span, 0)(share),
  curveOf(span, 1)(share),
];

/** The lines round an edit: its circle, or the two edges of its path near `eye`. */
export function outlineOf(edit: Edit, eye: Spot): Spot[][] {
  const half = widthOf(edit) / 2;
  if (edit.path.length === 0) {
    return metresBetween(eye, [edit.x, edit.z]) < OUTLINE_METRES + half ? [ringRound([edit.x, edit.z], half)] : [];
  }
  return spansOf(edit.path).flatMap((span) => {
    const length = metresBetween(span[1], span[2]);
    if (metresBetween(eye, span[1]) > OUTLINE_METRES + length) return [];
    const steps = clamp(Math.ceil(length), 4, 64);
    const edge = (side: number): Spot[] =>
      Array.from({ length: steps + 1 }, (_, step) => {
        const [spot, next] = [0, 0.001].map((ahead) => spotAlong(span, step / steps + ahead));
        return spotFrom(spot, yawTowards(spot, next) + side, half);
      });
    return [edge(90), edge(-90)];
  });
}

/** Whether a spot lies within an edit. */
export function covers(edit: Edit, spot: Spot): boolean {
  const half = widthOf(edit) / 2;
  if (edit.path.length === 0) return metresBetween(spot, [edit.x, edit.z]) < half;
  return spansOf(edit.path).some((span) => {
    const length = metresBetween(span[1], span[2]);
    if (metresBetween(spot, span[1]) > 2 * length + half) return false;
    const steps = Math.ceil((2 * length) / half);
    return Array.from({ length: steps + 1 }).some(
      (_, step) => metresBetween(spot, spotAlong(span, step / steps)) < half,
    );
  });
}

/** Outlines laid on the land. Heights are slow to find, so they are kept until the land changes or the eye has moved on. */
export class Outlines {
  private kept: { ground: Ground; eye: Spot; lines: WeakMap<Edit, Vec3[][]> } | undefined;

  of(edit: Edit, ground: Ground, { x, z }: Vec3): Vec3[][] {
    if (this.kept?.ground !== ground || metresBetween(this.kept.eye, [x, z]) > OUTLINE_METRES / 6) {
      this.kept = { ground, eye: [x, z], lines: new WeakMap() };
    }
    const { eye, lines } = this.kept;
    const draped = lines.get(edit) ?? outlineOf(edit, eye).map((line) => line.map((spot) => pointOn(ground, spot)));
    lines.set(edit, draped);
    return draped;
  }
}
