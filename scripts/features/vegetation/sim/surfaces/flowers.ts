import { Bitmap, Brush, POINTED, ROUND, TAPERED } from '../../../../core/math/bitmap';
import { between, type Random } from '../../../../core/math/random';
import { clamp, lerp, TAU } from '../../../../core/math/scalar';
import { SURFACE_SIZE, tone } from './tone';

/** Each of these pictures is two sprigs side by side. They are green up to this share of its height, and flower above it. */
export const FLOWERING_FROM = { bells: 0.52, heath: 0.42, iris: 0.74, spires: 0.42 };

const LINE = new Brush(() => 1);
const SHOOT = new Brush(TAPERED);
const BEAD = new Brush(ROUND, (along, across) => 0.8 + 0.3 * along - 0.12 * across);
const PETAL = new Brush(
  (along) => Math.sin(Math.PI * along ** 1.7) ** 0.6,
  (along, across) => 0.72 + 0.36 * along + 0.05 * Math.cos(14 * across),
);
const BLADE = new Brush(
  (along) => (1 - along ** 3) * (0.7 + 0.3 * along),
  (along, across) => 0.7 + 0.35 * along + (across > 0 ? 0.06 : -0.05),
);
const LEAFLET = new Brush(POINTED, (along) => 0.8 + 0.25 * along);
/** A tube whose mouth curls back. */
const BELL = new Brush(
  (along) => 0.62 * Math.min(1, 5 * along) ** 0.5 + 0.38 * along ** 6,
  (along, across) => 0.74 + 0.34 * along - 0.1 * across,
);

type Place = [u: number, v: number];

/** Calls `paint` for `count` stems in each sprig, back to front. `aside` runs from −1 to 1 across the sprig. */
function paintSprigs(count: number, paint: (bitmap: Bitmap, middle: number, aside: number, light: number) => void) {
  const bitmap = new Bitmap(SURFACE_SIZE);
  for (let stem = 0; stem < 2 * count; stem++) {
    const aside = 2 * (((stem >> 1) * 0.618 + 0.3 * (stem % 2)) % 1) - 1;
    paint(bitmap, 0.25 + 0.5 * (stem % 2), aside, lerp(0.7, 1.25, stem / count / 2));
  }
  return bitmap;
}

function stroke(bitmap: Bitmap, from: Place, to: Place, halfWidth: number, brush: Brush, light: number): void {
  const [across, up] = [to[0] - from[0], to[1] - from[1]];
  bitmap.stamp(...from, Math.atan2(across, up), Math.hypot(across, up), halfWidth, brush, tone(light));
}

/** Bluebells: each stem nods under its bells, over a tuft of strap leaves. */
export function paintBells(random: Random): Bitmap {
  return paintSprigs(7, (bitmap, middle, aside, light) => {
    for (let leaf = 0; leaf < 2; leaf++) {
      const tip: Place = [middle + between(random, -0.23, 0.23), between(random, 0.25, 0.5)];
      stroke(bitmap, [middle + 0.15 * aside, 0.03], tip, 0.011, BLADE, light);
    }
    let [u, v] = [middle + 0.18 * aside, between(random, FLOWERING_FROM.bells + 0.02, 0.8)];
    stroke(bitmap, [middle + 0.15 * aside, 0.03], [u, v], 0.0035, LINE, 0.9 * light);
    const nod = (Math.abs(aside) > 0.6 ? -Math.sign(aside) : Math.sign(random() - 0.5)) * between(random, 0.14, 0.24);
    for (let bell = 0; bell < 9; bell++) {
      const angle = 0.15 * aside + (nod * bell * bell) / 8;
      bitmap.stamp(u, v, angle, 0.026, 0.003, LINE, tone(0.6 * light));
      u += 0.023 * Math.sin(angle);
      v += 0.023 * Math.cos(angle);
      const hang = Math.PI - Math.sign(nod) * between(random, -0.5, 0.9);
      bitmap.stamp(u, v, hang, 0.062 - 0.002 * bell, 0.016, BELL, tone(light * between(random, 0.8, 1.25)));
    }
  });
}

/** Heather: a fan of wiry shoots, each beaded with flowers towards its tip. */
export function paintHeath(random: Random): Bitmap {
  return paintSprigs(22, (bitmap, middle, aside, light) => {
    const height = (0.97 - 0.3 * aside * aside) * between(random, 0.62, 1) * (1.25 - 0.27 * light) - 0.04;
    const placeAt = (v: number): Place => [middle + 0.22 * aside * (v / height) ** 0.4, v];
    for (let v = 0.04, side = 1; v < height; v += 0.009, side = -side) {
      const shade = tone(light * between(random, 0.7, 1.3) * (0.6 + (0.55 * v) / height), between(random, -0.4, 0.4));
      const flowers = v > Math.max(FLOWERING_FROM.heath, height - 0.26);
      const length = flowers ? lerp(0.012, 0.026, clamp(8 * (height - v), 0, 1)) : 0.03;
      const angle = side * between(random, 0.3, flowers ? 1.6 : 0.8);
      bitmap.stamp(...placeAt(v), angle, length, flowers ? 0.0065 : 0.004, flowers ? BEAD : SHOOT, shade);
    }
  });
}

/** Flags: sword leaves, and flowers whose outer petals fall and whose inner ones stand. */
export function paintIris(random: Random): Bitmap {
  const bitmap = paintSprigs(8, (picture, middle, aside, light) => {
    const tip: Place = [middle + 0.23 * aside, between(random, 0.5, FLOWERING_FROM.iris)];
    stroke(picture, [middle + 0.05 * aside, 0.03], tip, 0.015, BLADE, light);
  });
  for (const [u, v] of [
    [0.2, 0.825],
    [0.68, 0.82],
    [0.86, 0.84],
  ]) {
    stroke(bitmap, [u < 0.5 ? 0.25 : 0.75, 0.03], [u, v], 0.0045, LINE, 0.8);
    for (const angle of [-0.5, 0.5, 0]) bitmap.stamp(u, v, angle, 0.07, 0.012, PETAL, tone(1.2));
    for (const angle of [-2, 2, Math.PI + between(random, -0.3, 0.3)])
      bitmap.stamp(u, v + 0.008, angle, 0.08, 0.027, PETAL, tone(between(random, 0.95, 1.2)));
  }
  return bitmap;
}

/** Lupins: tapering spikes over leaves like open hands. */
export function paintSpires(random: Random): Bitmap {
  return paintSprigs(2, (bitmap, middle, aside, light) => {
    const foot: Place = [middle + 0.03 * aside, 0.03];
    const [u, from] = [middle + 0.14 * aside, FLOWERING_FROM.spires + between(random, 0.02, 0.14)];
    const length = between(random, 0.26, 0.4);
    stroke(bitmap, foot, [u, from + length], 0.005, SHOOT, 0.7);
    for (let floret = 0; floret < 110; floret++) {
      const share = 1 - floret / 110;
      const out = lerp(0.04, 0.008, share ** 1.6) * Math.sin(2.4 * floret);
      const shade = tone((0.85 + 0.2 * light) * between(random, 0.55, 1.25) * (1 + 0.5 * share * share));
      bitmap.stamp(u + 0.7 * out, from + share * length, 40 * out, lerp(0.026, 0.014, share), 0.008, BEAD, shade);
    }
    for (let leaf = 0; leaf < 5; leaf++) {
      const hand: Place = [middle + between(random, -0.17, 0.17), between(random, 0.12, 0.34)];
      const shade = light * between(random, 0.8, 1.2);
      stroke(bitmap, foot, hand, 0.0025, LINE, shade);
      for (let finger = 0; finger < 9; finger++) {
        const angle = (TAU * (finger + 0.4 * random())) / 9;
        bitmap.stamp(...hand, angle, 0.045 + 0.028 * Math.abs(Math.sin(angle)), 0.009, LEAFLET, tone(shade));
      }
    }
  });
}

/** The lower quarters are round mats of tiny rosettes, and the upper ones the flowers that stud them. */
export function paintCushion(random: Random): Bitmap {
  const bitmap = new Bitmap(SURFACE_SIZE);
  for (let quarter = 0; quarter < 4; quarter++) {
    const [count, brush, width] = quarter < 2 ? [260, LEAFLET, 0.0055] : [14 * quarter, PETAL, 0.0085];
    for (let star = 0; star < count; star++) {
      const [out, bearing] = [0.21 * Math.sqrt(1 - star / count) * between(random, 0.85, 1), 2.4 * star + random()];
      const u = 0.25 + 0.5 * (quarter % 2) + out * Math.sin(bearing);
      const v = 0.25 + 0.5 * (quarter >> 1) + out * Math.cos(bearing);
      const shade = tone(between(random, quarter < 2 ? 0.6 : 0.95, 1.3), between(random, -0.3, 0.3));
      for (let ray = 0; ray < 5; ray++) bitmap.stamp(u, v, bearing + (TAU * ray) / 5, 0.025, width, brush, shade);
    }
  }
  return bitmap;
}
