import { Bitmap, Brush, ROUND } from '../../../../core/math/bitmap';
import { between, type Random } from '../../../../core/math/random';
import { length2, lerp, smoothstep, TAU, wrap } from '../../../../core/math/scalar';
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

export function paintStone(): Bitmap {
  const { smooth, rough, grain, cells } = sharedNoise();
  return new Bitmap(SURFACE_SIZE / 2)
    .fill((u, v, out) => {
      const speckle = grain.at(u * 2, v * 2);
      const relief = rough.at(u, v) - rough.at(u + 0.003, v + 0.004);
      const crack = smoothstep(0.012, 0, Math.abs(smooth.at(u + 0.02 * speckle, v) - 0.3));
      const lichen =
        smoothstep(0.3, 0.24, cells.at(u, v) + 0.25 * (speckle - 0.5)) * smoothstep(0.5, 0.65, smooth.at(v, u));
      // Beds: each is lit along its top, and ends in a crease that comes and goes.
      const bed = wrap(5 * v + 1.4 * smooth.at(u, v) + 0.3 * rough.at(u, v), 1);
      const crease = smoothstep(0.16, 0, bed) * smoothstep(0.35, 0.6, smooth.at(v + 0.5, u));
      const face = 0.2 + 0.7 * rough.at(v, u) + 0.45 * speckle + 0.25 * bed + 3.2 * relief;
      const factor = face * (1 - 0.55 * Math.max(crack, crease));
      tone(lerp(factor, 1.4, lichen * 0.7), 0.5 * (smooth.at(u, v) - 0.5 + lichen), out);
    })
    .doubled();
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
