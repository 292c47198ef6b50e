import { Bitmap } from '../../../../core/math/bitmap';
import { between, type Random } from '../../../../core/math/random';
import { lerp, TAU } from '../../../../core/math/scalar';
import { BEECH_LEAF, type LeafShape, paintLeaf } from './foliage';
import { SURFACE_SIZE } from './tone';

const WILLOW_LEAF: LeafShape = { ...BEECH_LEAF, length: 0.03, breadth: 0.17 };

/** A weeping bough seen from afar: tresses of leaves that fall from an uneven dome, and fray out at their ends. */
export function paintTresses(random: Random, leaf: LeafShape): Bitmap {
  const bitmap = new Bitmap(SURFACE_SIZE);
  const small = { ...leaf, length: leaf.length * 0.62 };
  const tresses = 34;
  for (let tress = 0; tress < tresses; tress++) {
    // The last are in the middle and in front.
    const across = between(random, -1, 1) * lerp(0.45, 0.24, tress / tresses);
    const head = 0.97 - 1.5 * across * across - 0.55 * random();
    const length = between(random, 0.16, 0.5);
    const light = between(random, 0.65, 1.05);
    for (let fallen = 0; fallen < length; fallen += 0.006 + 0.035 * fallen) {
      const share = fallen / length;
      const u = 0.5 + across * (0.75 + 0.3 * Math.sqrt(share)) + between(random, -0.04, 0.04) * (1 - 0.7 * share);
      paintLeaf(
        bitmap,
        random,
        small,
        u,
        head - fallen,
        Math.PI + between(random, -1.2, 1.2),
        light * (1.2 - 0.4 * share),
      );
    }
  }
  return bitmap;
}

/** Long shoots side by side, which hang from the lower edge. Their card is drawn out, which makes the leaves hang too. */
export function paintStrands(random: Random): Bitmap {
  const bitmap = new Bitmap(SURFACE_SIZE);
  for (let strand = 0; strand < 20; strand++) {
    const [across, end, phase] = [between(random, 0.1, 0.9), between(random, 0.6, 1), TAU * random()];
    const light = lerp(0.65, 1.35, strand / 20);
    for (let v = 0.1 * random(), side = 1; v < end; v += 0.0075, side = -side) {
      const u = lerp(0.5, across, Math.min(1, 0.2 + 1.6 * Math.sqrt(v))) + 0.015 * Math.sin(9 * v + phase);
      paintLeaf(bitmap, random, WILLOW_LEAF, u, v, side * between(random, 0.6, 1.25), light);
    }
  }
  return bitmap;
}
