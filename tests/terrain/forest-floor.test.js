import { expect, test } from 'vitest';
import { viewGroundTile } from '../../scripts/features/terrain/sim/ground-tile';
import { Habitat } from '../../scripts/features/vegetation/sim/habitat';
import { recipeOf, runnerFor } from './support.js';

const recipe = recipeOf('forest');
const habitat = new Habitat(recipe);
const run = runnerFor(recipe);
const mean = (texels, key) => texels.reduce((sum, texel) => sum + texel[key], 0) / texels.length;

const texels = Array.from({ length: 16 }, (_, tile) => {
  const job = { kind: 'ground', level: 0, x: tile & 3, z: tile >> 2 };
  const { shape, cover, biome } = viewGroundTile(run(job).buffer);
  return Array.from({ length: 1024 }, (_, texel) => {
    const at = 4 * texel;
    const woods = habitat.woodsAt(32 * job.x + (texel & 31), 32 * job.z + (texel >> 5), shape[at] + shape[at + 1]);
    return { woods, shade: cover[at] / 255, litter: cover[at + 3] / 255, grass: biome[at] / 255, crown: cover[at + 2] };
  });
}).flat();
const underCrowns = (from, to) => texels.filter(({ crown, woods }) => crown > 0 && woods >= from && woods <= to);

test('the shade under trees goes on deepening into a wood', () => {
  const [edge, within, deep] = [underCrowns(0.4, 0.6), underCrowns(0.65, 0.8), underCrowns(0.9, 1)];
  expect(mean(within, 'shade')).toBeGreaterThan(mean(edge, 'shade') + 0.1);
  expect(mean(deep, 'shade')).toBeGreaterThan(mean(within, 'shade') + 0.1);
});

test('litter takes the place of grass in a wood, and none lies in the open', () => {
  expect(mean(underCrowns(0.7, 1), 'grass')).toBeLessThan(0.06);
  expect(mean(underCrowns(0.7, 1), 'litter')).toBeGreaterThan(0.9);
  expect(texels.filter(({ shade, litter }) => shade === 0 && litter > 0)).toEqual([]);
});
