import { Bitmap, Brush, type Outline, POINTED, ROUND, TAPERED } from '../../../../core/math/bitmap';
import { between, type Random } from '../../../../core/math/random';
import { lerp, TAU } from '../../../../core/math/scalar';
import { roomInHexagon } from '../leaf-card';
import { SURFACE_SIZE, tone } from './tone';

export interface LeafShape {
  brush: Brush;
  /** As a share of the picture. */
  length: number;
  /** Half the width, as a share of the length. */
  breadth: number;
}

export const OAK_LEAF: LeafShape = {
  brush: new Brush(
    (along) => Math.sin(Math.PI * along ** 1.25) ** 0.6 * (0.72 + 0.28 * Math.abs(Math.sin(along * 14))),
    leafRelief,
  ),
  length: 0.105,
  breadth: 0.34,
};

export const BIRCH_LEAF: LeafShape = {
  brush: new Brush((along) => Math.sin(Math.PI * along ** 0.6) * (0.93 + 0.07 * Math.sin(along * 50)), leafRelief),
  length: 0.072,
  breadth: 0.4,
};

export const BEECH_LEAF: LeafShape = { brush: new Brush(POINTED, leafRelief), length: 0.085, breadth: 0.36 };

const LINE = new Brush(() => 1);
const NEEDLE = new Brush(TAPERED);
const TWIG = { r: 0.6, g: 0.36, b: 0.5 };

/** A leaf folded along its rib: one half catches the light, and veins fan out from the middle. */
function leafRelief(along: number, across: number): number {
  const rib = Math.abs(across) < 0.07 ? 0.1 : 0;
  return (
    0.9 + 0.12 * along + (across > 0 ? 0.05 : -0.04) + rib + 0.02 * Math.sin((along - 0.3 * Math.abs(across)) * 40)
  );
}

export function paintLeaf(
  bitmap: Bitmap,
  random: Random,
  leaf: LeafShape,
  u: number,
  v: number,
  angle: number,
  light: number,
): void {
  const length = leaf.length * between(random, 0.75, 1.15);
  // Leaves turned partly edge-on keep the spray from looking pressed flat.
  const halfWidth = length * leaf.breadth * between(random, 0.6, 1);
  if (roomInHexagon(u + Math.sin(angle) * length, v + Math.cos(angle) * length) < 0.12 * length) return;
  const colour = tone(light * between(random, 0.8, 1.2), between(random, -0.5, 0.3) + 0.5 * (light - 1));
  bitmap.stamp(u, v, angle, length, halfWidth, leaf.brush, colour);
}

/** A leafy branchlet that grows from the middle of the lower edge. */
export function paintSpray(random: Random, leaf: LeafShape): Bitmap {
  const bitmap = new Bitmap(SURFACE_SIZE);
  const leaves: [u: number, v: number, angle: number][] = [];
  const inside = (u: number, v: number): boolean => roomInHexagon(u, v) > 0.25 * leaf.length;
  const grow = (fromU: number, fromV: number, heading: number, joints: number, depth: number): void => {
    const step = leaf.length * 0.42;
    for (let joint = 0, u = fromU, v = fromV, angle = heading; joint < joints; joint++) {
      bitmap.stamp(u, v, angle, step * 1.1, 0.0045 / (1 + depth), LINE, TWIG);
      u += Math.sin(angle) * step;
      v += Math.cos(angle) * step;
      angle += between(random, -0.15, 0.15);
      const side = joint % 2 === 0 ? 1 : -1;
      if (!inside(u, v) && (depth > 0 || v > 0.5)) return;
      if (inside(u, v)) leaves.push([u, v, angle + side * between(random, 0.5, 1.3)]);
      if (joint === joints - 1) leaves.push([u, v, angle]);
      if (depth < 2 && joint > 1 && random() < (depth === 0 ? 0.72 : 0.2)) {
        grow(
          u,
          v,
          angle - side * between(random, 0.6, 1.1),
          Math.round((depth === 0 ? between(random, 0.3, 0.5) : 0.13) / step),
          depth + 1,
        );
      }
    }
  };
  grow(0.5, 0.01, 0, 60, 0);
  const layered = leaves.map((place) => ({ place, depth: random() })).sort((a, b) => a.depth - b.depth);
  for (const { place, depth } of layered) paintLeaf(bitmap, random, leaf, ...place, lerp(0.58, 1.32, depth * depth));
  return bitmap;
}

/** A young tree's whip: a few large leaves, well apart. */
export function paintWhip(random: Random, leaf: LeafShape): Bitmap {
  const bitmap = new Bitmap(SURFACE_SIZE);
  const large = { ...leaf, length: 0.19 };
  for (const [heading, joints] of [
    [-0.55, 4],
    [0.1, 6],
    [0.7, 3],
  ]) {
    for (let joint = 0, u = 0.5, v = 0.04, angle = heading; joint < joints; joint++) {
      const step = joint === 0 ? 0.2 : 0.115;
      bitmap.stamp(u, v, angle, step * 1.04, 0.004, LINE, TWIG);
      u += Math.sin(angle) * step;
      v += Math.cos(angle) * step;
      angle = 0.85 * angle + between(random, -0.15, 0.15);
      const aside = joint === joints - 1 ? 0 : (joint % 2 === 0 ? 1 : -1) * between(random, 0.6, 1.4);
      paintLeaf(bitmap, random, large, u, v, angle + aside, between(random, 0.8, 1.2));
    }
  }
  return bitmap;
}

/** A whole bough's worth of leaves seen from afar: nearly solid in the middle, and ragged at the rim. */
export function paintLeafMass(random: Random, leaf: LeafShape): Bitmap {
  const bitmap = new Bitmap(SURFACE_SIZE);
  const small = { ...leaf, length: leaf.length * 0.68 };
  const clumps = 40;
  const leavesEach = Math.round(0.11 / small.length ** 2);
  for (let clump = 0; clump < clumps; clump++) {
    const bearing = clump * 2.4 + random();
    // Its rim runs out in fingers, with bays between them, or a crown would be a heap of balls.
    const finger = 0.8 + 0.24 * Math.sin(5 * bearing + 1.5 * Math.sin(2 * bearing));
    const out = 0.39 * (1 - clump / clumps) ** 0.6 * finger * between(random, 0.92, 1.08);
    const light = between(random, 0.7, 1.15);
    for (let count = 0; count < leavesEach; count++) {
      const angle = TAU * random();
      // A few stray leaves fray each clump's edge.
      const spread = (count % 7 === 0 ? 0.115 : 0.064) * Math.sqrt(random());
      const u = 0.5 + out * Math.sin(bearing) + spread * Math.sin(angle);
      const v = 0.5 + out * Math.cos(bearing) + spread * Math.cos(angle) * 0.8;
      // Each clump is lit from above, which is what makes a flat card read as heaped leaves.
      paintLeaf(
        bitmap,
        random,
        small,
        u,
        v,
        angle + between(random, -0.8, 0.8),
        light * (1 + 4 * spread * Math.cos(angle)),
      );
    }
  }
  return bitmap;
}

export function paintFrond(random: Random): Bitmap {
  const bitmap = new Bitmap(SURFACE_SIZE);
  const pairs = 21;
  const toothed: Outline = (along) => (1 - along ** 2.2) * (0.45 + 0.55 * Math.abs(Math.sin(along * 30)) ** 0.6);
  const leaflet = new Brush(toothed, leafRelief);
  for (let count = 0; count < 2 * pairs; count++) {
    const along = count / (2 * pairs);
    const length = 0.47 * Math.sin(Math.PI * (0.04 + 0.95 * along) ** 0.8) * between(random, 0.93, 1);
    const angle = (count % 2 === 0 ? 1 : -1) * lerp(1.5, 1.25, along);
    const colour = tone(between(random, 0.88, 1.08) * (0.85 + 0.4 * along), along - 0.3);
    bitmap.stamp(0.5, 0.07 + 0.92 * along ** 0.9, angle, length, lerp(0.021, 0.013, along), leaflet, colour);
  }
  bitmap.stamp(0.5, 0, 0, 0.99, 0.014, NEEDLE, tone(1, 1.2));
  return bitmap;
}

/** A tree fern's frond, whose leaflets are each a small frond. */
export function paintTreeFrond(random: Random): Bitmap {
  const bitmap = new Bitmap(SURFACE_SIZE);
  const lobe = new Brush((along) => Math.sqrt(1 - along ** 2), leafRelief);
  const leaflets = 46;
  for (let count = 0; count < leaflets; count++) {
    const along = count / leaflets;
    const length = 0.48 * Math.sin(Math.PI * (0.06 + 0.93 * along) ** 0.85) * between(random, 0.9, 1);
    const side = count % 2 === 0 ? 1 : -1;
    const light = between(random, 0.85, 1.1) * (0.85 + 0.35 * along);
    for (let gone = 0; gone < length; gone += 0.02) {
      const [u, v] = [0.5 + side * gone, 0.1 + 0.88 * along ** 0.92 + gone * (0.04 + 0.16 * gone)];
      const size = lerp(0.023, 0.014, along) * (1 - 0.75 * (gone / length) ** 2);
      const colour = tone(light * (0.9 + 0.5 * gone), along - 0.4);
      bitmap.stamp(u, v, side * 1.46, 0.022, 0.0022, LINE, colour);
      for (const angle of [0.35, Math.PI - 0.35]) bitmap.stamp(u, v, side * angle, size, 0.0075, lobe, colour);
    }
  }
  bitmap.stamp(0.5, 0, 0, 0.99, 0.016, NEEDLE, tone(0.7, 1.6));
  return bitmap;
}

/** The number of petals in each quarter of the picture but the last, which holds a flower's middle. */
export const PETAL_COUNTS = [5, 4, 6] as const;

export function paintBlossoms(random: Random): Bitmap {
  const bitmap = new Bitmap(SURFACE_SIZE);
  const petal: Outline = (along) => Math.sin(Math.PI * along ** 1.6) ** 0.55;
  const veined = (along: number, across: number): number => 0.74 + 0.32 * along + 0.025 * Math.cos(across * 16);
  const brush = new Brush(petal, veined);
  const dot = new Brush(ROUND);
  for (const [quarter, petals] of PETAL_COUNTS.entries()) {
    for (let count = 0; count < petals; count++) {
      const angle = (TAU * count) / petals + between(random, -0.08, 0.08);
      const [u, v] = [0.25 + 0.5 * (quarter % 2), 0.25 + 0.5 * (quarter >> 1)];
      bitmap.stamp(u, v, angle, between(random, 0.215, 0.235), 0.42 / petals, brush, tone(between(random, 0.95, 1.1)));
    }
  }
  for (let floret = 160; floret >= 0; floret--) {
    const out = 0.015 * Math.sqrt(floret);
    const [u, v] = [0.75 + out * Math.sin(floret * 2.4), 0.73 + out * Math.cos(floret * 2.4)];
    bitmap.stamp(u, v, 0, 0.04, 0.02, dot, tone(between(random, 0.7, 1.2)));
  }
  return bitmap;
}

/** One long leaf that fills the picture. */
export function paintBlade(): Bitmap {
  const bitmap = new Bitmap(SURFACE_SIZE);
  bitmap.stamp(0.5, 0.005, 0, 0.99, 0.48, new Brush(POINTED, leafRelief), tone(1));
  return bitmap;
}
