import { between, type Random, seededRandom } from '../../../core/math/random';
import { byte, lerp, saturate, TAU } from '../../../core/math/scalar';
import { sharedNoise } from '../../../core/math/shared-noise';

export const GRAVEL_SIZE = 512;
export const GRAVEL_TILE_METRES = 4;
/** Cobbles, pebbles and grit: how many of each the tile has, and their radii in metres. */
const GRADES = [
  { count: 60, radii: [0.09, 0.19] },
  { count: 900, radii: [0.04, 0.085] },
  { count: 9000, radii: [0.014, 0.036] },
];
const SILT = [70, 190, 128, 128];
/** What lies this many texels lower than its neighbours is wholly in their shade. */
const CREVICE_TEXELS = 7;

const texelAt = (x: number, y: number): number => (y & (GRAVEL_SIZE - 1)) * GRAVEL_SIZE + (x & (GRAVEL_SIZE - 1));

/** Drops a flattened, lopsided stone at random, over whatever lies lower. Lengths are in texels. */
function dropStone(pixels: Uint8Array, heights: Float32Array, radius: number, random: Random): void {
  const [middleX, middleY] = [Math.floor(GRAVEL_SIZE * random()), Math.floor(GRAVEL_SIZE * random())];
  // One that landed on a larger stone would roll off.
  if (heights[texelAt(middleX, middleY)] > 0.3 * radius) return;
  const angle = TAU * random();
  const [cosine, sine] = [Math.cos(angle), Math.sin(angle)];
  const [narrowness, taper, bend] = [
    between(random, 1.05, 1.7),
    between(random, -0.3, 0.3),
    between(random, -0.3, 0.3),
  ];
  const [tone, hue] = [0.36 + 0.3 * random() + 0.34 * random() ** 5, random()];
  const reach = Math.ceil(1.2 * radius);
  for (let y = -reach; y <= reach; y++) {
    for (let x = -reach; x <= reach; x++) {
      const along = (x * cosine + y * sine) / radius;
      const across = ((y * cosine - x * sine) / radius) * narrowness * (1 + taper * along) + bend * along * along;
      const out = along * along + across * across;
      const at = texelAt(middleX + x, middleY + y);
      const height = 0.5 * radius * Math.sqrt(Math.max(0, 1 - out * out));
      if (height <= heights[at]) continue;
      heights[at] = height;
      const lean = 0.2 + 0.3 * out;
      pixels[4 * at] = byte(tone * (1 - 0.45 * out ** 3));
      pixels[4 * at + 1] = byte(hue);
      pixels[4 * at + 2] = byte(0.5 + lean * (along * cosine - across * sine));
      pixels[4 * at + 3] = byte(0.5 + lean * (along * sine + across * cosine));
    }
  }
}

/** One repeating tile of river stones. r: their tone; g: from cool to warm; b and a: how they lean along x and z. */
export function paintGravel(): Uint8Array {
  const random = seededRandom(5);
  const { grain } = sharedNoise();
  const pixels = new Uint8Array(4 * GRAVEL_SIZE * GRAVEL_SIZE).map((_, at) => SILT[at & 3]);
  const heights = new Float32Array(GRAVEL_SIZE * GRAVEL_SIZE);
  for (const { count, radii } of GRADES) {
    for (let stone = 0; stone < count; stone++)
      dropStone(pixels, heights, (lerp(radii[0], radii[1], random() ** 2) * GRAVEL_SIZE) / GRAVEL_TILE_METRES, random);
  }
  for (let at = 0; at < heights.length; at++) {
    const [x, y] = [at % GRAVEL_SIZE, Math.floor(at / GRAVEL_SIZE)];
    const beside = Math.max(heights[texelAt(x - 3, y)], heights[texelAt(x + 3, y)]);
    const sunk = Math.max(beside, heights[texelAt(x, y - 3)], heights[texelAt(x, y + 3)]) - heights[at];
    const speckle = 0.75 + 0.5 * grain.at((4 * x) / GRAVEL_SIZE, (4 * y) / GRAVEL_SIZE);
    pixels[4 * at] = Math.min(255, pixels[4 * at] * speckle * (1 - 0.6 * saturate(sunk / CREVICE_TEXELS)));
  }
  return pixels;
}
