import { expect, test } from 'vitest';
import { settingsFrom } from '../../scripts/core/attributes';
import { plantAttributes } from '../../scripts/features/vegetation/plant-attributes';
import { crownTable, woodsTint } from '../../scripts/features/vegetation/render/crown-colours';
import { growPlant } from '../../scripts/features/vegetation/sim/grow-plant';

const only = (season) => ({ spring: 0, summer: 0, autumn: 0, winter: 0, [season]: 1 });
const plantOf = (form, written) =>
  settingsFrom(plantAttributes, { name: form, form, variants: 1, drawing: 'mesh', ...written });
const PINE = plantOf('pine', { placement: 'woodland', colours: ['#00ff00'] });
const OAK = plantOf('oak', {
  placement: 'woodland',
  colours: ['#00ff00', '#000000'],
  autumn: { colour: '#ff0000', tint: 1 },
  winter: { bare: true },
});

function crownsOf(plants, season) {
  const table = crownTable(
    plants,
    plants.map((plant) => growPlant(plant, season)),
    only(season),
  );
  return [0, 4, 8, 12].map((at) => [...table.subarray(at, at + 4)]);
}

test('each crown is mirrored in its own colour for the season, and thinly when it is bare', () => {
  expect(crownsOf([PINE, OAK], 'summer')[1]).toEqual([0, 0.5, 0, 0]);
  expect(crownsOf([PINE, OAK], 'autumn').slice(0, 2)).toEqual([
    [0, 1, 0, 0],
    [1, 0, 0, 0],
  ]);
  expect(crownsOf([PINE, OAK], 'winter').map((crown) => crown[3])).toEqual([0, 1, 0, 0]);
});

test('a scattered tree has a crown of its own, after those of the woods, and a fern has none', () => {
  const lone = plantOf('birch', { placement: 'scatter', castsShadow: true, colours: ['#0000ff'] });
  const fern = plantOf('fern', { castsShadow: true, colours: ['#ffffff'] });
  expect(crownsOf([fern, lone, PINE], 'summer').slice(0, 3)).toEqual([
    [0, 1, 0, 0],
    [0, 0, 1, 0],
    [0, 0, 0, 0],
  ]);
});

test('a tree that is painted in its vertices is mirrored in that paint', () => {
  const vertex = (x, y) => [x, y, 0, 0, 0, 1, 0, 0, 1, 0, 0, 0, 1, 0, 1, 0, 1];
  const lod0 = {
    indices: [0, 1, 2],
    variants: [new Float32Array([vertex(0, 0), vertex(0.3, 1), vertex(-0.3, 1)].flat())],
  };
  const own = { crown: 0.3, trunk: 0.02, lod0, surfaces: ['plain'] };
  expect(crownsOf([{ ...OAK, own }], 'autumn')[0]).toEqual([1, 0, 1, 0]);
});

test('far woods turn with their broadleaves, and evergreen or no woods do not', () => {
  const [red, green] = woodsTint([PINE, OAK], only('autumn'));
  expect([red > 1, green < 1]).toEqual([true, true]);
  for (const plants of [[PINE], []]) expect(woodsTint(plants, only('autumn'))).toEqual([1, 1, 1]);
});
