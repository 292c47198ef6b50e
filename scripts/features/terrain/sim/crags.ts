import { between, type Random, seededRandom } from '../../../core/math/random';
import { byte, clamp, lerp, TAU } from '../../../core/math/scalar';
import { sharedNoise } from '../../../core/math/shared-noise';
import { NoiseTile } from '../../../core/math/tiling-noise';

export const CRAGS_SIZE = 512;

// Lengths and heights are shares of the tile's side.
const SLABS = 900;
const [WIDEST_SLAB, NARROWEST_SLAB] = [0.15, 0.01];
const HIGHEST = 0.06;
const FLOOR = 0.2 * HIGHEST;
const SIDES = 6;
/** A point is shaded by how far it lies below the land within this many texels. */
const SHADE_TEXELS = 4;
/** The slope that fills a channel. */
export const STEEPEST_SLAB = 2;

/** Lays a tilted slab with sloping, broken sides. It shows where it stands above those laid before. */
function laySlab(heights: Float32Array, tones: Float32Array, radius: number, random: Random): void {
  const [middleU, middleV] = [random(), random()];
  // It stands a little proud of what lies there, so that small slabs chip large ones instead of burying them.
  const under = heights[Math.floor(middleV * CRAGS_SIZE) * CRAGS_SIZE + Math.floor(middleU * CRAGS_SIZE)];
  const top = Math.min(under + between(random, 0.03, 0.2) * radius, between(random, 0.6, 0.9) * HIGHEST);
  const [tiltU, tiltV] = [between(random, -0.3, 0.3), between(random, -0.3, 0.3)];
  const tone = between(random, 0.8, 1.22);
  // Each face is a plane: its height in the middle, and its rise along u and v.
  const faces = [top, tiltU, tiltV];
  for (let side = 0, first = TAU * random(); side < SIDES; side++) {
    const bearing = first + (TAU * (side + between(random, -0.3, 0.3))) / SIDES;
    const fall = between(random, 0.5, 2.2);
    const reach = radius * between(random, 0.45, 0.9);
    faces.push(top + fall * reach, -fall * Math.cos(bearing), -fall * Math.sin(bearing));
  }

  const span = 1.3 * radius + top;
  const [left, right] = [middleU - span, middleU + span];
  for (let row = Math.floor((middleV - span) * CRAGS_SIZE) | 0; row < (middleV + span) * CRAGS_SIZE; row++) {
    const v = row / CRAGS_SIZE - middleV;
    let from = Math.floor(left * CRAGS_SIZE);
    let to = right * CRAGS_SIZE;
    // Past the place where any face sinks into the floor, the slab cannot show.
    for (let face = 0; face < faces.length; face += 3) {
      const sinks = (middleU + (FLOOR - faces[face] - faces[face + 2] * v) / faces[face + 1]) * CRAGS_SIZE;
      if (faces[face + 1] > 0) from = Math.max(from, Math.floor(sinks));
      else to = Math.min(to, sinks + 1);
    }
    for (let column = Math.min(from, to) | 0; column < to; column++) {
      const u = column / CRAGS_SIZE - middleU;
      const at = (row & (CRAGS_SIZE - 1)) * CRAGS_SIZE + (column & (CRAGS_SIZE - 1));
      let height = HIGHEST;
      for (let face = 0; face < faces.length && height > heights[at]; face += 3) {
        height = Math.min(height, faces[face] + faces[face + 1] * u + faces[face + 2] * v);
      }
      if (height <= heights[at]) continue;
      heights[at] = height;
      tones[at] = tone;
    }
  }
}

/** Averages along the rows, and turns rows into columns. Done twice, it blurs both ways. */
function smearedAndTurned(values: Float32Array): Float32Array {
  const smeared = new Float32Array(values.length);
  for (let row = 0; row < CRAGS_SIZE; row++) {
    const at = (column: number): number => values[row * CRAGS_SIZE + (column & (CRAGS_SIZE - 1))];
    let sum = 0;
    for (let column = -SHADE_TEXELS; column <= SHADE_TEXELS; column++) sum += at(column);
    for (let column = 0; column < CRAGS_SIZE; column++) {
      smeared[column * CRAGS_SIZE + row] = sum / (2 * SHADE_TEXELS + 1);
      sum += at(column + SHADE_TEXELS + 1) - at(column - SHADE_TEXELS);
    }
  }
  return smeared;
}

/** One repeating tile of broken rock: its tone, its slope along the two axes, and its height. */
export function paintCrags(): Uint8Array {
  const random = seededRandom(7);
  const { rough, grain } = sharedNoise();
  const [slabs, slabTones] = [new NoiseTile(CRAGS_SIZE), new NoiseTile(CRAGS_SIZE)];
  slabs.values.fill(FLOOR);
  slabTones.values.fill(0.8);
  for (let slab = 0; slab < SLABS; slab++) {
    laySlab(slabs.values, slabTones.values, lerp(NARROWEST_SLAB, WIDEST_SLAB, (1 - slab / SLABS) ** 6), random);
  }

  const [heights, tones] = [new Float32Array(CRAGS_SIZE ** 2), new Float32Array(CRAGS_SIZE ** 2)];
  for (let at = 0; at < heights.length; at++) {
    const u = (at & (CRAGS_SIZE - 1)) / CRAGS_SIZE;
    const v = Math.floor(at / CRAGS_SIZE) / CRAGS_SIZE;
    const [wear, pits] = [rough.at(u, v), grain.at(u, v)];
    // Weather has gnawed at every straight edge.
    const [wornU, wornV] = [u + 0.014 * wear, v + 0.014 * rough.at(v, u)];
    heights[at] = slabs.at(wornU, wornV) + 0.004 * wear + 0.0009 * pits;
    tones[at] = slabTones.at(wornU, wornV) * (0.8 + 0.25 * wear + 0.15 * pits);
  }

  const around = smearedAndTurned(smearedAndTurned(heights));
  const pixels = new Uint8Array(4 * heights.length);
  for (let at = 0; at < heights.length; at++) {
    const beside = at - (at & (CRAGS_SIZE - 1)) + ((at + 1) & (CRAGS_SIZE - 1));
    const slopeU = (heights[beside] - heights[at]) * CRAGS_SIZE;
    const slopeV = (heights[(at + CRAGS_SIZE) & (heights.length - 1)] - heights[at]) * CRAGS_SIZE;
    // Worn edges are pale and crevices dark, and faces differ, so that the rock has form under a grey sky too.
    const exposure =
      clamp(1 + 190 * (heights[at] - around[at]), 0.4, 1.25) * clamp(1 - 0.36 * slopeV + 0.12 * slopeU, 0.6, 1.25);
    pixels[4 * at] = byte(0.5 * tones[at] * exposure);
    pixels[4 * at + 1] = byte(0.5 + slopeU / (2 * STEEPEST_SLAB));
    pixels[4 * at + 2] = byte(0.5 + slopeV / (2 * STEEPEST_SLAB));
    pixels[4 * at + 3] = byte((0.72 * heights[at]) / HIGHEST - 0.05);
  }
  return pixels;
}
