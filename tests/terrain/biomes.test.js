import fc from 'fast-check';
import { expect, test } from 'vitest';
import { settingsFrom } from '../../scripts/core/attributes';
import { landAttributes } from '../../scripts/features/terrain/land-attributes';
import { BIOMES, createBiomeMask, writeBiomeMask } from '../../scripts/features/terrain/sim/biomes';

const land = settingsFrom(landAttributes);
const { levels } = land;
const MEADOW = { height: 3, zoneShift: 0, slope: 0.1, flow: 0.4, woods: 0 };
const maskOf = (site) =>
  writeBiomeMask({ ...MEADOW, ...site, strand: site.height ?? MEADOW.height }, land, createBiomeMask());
const within = (min, max) => fc.integer({ min: 0, max: 9999 }).map((step) => min + ((max - min) * step) / 9999);
const sites = fc.record({
  height: within(-10, 35),
  zoneShift: within(-2.6, 2.6),
  slope: within(0, 1.5),
  flow: within(0, 1),
  woods: within(0, 1),
});
const holds = (property) => fc.assert(fc.property(sites, property), { seed: 1, numRuns: 1000 });

test.each([
  ['grassland', {}],
  ['forest', { woods: 1 }],
  ['forestEdge', { woods: 0.5 }],
  ['wetland', { height: levels.water + 0.3 }],
  ['rock', { slope: 1.2 }],
  ['rock', { height: levels.alpine + 1.9 }],
  ['alpine', { height: levels.treeline + 2.5 }],
  ['alpine', { height: levels.treeline, zoneShift: 2.5 }],
])('%s leads at %o', (biome, site) => {
  const mask = maskOf(site);
  expect(BIOMES.toSorted((a, b) => mask[b] - mask[a])[0]).toBe(biome);
  expect(mask[biome]).toBeGreaterThan(0.5);
});

test('every share is from 0 to 1, and none jumps between places that are alike', () => {
  holds((site) => {
    const here = maskOf(site);
    const there = maskOf(Object.fromEntries(Object.entries(site).map(([name, value]) => [name, value + 0.005])));
    return BIOMES.every((biome) => here[biome] >= 0 && here[biome] <= 1 && Math.abs(there[biome] - here[biome]) < 0.1);
  });
});

test('snow has no biome, and neither cliffs nor lake beds have soil', () => {
  const soil = ({ grassland, forest, forestEdge, alpine }) => grassland + forest + forestEdge + alpine;
  holds(
    (site) =>
      Object.values(maskOf({ ...site, height: levels.snow + 2.6 })).every((share) => share === 0) &&
      soil(maskOf({ ...site, slope: 1 })) === 0 &&
      soil(maskOf({ ...site, height: levels.water })) === 0,
  );
});

test('more flow never makes a place less lush, and turns a flat hollow into bog', () => {
  holds((site) => {
    const [dry, wet] = [maskOf(site), maskOf({ ...site, flow: Math.min(1, site.flow + 0.2) })];
    return ['grassland', 'forestEdge', 'wetland'].every((biome) => wet[biome] >= dry[biome]);
  });
  expect(maskOf({ flow: 1 }).grassland).toBeGreaterThan(1.2 * maskOf({ flow: 0 }).grassland);
  expect([maskOf({ flow: 1 }).wetland > 0.4, maskOf({ flow: 1, slope: 0.4 }).wetland]).toEqual([true, 0]);
});
