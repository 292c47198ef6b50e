// Makes the templates' heightmap and tune: `node assets/templates/make-assets.mjs`.
import { writeFileSync } from 'node:fs';
import sharp from 'sharp';
import { createNoise2D } from 'simplex-noise';

const pathOf = (file) => new URL(file, import.meta.url);
const mix = (from, to, share) => from + (to - from) * share;
const ramp = (from, to, value) => {
  const share = Math.min(1, Math.max(0, (value - from) / (to - from)));
  return share * share * (3 - 2 * share);
};
const softMin = (a, b, width) => Math.min(a, b) - Math.max(0, width - Math.abs(a - b)) ** 2 / (4 * width);

/** As the landscape's world.json has them. */
const MAP = { pixels: 256, metres: 5000, highest: 1000, lake: 20 };
/** Each summit's metres north and east, its height, and how far its foot is. */
const FELLS = [
  [1150, 250, 940, 2500],
  [750, -950, 690, 1900],
  [350, 1250, 640, 1700],
  [-700, -1250, 430, 1500],
  [-950, 1150, 330, 1400],
];
/** Each valley's floor, as [north, east, height, half its width], from its head down. */
const VALLEYS = [
  [
    [750, -150, 330, 70],
    [350, -260, 90, 60],
    [-50, -120, 26, 110],
    [-450, 0, 4, 230],
    [-950, -120, 8, 220],
    [-1400, -20, 24, 150],
    [-2500, 150, 55, 250],
  ],
  [
    [750, 750, 470, 50],
    [250, 560, 210, 20],
    [-250, 120, 22, 40],
  ],
  [
    [100, -1500, 280, 30],
    [-80, -800, 130, 20],
    [-350, -150, 22, 40],
  ],
  [
    [-350, 1600, 230, 30],
    [-550, 800, 90, 30],
    [-800, 100, 22, 60],
  ],
  [
    [1400, -450, 440, 60],
    [1800, -900, 150, 50],
    [2500, -1200, 90, 120],
  ],
  [
    [1350, 850, 460, 70],
    [1650, 1500, 140, 50],
    [2000, 2500, 90, 120],
  ],
];

let state = 7;
const noise = createNoise2D(() => {
  state = (state * 16807) % 2147483647;
  return state / 2147483647;
});

/** The height of a glacier's trough, whose sides curve up from one stretch of its floor. */
function trough(north, east, from, to) {
  const [alongNorth, alongEast] = [to[0] - from[0], to[1] - from[1]];
  const along = ((north - from[0]) * alongNorth + (east - from[1]) * alongEast) / (alongNorth ** 2 + alongEast ** 2);
  const [x, z, floor, half] = from.map((value, at) => mix(value, to[at], Math.min(1, Math.max(0, along))));
  const beyond = Math.max(0, Math.hypot(north - x, east - z) - half);
  return floor + 0.95 * (Math.hypot(beyond, 170) - 170);
}

function heightAt(north, east) {
  const wander = (salt) => 110 * noise(north / 900 + salt, east / 900) + 35 * noise(north / 280, east / 280 + salt);
  const [x, z] = [north + wander(11), east + wander(23)];
  const cones = FELLS.map(
    ([a, b, height, foot]) => height * Math.max(0, 1 - Math.hypot(x - a, z - b, 60) / foot) ** 1.25,
  );
  // The lowland tilts towards the lake, so that its rivers reach it.
  const lowland = MAP.lake + 0.022 * Math.hypot(x + 700, z);
  let height = lowland + Math.hypot(...cones.map((cone) => cone ** 2)) ** 0.5;
  for (const floor of VALLEYS) {
    const sides = floor.slice(1).map((to, at) => trough(x, z, floor[at], to));
    height = softMin(height, Math.min(...sides), Math.min(40, 0.3 * height));
  }
  // Crags and gills grow with height, so the valley's floor stays smooth.
  const crags = [620, 290, 130, 60].reduce(
    (sum, size) => sum + size * (0.4 - Math.abs(noise(x / size, z / size + size))),
    0,
  );
  height += 0.075 * crags * ramp(20, 380, height);
  // A knoll to start on, at the foot of the lake.
  height += 14 * Math.exp(-((Math.hypot(north + 1215, east) / 50) ** 2));
  const inside = MAP.metres / 2 - Math.max(Math.abs(north), Math.abs(east));
  return mix(lowland, height, ramp(-150, 600, inside));
}

async function drawFell() {
  const { pixels, metres, highest } = MAP;
  const metresOf = (pixel) => ((pixel + 0.5) / pixels - 0.5) * metres;
  const greys = Uint16Array.from({ length: pixels ** 2 }, (_, at) =>
    Math.round((65535 * heightAt(-metresOf(Math.floor(at / pixels)), metresOf(at % pixels))) / highest),
  );
  const picture = sharp(greys, { raw: { width: pixels, height: pixels, channels: 1 } }).toColourspace('grey16');
  writeFileSync(pathOf('landscape/assets/fell.png'), await picture.png({ adaptiveFiltering: true }).toBuffer());
}

const TUNE = { rate: 8000, seconds: 8 };
/** When each bar is struck, and its semitones above the A at 440 Hz. */
const NOTES = [
  [0, -2],
  [0.5, 2],
  [1, 5],
  [1.5, 10],
  [2.5, 7],
  [3, 5],
  [3.5, 2],
  [4.25, 0],
  [5, -2],
  [5, -14],
  [5.05, 5],
];
/** A chime's partials: their pitch beside the note's, their level, and the seconds in which they die away. */
const PARTIALS = [
  [1, 1, 0.9],
  [2, 0.25, 0.5],
  [4, 0.1, 0.15],
];

function playTune() {
  const { rate, seconds } = TUNE;
  const samples = Int16Array.from({ length: rate * seconds }, (_, at) => {
    let sum = 0;
    for (const [start, semitones] of NOTES) {
      const age = at / rate - start;
      if (age < 0) continue;
      const phase = 2 * Math.PI * 440 * 2 ** (semitones / 12) * age;
      for (const [pitch, level, life] of PARTIALS)
        sum += level * Math.sin(pitch * phase) * Math.exp(-age / life) * ramp(0, 0.006, age);
    }
    return 7000 * sum * ramp(seconds, seconds - 1, at / rate);
  });
  const header = Buffer.from('RIFF....WAVEfmt ....................data....');
  // The sizes, and then 16-bit PCM in one channel.
  const fields = {
    4: 36 + samples.byteLength,
    16: 16,
    20: 0x10001,
    24: rate,
    28: 2 * rate,
    32: 0x100002,
    40: samples.byteLength,
  };
  for (const [offset, value] of Object.entries(fields)) header.writeUInt32LE(value, Number(offset));
  writeFileSync(pathOf('walk/assets/welcome.wav'), Buffer.concat([header, Buffer.from(samples.buffer)]));
}

await drawFell();
playTune();
