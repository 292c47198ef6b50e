import { Bitmap, Brush } from '../../../../core/math/bitmap';
import { between, type Random } from '../../../../core/math/random';
import { roomInHexagon } from '../leaf-card';
import { SURFACE_SIZE, tone } from './tone';

const LINE = new Brush(() => 1);
const STEP = 0.04;
/** Half the width of the main shoot, and of each order of twig that forks from it. */
const HALF_WIDTHS = [0.0075, 0.0046, 0.003, 0.0022];

/** A leafless shoot that grows from the middle of the lower edge, and forks into ever finer twigs. */
export function paintTwigs(random: Random): Bitmap {
  const bitmap = new Bitmap(SURFACE_SIZE);
  const grow = (fromU: number, fromV: number, heading: number, length: number, order: number): void => {
    const colour = tone(between(random, 0.85, 1.15) * (0.5 + 0.25 * order), 0.3 * order - 0.3);
    let side = random() < 0.5 ? 1 : -1;
    for (let gone = 0, u = fromU, v = fromV, angle = heading; gone < length; gone += STEP) {
      const [nextU, nextV] = [u + Math.sin(angle) * STEP, v + Math.cos(angle) * STEP];
      if (roomInHexagon(nextU, nextV) < 0.01 && gone + order > 0) return;
      bitmap.stamp(u, v, angle, STEP * 1.08, HALF_WIDTHS[order] * (1 - (0.5 * gone) / length), LINE, colour);
      [u, v] = [nextU, nextV];
      // Twigs kink at each bud, and turn to the light.
      angle = 0.95 * angle + between(random, -0.2, 0.2);
      if (order === HALF_WIDTHS.length - 1 || v < 0.14 || random() > 0.62 - 0.1 * order) continue;
      side = -side;
      const reach = (length - 0.7 * gone) * between(random, 0.35, 0.62);
      grow(u, v, angle + side * between(random, 0.6, 1.05), reach, order + 1);
    }
  };
  grow(0.5, 0.005, 0, 0.92, 0);
  return bitmap;
}
