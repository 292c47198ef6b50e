// Packs d3-celestial's stars and Milky Way outlines into stars.bin and milky-way.bin. docs/sky.md gives the formats.
// Usage: npm pack d3-celestial@0.7.35 && tar xzf d3-celestial-0.7.35.tgz, somewhere else, then
//        node assets/data/pack-night-sky.mjs THAT_FOLDER/package/data
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { RotateVector, Rotation_EQJ_GAL, SphereFromVector, Spherical, VectorFromSphere } from 'astronomy-engine';

const VERSION = 1;
const FAINTEST_MAGNITUDE = 5.5;
const WIDTH = 512;
const HEIGHT = 144;
const TEXEL_DEGREES = 360 / WIDTH;
const SAMPLES = 4;
/** The light inside each of the five nested outlines, and the blur that softens it, in texels. */
const OUTLINES = [
  { light: 0.17, blur: 2.2 },
  { light: 0.19, blur: 1.1 },
  { light: 0.21, blur: 0.9 },
  { light: 0.21, blur: 0.8 },
  { light: 0.22, blur: 0.8 },
];
/** The galaxies that the eye sees as patches. Their radii, in degrees, and their light are chosen for looks. */
const GALAXIES = [
  { name: 'LMC', radius: 2.4, light: 0.5 },
  { name: 'SMC', radius: 1.3, light: 0.42 },
  { name: 'M 31', radius: 0.7, light: 0.42 },
];

const folder = process.argv[2];
if (!folder) throw new Error("Name d3-celestial's data folder.");
const features = (name) => JSON.parse(readFileSync(join(folder, name), 'utf8')).features;
const wrap = (value, period) => value - Math.floor(value / period) * period;

function save(name, first, second, body) {
  const header = Buffer.alloc(6);
  for (const [index, value] of [VERSION, first, second].entries()) header.writeUInt16LE(value, index * 2);
  writeFileSync(new URL(name, import.meta.url), Buffer.concat([header, body]));
}

function packStars() {
  const stars = features('stars.6.json')
    .filter(({ properties }) => properties.mag <= FAINTEST_MAGNITUDE)
    .sort((a, b) => a.properties.mag - b.properties.mag);
  const body = Buffer.alloc(stars.length * 6);
  for (const [index, { geometry, properties }] of stars.entries()) {
    const [ascension, declination] = geometry.coordinates;
    body.writeUInt16LE(wrap(Math.round((ascension / 360) * 65536), 65536), index * 6);
    body.writeInt16LE(Math.round((declination / 180) * 65536), index * 6 + 2);
    body.writeUInt8(Math.round((properties.mag + 2) * 32), index * 6 + 4);
    body.writeInt8(Math.round(Math.min(2.5, Number(properties.bv)) * 50), index * 6 + 5);
  }
  save('stars.bin', stars.length, 6, body);
}

/** From right ascension and declination to the map, which is in galactic longitude and latitude. */
function texelOf([ascension, declination]) {
  const equatorial = VectorFromSphere(new Spherical(declination, ascension, 1), new Date(0));
  const { lon, lat } = SphereFromVector(RotateVector(Rotation_EQJ_GAL(), equatorial));
  return [lon / TEXEL_DEGREES, lat / TEXEL_DEGREES + HEIGHT / 2];
}

/** Fills column by column from the galactic pole, which also suits the rings that go right round the sky. */
function fill(rings) {
  const crossings = Array.from({ length: WIDTH * SAMPLES }, () => []);
  for (const ring of rings.map((points) => points.map(texelOf))) {
    for (const [index, [x, y]] of ring.entries()) {
      const [nextX, nextY] = ring[(index + 1) % ring.length];
      const run = wrap(nextX - x + WIDTH / 2, WIDTH) - WIDTH / 2;
      const [first, end] = [Math.min(x, x + run), Math.max(x, x + run)].map((at) => Math.ceil(at * SAMPLES - 0.5));
      for (let column = first; column < end; column++) {
        crossings[wrap(column, WIDTH * SAMPLES)].push(y + ((nextY - y) * ((column + 0.5) / SAMPLES - x)) / run);
      }
    }
  }
  const cover = new Float32Array(WIDTH * HEIGHT);
  for (const [column, heights] of crossings.entries()) {
    heights.sort((a, b) => a - b);
    for (let i = 0; i + 1 < heights.length; i += 2) {
      for (let row = Math.floor(heights[i]); row < heights[i + 1]; row++) {
        const inside = Math.min(row + 1, heights[i + 1]) - Math.max(row, heights[i]);
        cover[row * WIDTH + Math.floor(column / SAMPLES)] += inside / SAMPLES;
      }
    }
  }
  return cover;
}

function blurred(map, sigma) {
  const reach = Math.ceil(sigma * 3);
  const weights = Array.from({ length: 2 * reach + 1 }, (_, i) => Math.exp(-0.5 * ((i - reach) / sigma) ** 2));
  const total = weights.reduce((a, b) => a + b);
  const pass = (source, across, up) =>
    source.map((_, at) => {
      const [x, y] = [at % WIDTH, Math.floor(at / WIDTH)];
      const read = (offset) => source[(y + offset * up) * WIDTH + wrap(x + offset * across, WIDTH)] ?? 0;
      return weights.reduce((sum, weight, i) => sum + weight * read(i - reach), 0) / total;
    });
  return pass(pass(map, 1, 0), 0, 1);
}

function packMilkyWay() {
  const layers = features('mw.json').map(({ geometry }, level) => {
    const { light, blur } = OUTLINES[level];
    return blurred(fill(geometry.coordinates.flat()), blur).map((cover) => cover * light);
  });
  for (const { name, radius, light } of GALAXIES) {
    const { geometry } = features('dsos.bright.json').find(({ properties }) => properties.desig === name);
    const [x, y] = texelOf(geometry.coordinates);
    const squeeze = Math.cos(((y - HEIGHT / 2) * TEXEL_DEGREES * Math.PI) / 180);
    const away = (at) => Math.hypot(((at % WIDTH) + 0.5 - x) * squeeze, Math.floor(at / WIDTH) + 0.5 - y);
    layers.push(layers[0].map((_, at) => light * Math.exp(-(((away(at) * TEXEL_DEGREES) / radius) ** 1.6))));
  }
  const sum = layers[0].map((_, at) => layers.reduce((total, layer) => total + layer[at], 0));
  // Sixty-four levels are more than so faint a glow can show, and compress to half the size.
  save(
    'milky-way.bin',
    WIDTH,
    HEIGHT,
    Uint8Array.from(sum, (light) => 4 * Math.round(Math.min(1, light) * 63)),
  );
}

packStars();
packMilkyWay();
