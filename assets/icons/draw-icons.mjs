// Draws the installed app's icons into assets/page/: `node assets/icons/draw-icons.mjs`.
// The picture is icon.svg's, with the margin that a launcher may crop.
import { writeFileSync } from 'node:fs';
import { PNG } from 'pngjs';

const SKY = [0x1d, 0x3d, 0x40];
const SUN = [0xf2, 0xcf, 0x8b];
const PINE = [0x8f, 0xc0, 0x8a];
/** Each tier of the pine: its top and bottom, and its half width at each. */
const TIERS = [
  [8, 24, 0, 10],
  [24, 38, 5, 14],
  [38, 52, 8, 18],
  [52, 59, 3, 3],
];
const SPAN = 92;
const SAMPLES = 4;

function colourAt(x, y) {
  const within = ([top, bottom, from, to]) =>
    y >= top && y < bottom && Math.abs(x - 27) < from + ((to - from) * (y - top)) / (bottom - top);
  if (TIERS.some(within)) return PINE;
  return Math.hypot(x - 44, y - 21) < 10 ? SUN : SKY;
}

for (const size of [192, 512]) {
  const png = new PNG({ width: size, height: size });
  const place = (pixel, sample) => 32 + SPAN * ((pixel + (sample + 0.5) / SAMPLES) / size - 0.5);
  for (let at = 0; at < size * size; at++) {
    const samples = Array.from({ length: SAMPLES ** 2 }, (_, sample) =>
      colourAt(place(at % size, sample % SAMPLES), place(Math.floor(at / size), Math.floor(sample / SAMPLES))),
    );
    const mean = (channel) => samples.reduce((sum, colour) => sum + colour[channel], 0) / samples.length;
    png.data.set([mean(0), mean(1), mean(2), 255], 4 * at);
  }
  writeFileSync(new URL(`../page/icon-${size}.png`, import.meta.url), PNG.sync.write(png));
}
