import { between, type Random, seededRandom } from '../../../core/math/random';
import { byte, lerp, smoothstep, wrap } from '../../../core/math/scalar';
import { sharedNoise } from '../../../core/math/shared-noise';
import { NoiseTile } from '../../../core/math/tiling-noise';

export const FACE_SIZE = 512;

// Lengths and depths are in texels. Rows run uphill.
const GULLIES = 46;
const [DEEPEST_GULLY, SHALLOWEST_GULLY] = [19, 3];
/** How far a gully's walls rise for each texel across it, and for each along it. */
const [WALL_RISE, HEAD_RISE] = [0.62, 0.3];
const BEDS = 21;
/** The slope that fills a channel. */
const STEEPEST = 1.25;

const texelAt = (column: number, row: number): number =>
  (row & (FACE_SIZE - 1)) * FACE_SIZE + (column & (FACE_SIZE - 1));

/** Cuts a gully's floor from its mouth upwards. It grows shallower as it climbs, and forks. */
function cutGully(
  floors: Float32Array,
  column: number,
  row: number,
  depth: number,
  lean: number,
  random: Random,
): void {
  for (let x = column, y = row, drift = lean, left = depth; left > SHALLOWEST_GULLY; y++) {
    drift = lerp(drift, 0.3 * lean, 0.04) + between(random, -0.17, 0.17);
    x += drift;
    left -= 0.055;
    const at = texelAt(Math.floor(x), y);
    floors[at] = Math.min(floors[at], -left);
    if (random() > 0.022) continue;
    const side = random() < 0.5 ? -1 : 1;
    cutGully(floors, x, y, left * between(random, 0.55, 0.85), side * between(random, 0.7, 1.3), random);
    left *= 0.96;
  }
}

/** Lowers whatever stands too steeply over a floor, so that gullies open into Vs which meet in sharp ribs. */
function slumpWalls(heights: Float32Array): void {
  const slant = Math.hypot(WALL_RISE, HEAD_RISE);
  // Each way is swept twice, to carry it over the tile's edges.
  for (const way of [1, -1, 1, -1]) {
    for (let step = 0; step < heights.length; step++) {
      const [column, row] = [way * step, way * Math.floor(step / FACE_SIZE)];
      const at = texelAt(column, row);
      heights[at] = Math.min(
        heights[at],
        heights[texelAt(column - way, row)] + WALL_RISE,
        heights[texelAt(column, row - way)] + HEAD_RISE,
        heights[texelAt(column - 1, row - way)] + slant,
        heights[texelAt(column + 1, row - way)] + slant,
      );
    }
  }
}

/**
 * One repeating tile of a mountainside, seen from in front: gullies that join as they fall, ribs between them, and beds
 * across both. Its channels are its tone, its slope across and up, and how far it stands out.
 */
export function paintMountainFace(): Uint8Array {
  const random = seededRandom(11);
  const { smooth, rough, grain } = sharedNoise();
  const [carved, heights] = [new NoiseTile(FACE_SIZE), new NoiseTile(FACE_SIZE)];
  for (let gully = 0; gully < GULLIES; gully++) {
    // Strewn at random, they would leave bald patches, by which the tile's repeats would be known.
    const [u, v] = [gully * 0.7549 + 0.05 * random(), gully * 0.5698 + 0.05 * random()];
    const depth = DEEPEST_GULLY * between(random, 0.55, 1);
    cutGully(carved.values, u * FACE_SIZE, Math.floor(v * FACE_SIZE), depth, between(random, -0.4, 0.4), random);
  }
  slumpWalls(carved.values);

  const bedTones = Array.from({ length: BEDS }, () => between(random, 0.8, 1.2));
  const tones = new Float32Array(FACE_SIZE ** 2);
  for (let at = 0; at < tones.length; at++) {
    const [u, v] = [(at % FACE_SIZE) / FACE_SIZE, Math.floor(at / FACE_SIZE) / FACE_SIZE];
    const broken = rough.at(u, v) - 0.5;
    const height = carved.at(u + 0.012 * broken, v + 0.02 * rough.at(v, u));
    // Gullies are choked with rubble, and only the ribs are craggy.
    const bare = smoothstep(-13, -3, height);
    const bed = wrap(BEDS * (v + 0.035 * smooth.at(u, v) + 0.008 * broken + 0.0012 * height), BEDS);
    const ledge = smoothstep(0, 0.75, bed % 1) - smoothstep(0.75, 1, bed % 1);
    const hardness = smoothstep(0.35, 0.65, smooth.at(v, u));
    heights.values[at] = height + bare * (5 * broken + 1.5 * grain.at(u, v) + 2.4 * hardness * ledge);
    const streaks = 0.7 + 0.6 * rough.at(5 * u, v);
    tones[at] = lerp(1, bedTones[Math.floor(bed)], bare) * streaks;
  }

  const pixels = new Uint8Array(4 * tones.length);
  const { values } = heights;
  for (let at = 0; at < tones.length; at++) {
    const row = Math.floor(at / FACE_SIZE);
    const slopeU = (values[texelAt(at + 1, row)] - values[texelAt(at - 1, row)]) / 2;
    const slopeV = (values[texelAt(at, row + 1)] - values[texelAt(at, row - 1)]) / 2;
    pixels[4 * at] = byte(0.5 * tones[at]);
    pixels[4 * at + 1] = byte(0.5 + slopeU / (2 * STEEPEST));
    pixels[4 * at + 2] = byte(0.5 + slopeV / (2 * STEEPEST));
  }
  heights.levelled();
  for (let at = 0; at < tones.length; at++) pixels[4 * at + 3] = byte(values[at]);
  return pixels;
}
