import { describe, expect, test } from 'vitest';
import { settingsFrom } from '../../scripts/core/attributes';
import { seededRandom } from '../../scripts/core/math/random';
import { lerp, saturate, TAU, wrap } from '../../scripts/core/math/scalar';
import { plantAttributes } from '../../scripts/features/vegetation/plant-attributes';
import {
  bakeImpostor,
  growVariants,
  IMPOSTOR_HEIGHT as HEIGHT,
  Surfaces,
  IMPOSTOR_WIDTH as WIDTH,
} from '../../scripts/features/vegetation/sim';
import { FRAME_STEPS, RING_RISES, ringsOf } from '../../scripts/features/vegetation/sim/impostor-frame';
import { ImpostorAtlas, MOST_SIDES, picturesFor, sidesFor } from '../../scripts/features/vegetation/sim/impostors';
import { agesOf } from '../../scripts/features/vegetation/sim/stands';

/** Meshes and impostors are both drawn into this, in blocks that are about half a metre of a 12 m tree. */
const SCREEN = { halfWidth: 0.6, bottom: -0.6, top: 1.2, lean: [0, 0] };
const BLOCK = 4;
const LEAF = [0.1, 0.22, 0.04];
const surfaces = new Surfaces();

/** What a picture covers of each block, and its mean colour under a sun at the viewer's upper right. */
function shown({ albedo, shape }, placeOf = (u, v) => [u, v]) {
  const blocks = new Array((WIDTH * HEIGHT) / BLOCK ** 2).fill(0);
  const colour = [0, 0, 0];
  let area = 0;
  for (let pixel = 0; pixel < WIDTH * HEIGHT; pixel++) {
    const [x, y] = [pixel % WIDTH, Math.floor(pixel / WIDTH)];
    const [u, v] = placeOf((x + 0.5) / WIDTH, (y + 0.5) / HEIGHT);
    if (u < 0 || u >= 1 || v < 0 || v >= 1) continue;
    const at = 4 * (Math.floor(v * HEIGHT) * WIDTH + Math.floor(u * WIDTH));
    const cover = albedo[at + 3] / 255;
    const light = shape[at + 2] * (shape[at] + shape[at + 1]);
    blocks[Math.floor(y / BLOCK) * (WIDTH / BLOCK) + Math.floor(x / BLOCK)] += cover;
    area += cover;
    for (let part = 0; part < 3; part++)
      colour[part] += cover * light * albedo[at + part] ** 2 * lerp(1, LEAF[part], shape[at + 3] / 255);
  }
  return { blocks, area, colour: colour.map((sum) => Math.sqrt(sum / area)) };
}

/** Chooses a picture and lays its card out from the textures alone, as impostor.vert does. */
function impostorSeen({ impostorAlbedo, impostorShape, impostorOutlines }, impostor, variant, { turn, rise }) {
  const card = impostorOutlines.mips[0][impostor.firstLayer + variant].subarray(16);
  const unit = (impostor.halfWidth + impostor.halfHeight) / FRAME_STEPS;
  const cosines = [...RING_RISES.map(Math.cos), 0];
  const risen = [0, 1, 2].map((at) => saturate((cosines[at] - Math.cos(rise)) / (cosines[at] - cosines[at + 1])));
  const [top, depth] = [0, 4].map(
    (at) =>
      unit * [card[at + 1], card[at + 2], card[8]].reduce((from, to, ring) => lerp(from, to, risen[ring]), card[at]),
  );
  const rings = ringsOf(card[7]);
  const ring = RING_RISES.findLastIndex((own, at) => at === 0 || rise > (own + RING_RISES[at - 1]) / 2);
  const side = wrap(Math.round((turn / TAU) * rings[ring].length), rings[ring].length);
  const layer = impostor.firstLayer + card[3] + rings.slice(0, ring).flat().length + side;
  const [leanX, leanZ] = [(card[9] - 128) / 255, (card[10] - 128) / 255];
  const leanRight = leanX * Math.cos(turn) + leanZ * Math.sin(turn);
  const leanUp = (leanX * Math.sin(turn) - leanZ * Math.cos(turn)) * Math.sin(rise);
  return shown({ albedo: impostorAlbedo.mips[0][layer], shape: impostorShape.mips[0][layer] }, (u, v) => {
    const [slope, offset] = [(1 - risen[1]) / top, 0.65 * risen[1]];
    const upward = (lerp(SCREEN.bottom, SCREEN.top, v) - leanUp * offset) / (1 + leanUp * slope);
    const across = (2 * u - 1) * SCREEN.halfWidth - leanRight * (upward * slope + offset);
    return [0.5 + across / (2 * unit * card[8]), (upward + depth) / (top + depth)];
  });
}

function likeness(a, b) {
  const sum = (pick) => a.blocks.reduce((total, cover, at) => total + pick(cover, b.blocks[at]), 0);
  return {
    overlap: sum(Math.min) / sum(Math.max),
    area: Math.abs(Math.log(a.area / b.area)),
    colour: Math.max(...a.colour.map((part, at) => Math.abs(Math.log(part / b.colour[at])))),
  };
}

const meanOf = (results, name) => results.reduce((sum, result) => sum + result[name], 0) / results.length;

describe.each([
  ['pine', 'summer', 0.74],
  ['birch', 'summer', 0.66],
  ['oak', 'summer', 0.57],
  ['oak', 'winter', 0.44],
])('the impostor of a %s in %s', (form, season, leastOverlap) => {
  const written = { name: form, form, variants: 2, placement: 'woodland', winter: { bare: true } };
  const plant = settingsFrom(plantAttributes, written);
  const meshes = growVariants(plant, 'lod1', season);
  const atlas = new ImpostorAtlas(surfaces);
  const impostor = atlas.add(meshes, MOST_SIDES, season === 'winter', agesOf(plant));
  const textures = atlas.stack();
  const compare = (variant, view) =>
    likeness(
      impostorSeen(textures, impostor, variant, view),
      shown(bakeImpostor(meshes[variant], surfaces, SCREEN, view)),
    );

  test('is its mesh from the places that it was pictured from, behind and above too', () => {
    const results = ringsOf(MOST_SIDES).flatMap((views) => views.map((view) => compare(1, view)));
    expect(Math.min(...results.map(({ overlap }) => overlap))).toBeGreaterThan(0.78);
  });

  test.each([
    ['the level', 0, 0.3],
    ['a slope', 0.3, 0.85],
    ['overhead', 0.85, Math.PI / 2],
  ])('has its outline, fullness and colour from any bearing, from %s', (_, lowest, highest) => {
    const random = seededRandom(27);
    const results = Array.from({ length: 16 }, (_, at) =>
      compare(at % 4, { turn: TAU * random(), rise: lerp(lowest, highest, random()) }),
    );
    expect(meanOf(results, 'overlap')).toBeGreaterThan(leastOverlap);
    expect(meanOf(results, 'area')).toBeLessThan(0.08);
    expect(Math.max(...results.map(({ colour }) => colour))).toBeLessThan(0.06);
  });
});

test('a registry with many variants is pictured from fewer sides', () => {
  expect([10, 24, 60, 300].map(sidesFor)).toEqual([6, 6, 3, 1]);
  expect([6, 3, 1].map(picturesFor)).toEqual([14, 7, 3]);
});
