import { Bitmap, Brush, ROUND } from '../../../../core/math/bitmap';
import { between, type Random } from '../../../../core/math/random';
import { length2, lerp, smoothstep, TAU } from '../../../../core/math/scalar';
import { sharedNoise } from '../../../../core/math/shared-noise';
import { cellTiles } from '../../../../core/math/tiling-noise';
import { SURFACE_SIZE, tone } from './tone';

/** Plates of bark between furrows. Many `columns` and few `rows` make an oak's ridges; the reverse, a pine's scales. */
export function paintFurrowedBark(columns: number, rows: number, seed: number): Bitmap {
  const { rough, grain } = sharedNoise();
  const plates = cellTiles(256, columns, rows, seed);
  return new Bitmap(SURFACE_SIZE).fill((u, v, out) => {
    const fibre = grain.at(u * 3, v);
    const bentU = u + 0.035 * rough.at(u, v) + 0.008 * fibre;
    const bentV = v + 0.07 * grain.at(u, v);
    const inset = plates.inset.at(bentU, bentV);
    const raised = smoothstep(0, 0.38, inset);
    const edgeLight = plates.inset.at(bentU + 0.004, bentV - 0.008) - inset;
    const plate = plates.shade.at(bentU, bentV);
    const factor = lerp(0.36, 0.95 + 0.45 * plate, raised) * (0.55 + 0.9 * fibre) * (1 + 1.5 * edgeLight);
    tone(factor, 0.3 - raised * (0.6 - 0.5 * plate), out);
  });
}

export function paintBirchBark(random: Random): Bitmap {
  const { smooth, rough, grain } = sharedNoise();
  const bitmap = new Bitmap(SURFACE_SIZE / 2)
    .fill((u, v, out) => {
      const peel = grain.at(u, v * 4);
      // Folding the noise widens the scars, and skewing the fold keeps them from pairing up into faces.
      const blotch = rough.at(Math.abs(u - 0.5) * 0.7, v + 0.09 * Math.sin(TAU * u));
      const scar = smoothstep(0.76, 0.82, 0.8 * blotch + 0.3 * grain.at(u, v * 2));
      tone(lerp(0.8 + 0.4 * peel, 0.03 + 0.1 * peel, scar), 0.5 * smooth.at(u, v * 2) - 0.2, out);
    })
    .doubled();
  const slit = new Brush(ROUND);
  for (let pore = 0; pore < 220; pore++) {
    const dark = tone(between(random, 0.08, 0.5), 0.6);
    bitmap.stamp(
      random(),
      random(),
      between(random, 1.5, 1.64),
      between(random, 0.03, 0.17),
      between(random, 0.001, 0.0035),
      slit,
      dark,
    );
  }
  return bitmap;
}

/** Crystalline stone under crusts of lichen. It has no grain, so its picture may lie any way round. */
export function paintStone(): Bitmap {
  const { smooth, rough, grain, cells } = sharedNoise();
  const plates = cellTiles(128, 4, 4, 5);
  return new Bitmap(SURFACE_SIZE).fill((u, v, out) => {
    const speckle = grain.at(u * 3, v * 3) - 0.5;
    const fray = grain.at(v, u) - 0.5;
    // Rosettes grow from the cells' middles, and run together where a colony thrives.
    const colony = rough.at(v, u) - 0.5;
    const pale = smoothstep(0.17, 0.15, cells.at(u, v) + 0.3 * fray + 0.15 * speckle - 0.7 * colony);
    const ochre = smoothstep(0.03, 0, cells.at(2 * v, 2 * u) + 0.25 * speckle - 0.9 * (smooth.at(u, v) - 0.62));
    const dark = smoothstep(0.16, 0.22, 0.6 * fray + 0.35 * speckle - 0.5 * colony);
    // Joints come and go between plates of different tones, which is all that shows of it from afar.
    const [bentU, bentV] = [u + 0.05 * colony, v + 0.05 * rough.at(u, v)];
    const joint = smoothstep(0.01 + 0.2 * smooth.at(v, u) ** 2, 0, plates.inset.at(bentU, bentV) + 0.04 * fray);
    const plate = (0.78 + 0.5 * plates.shade.at(bentU, bentV)) * (1 - 0.35 * joint);
    const face = (0.85 + 0.2 * rough.at(u, v) + 0.36 * speckle) * (1 - 0.22 * dark) * plate;
    const crusted = lerp(lerp(face, 1.3 + 0.7 * speckle, 0.6 * pale), 1, ochre);
    tone(crusted, 0.4 * (smooth.at(u, v) - 0.5) + 1.3 * ochre, out);
    out.g *= 1 + 0.015 * pale;
  });
}

/** The rings of a sawn or broken end, centred in the picture. */
export function paintEndGrain(): Bitmap {
  const { smooth, grain } = sharedNoise();
  return new Bitmap(SURFACE_SIZE / 2)
    .fill((u, v, out) => {
      const radius = 2 * length2(u - 0.5, v - 0.5);
      const ring = Math.sin((radius + 0.05 * smooth.at(u * 0.5, v * 0.5)) * 75);
      const split =
        smoothstep(0.74, 0.85, grain.at(Math.atan2(u - 0.5, v - 0.5) / Math.PI / 2, radius * 0.03)) * radius;
      const bark = smoothstep(0.86, 0.92, radius);
      tone((0.75 + 0.17 * ring + 0.5 * grain.at(u, v)) * (1 - 0.7 * Math.max(split, bark)), 0.5 - radius, out);
    })
    .doubled();
}

export function paintPlain(): Bitmap {
  const { grain } = sharedNoise();
  return new Bitmap(SURFACE_SIZE / 4)
    .fill((u, v, out) => tone(0.88 + 0.24 * grain.at(u, v * 0.125), 0, out))
    .doubled()
    .doubled();
}
