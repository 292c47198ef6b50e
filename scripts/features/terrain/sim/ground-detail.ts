import { Bitmap, Brush, POINTED, ROUND, TAPERED } from '../../../core/math/bitmap';
import { rgb, setColour } from '../../../core/math/colour';
import { between, type Random, seededRandom } from '../../../core/math/random';
import { smoothstep, TAU } from '../../../core/math/scalar';
import { sharedNoise } from '../../../core/math/shared-noise';

export const GROUND_DETAIL_SIZE = 512;
/** The mean of each channel, which the land fades to with distance. */
export const PLAIN_DETAIL = [0.433, 0.437, 0.486, 0.497] as const;

const grey = (shadeAt: (u: number, v: number) => number): Bitmap =>
  new Bitmap(GROUND_DETAIL_SIZE / 2)
    .fill((u, v, out) => {
      const shade = shadeAt(u, v);
      setColour(out, shade, shade, shade);
    })
    .doubled();

const domed = (along: number, across: number): number => 0.75 + 0.4 * along - 0.2 * across * across;

const [BLADE, LEAF, PEBBLE] = [TAPERED, POINTED, ROUND].map((outline) => new Brush(outline, domed));

function paintTurf(random: Random): Bitmap {
  const { grain, smooth } = sharedNoise();
  const turf = grey((u, v) => 0.1 + 0.3 * grain.at(u, v));
  // Blades fan out from tufts, with dark gaps between. Strewn evenly, they would blur to felt within a few steps.
  for (let tuft = 0; tuft < 640; tuft++) {
    const [u, v, shade] = [random(), random(), between(random, 0.46, 0.9)];
    for (let blade = 0; blade < 14; blade++) {
      const angle = 9 * smooth.at(u, v) + between(random, -2, 2);
      const [x, y] = [u + between(random, -0.012, 0.012), v + between(random, -0.012, 0.012)];
      turf.stamp(x, y, angle, between(random, 0.02, 0.05), 0.0026, BLADE, rgb(shade * between(random, 0.7, 1.15)));
    }
  }
  return turf;
}

function paintLitter(random: Random): Bitmap {
  const { grain, rough } = sharedNoise();
  const litter = grey((u, v) => 0.16 + 0.3 * grain.at(u * 2, v * 2) + 0.2 * rough.at(u, v));
  for (let piece = 0; piece < 4200; piece++) {
    const shade = rgb(between(random, 0.3, 0.55 + 0.35 * (piece / 4200)));
    const [u, v, angle, length] = [random(), random(), TAU * random(), between(random, 0.018, 0.042)];
    if (piece % 60 === 0) litter.stamp(u, v, angle, length * 4, 0.003, BLADE, shade);
    else if (piece % 3 === 0) litter.stamp(u, v, angle, length, length * 0.3, LEAF, shade);
    else litter.stamp(u, v, angle, length, 0.001, BLADE, shade);
  }
  return litter;
}

/** The grain of stone and of crusted snow, with pale rosettes of lichen. */
function paintGrit(random: Random): Bitmap {
  const { grain, cells, smooth } = sharedNoise();
  return grey((u, v) => {
    const speckle = grain.at(u * 2, v * 2);
    const lichen =
      smoothstep(0.27, 0.2, cells.at(u, v) + 0.3 * (speckle - 0.5)) * smoothstep(0.5, 0.62, smooth.at(v, u));
    return 0.2 + 0.42 * speckle + 0.14 * random() + 0.3 * lichen;
  });
}

function paintSand(random: Random): Bitmap {
  const { grain, smooth } = sharedNoise();
  const sand = grey(
    (u, v) =>
      0.4 +
      0.1 * grain.at(u * 2, v * 2) +
      0.1 * random() +
      0.025 * Math.sin(TAU * (u * 11 + v * 4) + 9 * smooth.at(u, v)),
  );
  for (let pebble = 0; pebble < 420; pebble++) {
    const length = 0.004 + 0.02 * random() ** 4;
    sand.stamp(
      random(),
      random(),
      between(random, -1, 1),
      length,
      length * 0.4,
      PEBBLE,
      rgb(between(random, 0.2, 0.7)),
    );
  }
  return sand;
}

/** One repeating tile of close-up ground, with turf, leaf litter, grit and sand in its four channels. */
export function paintGroundDetail(): Uint8Array {
  const random = seededRandom(1);
  const channels = [paintTurf(random), paintLitter(random), paintGrit(random), paintSand(random)];
  const pixels = new Uint8Array(GROUND_DETAIL_SIZE * GROUND_DETAIL_SIZE * 4);
  for (let at = 0; at < pixels.length; at++) pixels[at] = channels[at & 3].pixels[at & ~3];
  return pixels;
}
