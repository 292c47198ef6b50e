import { Bitmap, Brush, TAPERED } from '../../../../core/math/bitmap';
import { between, type Random } from '../../../../core/math/random';
import { lerp, TAU } from '../../../../core/math/scalar';
import { roomInHexagon } from '../leaf-card';
import { SURFACE_SIZE, tone } from './tone';

/** The share of its length at which a conifer's bough or spray is widest. The picture fits inside that kite. */
export const BOUGH_WIDEST = 0.5;

const LINE = new Brush(() => 1);
const NEEDLE = new Brush(TAPERED, (along) => 0.8 + 0.35 * along);
/** It multiplies a much darker green. */
const TWIG = { r: 0.9, g: 0.5, b: 0.45 };

/** Lengths are shares of the picture. */
interface Shoots {
  needle: number;
  /** The gap between needles, and between the side shoots of the main one and of the others. */
  step: number;
  forks: [main: number, side: number];
  /** The angle at which those leave. */
  splay: number;
}

/** A whole bough, and one of the sprays that stand for it close up. */
export const BOUGH: Shoots = { needle: 0.028, step: 0.0075, forks: [0.045, 0.034], splay: 1 };
export const NEEDLE_SPRAY: Shoots = { needle: 0.036, step: 0.0085, forks: [0.075, 0.085], splay: 0.85 };

/** A flat branch that grows from the middle of the lower edge. */
export function paintShoots(random: Random, { needle, step, forks, splay }: Shoots): Bitmap {
  const bitmap = new Bitmap(SURFACE_SIZE);
  const room = (u: number, v: number): number =>
    0.5 * Math.min(v / BOUGH_WIDEST, (1 - v) / (1 - BOUGH_WIDEST)) - Math.abs(u - 0.5);
  const shoot = (fromU: number, fromV: number, heading: number, length: number, depth: number): void => {
    const light = between(random, 0.7, 1.15);
    let side = random() < 0.5 ? 1 : -1;
    let nextFork = depth === 0 ? 0.1 : forks[1];
    for (let gone = 0, u = fromU, v = fromV, angle = heading; gone < length; gone += step) {
      bitmap.stamp(u, v, angle, step * 1.2, 0.005 / (1 + depth), LINE, TWIG);
      u += Math.sin(angle) * step;
      v += Math.cos(angle) * step;
      angle = 0.992 * angle + between(random, -0.03, 0.03);
      if (room(u, v) < needle) {
        if (depth > 0 || v > 0.5) return;
        continue;
      }
      // The year's new growth, at each tip, is paler and warmer.
      const fresh = Math.max(0, 1 - (length - gone) / (2.5 * needle));
      const age = 0.5 + 0.65 * Math.max(v, 2 * Math.abs(u - 0.5)) + 0.4 * fresh;
      for (const aside of [-between(random, 0.55, 1), between(random, 0.55, 1), between(random, -0.4, 0.4)]) {
        const colour = tone(light * between(random, 0.7, 1.3) * age, 0.7 * fresh - 0.2);
        bitmap.stamp(u, v, angle + aside, needle * between(random, 0.8, 1.2), 0.075 * needle, NEEDLE, colour);
      }
      if (depth === 2 || gone < nextFork) continue;
      side = -side;
      nextFork += forks[depth] * between(random, 0.75, 1.25);
      // Side shoots of very different lengths leave deep notches, which hide the card's straight edges.
      const reach =
        depth === 0 ? 0.68 * (1 - v) * between(random, 0.6, 1.1) : needle + 0.4 * (length - gone) * random();
      shoot(u, v, angle + side * splay * between(random, 0.85, 1.15) * (1 - 0.2 * depth), reach, depth + 1);
    }
  };
  shoot(0.5, 0, 0, 0.93, 0);
  return bitmap;
}

/** Brushes of long needles, heaped in a loose dome and lit from above. The more there are, the smaller is each. */
export function paintTufts(random: Random, tufts: number): Bitmap {
  const bitmap = new Bitmap(SURFACE_SIZE);
  const needle = 0.6 / Math.sqrt(tufts);
  for (let tuft = 0; tuft < tufts; tuft++) {
    const bearing = 2.4 * tuft + random();
    const finger = 0.82 + 0.2 * Math.sin(5 * bearing + 1.5 * Math.sin(2 * bearing));
    const out = (0.47 - needle) * Math.sqrt(1 - tuft / tufts) * finger * between(random, 0.85, 1.1);
    const [u, v] = [0.5 + out * Math.sin(bearing), 0.5 + out * Math.cos(bearing)];
    const heading = Math.atan2(u - 0.5, v - 0.15) + between(random, -0.4, 0.4);
    const light =
      between(random, 0.85, 1.1) * (0.85 + 0.35 * Math.sin(19 * v + 3 * Math.sin(11 * u))) * lerp(0.7, 1.4, v);
    bitmap.stamp(u, v, heading + TAU / 2, Math.min(out, 1.3 * needle), 0.03 * needle, LINE, tone(0.4, 2));
    for (let count = 0; count < 190 / tufts ** 0.4; count++) {
      const angle = heading + between(random, -1.7, 1.7);
      const length = needle * between(random, 0.7, 1.15);
      if (roomInHexagon(u + Math.sin(angle) * length, v + Math.cos(angle) * length) < 0.005) continue;
      const colour = tone(light * between(random, 0.75, 1.25), 0.5 * (light - 1));
      bitmap.stamp(u, v, angle, length, 0.0018 + 0.016 * needle, NEEDLE, colour);
    }
  }
  return bitmap;
}
