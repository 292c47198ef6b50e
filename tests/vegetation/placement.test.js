import { describe, expect, test } from 'vitest';
import { wrap } from '../../scripts/core/math/scalar';
import { WORLD_WRAP_METRES } from '../../scripts/core/world-wrap';
import { createRelief } from '../../scripts/features/terrain/sim/height-field';
import { growVariants } from '../../scripts/features/vegetation/sim/grow-plant';
import { Habitat } from '../../scripts/features/vegetation/sim/habitat';
import { contains, squareArea } from '../../scripts/features/vegetation/sim/placed-plant';
import { formOf } from '../../scripts/features/vegetation/sim/plant-form';
import { INSTANCE_WORDS, viewPlantTile } from '../../scripts/features/vegetation/sim/plant-tile';
import { agesOf, canAge } from '../../scripts/features/vegetation/sim/stands';
import { placeWoodland } from '../../scripts/features/vegetation/sim/woodland';
import { FAR_OUT, plantsIn, recipeOf, runnerFor, WRITTEN } from '../terrain/support.js';

const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
const apart = (a, b) => Math.hypot(a.x - b.x, a.z - b.z);
const label = ({ entry, x, z }) => `${entry.name} at ${x.toFixed(2)}, ${z.toFixed(2)}`;
const isTree = ({ entry }) => entry.placement === 'woodland';
const isLedge = ({ entry }) => entry.form === 'ledge';
const isCrag = ({ entry }) => entry.form === 'crag';
const tileAt = ({ x, z }, metres) => ({ x: Math.floor(x / metres), z: Math.floor(z / metres) });

/** As docs/land.md gives them, beside a tree's `size`. */
const SIZES_BY_AGE = { sapling: [0.2, 0.5], mature: [0.75, 1.25], veteran: [1.2, 1.5], snag: [0.45, 0.85] };

/** Grows an area in separate 32 m tiles, as the workers do. */
function tiledPlants(terrain, { x, z }, tiles) {
  return Array.from({ length: tiles ** 2 }, (_, tile) =>
    plantsIn(terrain, squareArea(x + 32 * (tile % tiles), z + 32 * Math.floor(tile / tiles), 32)),
  ).flat();
}

/** Those that have another within `metres`. */
function crowded(plants, metres) {
  const row = plants.toSorted((a, b) => a.x - b.x);
  return row.filter((plant, index) => {
    for (let next = index + 1; row[next]?.x < plant.x + metres; next++) {
      if (apart(plant, row[next]) < metres - 1e-6) return true;
    }
    return false;
  });
}

/** The corners of the areas: in the forest, from a lake's shore up to the snow. */
describe.each([
  ['forest', { x: -128, z: -96 }, 5],
  ['forest', FAR_OUT, 3],
  ['hills', { x: -64, z: -64 }, 3],
  ['glow', { x: -96, z: -96 }, 6],
])('in the %s scene from %o', (scene, corner, tiles) => {
  const terrain = new Habitat(recipeOf(scene));
  const { land, flora } = terrain.recipe;
  const { heightAt } = createRelief(land);
  const plants = tiledPlants(terrain, corner, tiles);
  const scattered = plants.filter((plant) => !isTree(plant));
  const breaking = (some, rule) => some.filter((plant) => !rule(plant)).map(label);

  test('tiles share no plant and lose none between them', () => {
    const across = squareArea(corner.x + 13.3, corner.z + 9.7, 45);
    const whole = plantsIn(terrain, across).map(label).sort();
    expect(whole.length).toBeGreaterThan(20);
    expect(
      plants
        .filter(({ x, z }) => contains(across, x, z))
        .map(label)
        .sort(),
    ).toEqual(whole);
  });

  test('plants keep their spacing, across tile borders too', () => {
    const { spacing, jitter } = flora.woodland;
    expect(crowded(plants.filter(isTree), Math.max(0.5, spacing - 2 * jitter)).map(label)).toEqual([]);
    for (const entry of flora.plants) {
      const kind = scattered.filter((plant) => plant.entry === entry);
      expect(crowded(kind, entry.spacing).map(label)).toEqual([]);
    }
  });

  test('each keeps to its heights above the water, its zone and its biome', () => {
    const { water, shore, subalpine, treeline, alpine, snow } = land.levels;
    const tops = { forest: subalpine, subalpine: treeline, treeline: alpine, alpine: snow, snow: Infinity };
    const isInBiome = ({ entry, x, z }) => {
      const height = heightAt(x, z);
      const mask = terrain.survey(x, z, height, height, terrain.slopeAt(x, z, height), terrain.flowAt(x, z));
      return entry.biome === 'any' || mask[entry.biome] >= entry.biomeThreshold;
    };
    const isAtItsDepth = ({ entry: { aboveWater }, x, z }) =>
      heightAt(x, z) >= water + aboveWater[0] && heightAt(x, z) <= water + aboveWater[1];
    expect(breaking(plants, ({ entry, x, z }) => heightAt(x, z) <= tops[entry.highestZone])).toEqual([]);
    expect(breaking(plants.filter(isCrag), ({ x, z }) => heightAt(x, z) >= alpine)).toEqual([]);
    expect(breaking(plants.filter(isTree), ({ x, z }) => heightAt(x, z) >= shore)).toEqual([]);
    expect(breaking(scattered, isAtItsDepth)).toEqual([]);
    expect(breaking(scattered, isInBiome)).toEqual([]);
  });

  test('each has a size, a variant and a colour that its entry allows', () => {
    const isAllowed = (plant) => {
      const { entry, size, stretch, variant, colour } = plant;
      const age = agesOf(entry)[variant];
      const [low, high] = canAge(entry) ? SIZES_BY_AGE[age] : [1, 1];
      const least = low * entry.size[0] * (isTree(plant) ? flora.woodland.treelineScale : 1);
      const isSized = size >= least && size <= high * entry.size[1];
      const isStretched = stretch >= entry.stretch[0] && stretch <= entry.stretch[1];
      return isSized && isStretched && age !== undefined && colour in entry.colours;
    };
    expect(breaking(plants, isAllowed)).toEqual([]);
  });

  test('none floats or is buried', () => {
    const isRooted = ({ x, y, z, size }) => y <= heightAt(x, z) + 1e-6 && y > heightAt(x, z) - 0.12 * size;
    expect(
      breaking(
        plants.filter((plant) => !isLedge(plant) && !isCrag(plant)),
        isRooted,
      ),
    ).toEqual([]);
  });

  test('a ledge stands out of a steep slope, and its foot is in the ground on the downhill side too', () => {
    const ledges = plants.filter(isLedge);
    const juts = ({ entry, x, y, z, size }) => {
      const [{ radius, top }] = formOf(entry).solid.cylinders;
      const around = [0, 1, 2, 3, 4, 5, 6, 7].map((eighth) => (eighth * Math.PI) / 4);
      const rim = around.map((turn) =>
        heightAt(x + radius * size * Math.cos(turn), z + radius * size * Math.sin(turn)),
      );
      const [lowest, highest] = [Math.min(...rim), Math.max(...rim)];
      return highest - lowest > radius * size && y + top * size > heightAt(x, z) && y < lowest;
    };
    expect(ledges.length > 0).toBe(scene === 'forest');
    expect(breaking(ledges, juts)).toEqual([]);
  });

  test('no tree grows through a ledge', () => {
    const trees = plants.filter(isTree);
    const isClear = (ledge) => trees.every((tree) => apart(tree, ledge) > 0.45 * ledge.size * ledge.stretch);
    expect(breaking(plants.filter(isLedge), isClear)).toEqual([]);
  });

  test('a crag stands clear of the ground, and no side of it hangs in the air', () => {
    const crags = plants.filter(isCrag);
    const isBedded = ({ x, y, z, size, stretch, tiltX, tiltZ }) => {
      const gaps = [0, 1, 2, 3, 4, 5, 6, 7].map((eighth) => {
        const [north, east] = [Math.cos, Math.sin].map((part) => 0.7 * size * stretch * part((eighth * Math.PI) / 4));
        return y + north * tiltX + east * tiltZ - heightAt(x + north, z + east);
      });
      // Its outer blocks reach a quarter of its size below its root.
      return Math.max(...gaps) < 0.25 * size && y + 0.5 * size > heightAt(x, z);
    };
    if (corner.x === -128) expect(crags.length).toBeGreaterThan(5);
    expect(breaking(crags, isBedded)).toEqual([]);
  });

  test('a plant tile is the same in any order and in a used buffer, and differs with the seed', () => {
    const job = { kind: 'plants', far: false, ...tileAt(plants.at(-1), 32) };
    const contents = ({ buffer, summary }) => {
      const { words, solids } = viewPlantTile(buffer, summary);
      return [summary, words.join(), solids.join()];
    };
    const first = runnerFor(terrain.recipe)(job);
    const run = runnerFor(terrain.recipe);
    run({ ...job, x: job.x - 1 });
    const spare = new Uint8Array(first.buffer.byteLength).fill(255).buffer;
    const again = run({ ...job, spare });
    expect(again.buffer).toBe(spare);
    expect(contents(again)).toEqual(contents(first));
    expect(contents(run({ ...job, spare: new ArrayBuffer(8) }))).toEqual(contents(first));
    expect(contents(runnerFor(recipeOf(scene, { seed: 5 }))(job))).not.toEqual(contents(first));
  });

  test('near and far tiles hold the same trees, each within a millimetre of its place', () => {
    const run = runnerFor(terrain.recipe);
    const tree = plants.find(isTree);
    const found = [false, true].map((far) => {
      const { buffer, summary } = run({ kind: 'plants', far, ...tileAt(tree, far ? 64 : 32) });
      const { floats, words } = viewPlantTile(buffer, summary);
      const misses = (wrapped, metres) => Math.abs(wrapped - wrap(metres, WORLD_WRAP_METRES)) > 0.001;
      for (let at = 0; at < floats.length; at += INSTANCE_WORDS) {
        if (!misses(floats[at], tree.x) && !misses(floats[at + 2], tree.z)) return words.slice(at, at + INSTANCE_WORDS);
      }
      return undefined;
    });
    expect(found[0]).toBeDefined();
    expect(found[1]).toEqual(found[0]);
  });

  if (scene !== 'forest') return;

  test('rocks, logs and stumps lie on the ground: sunk at the foot on every side, and showing at the top', () => {
    const lying = plants.filter(({ entry }) => formOf(entry).footprint);
    const meshes = new Map(
      flora.plants.map((entry) => [entry, formOf(entry).footprint && growVariants(entry, 'lod0', 'summer')]),
    );
    const liesWell = ({ entry, variant, x, y, z, size, stretch, yaw, tiltX, tiltZ }) => {
      const points = meshes.get(entry)[variant].vertices.map(({ position: [along, up, aside] }) => {
        const dx = (along * Math.cos(yaw) - aside * Math.sin(yaw)) * size * stretch;
        const dz = (along * Math.sin(yaw) + aside * Math.cos(yaw)) * size * stretch;
        const out = (up * size) / (1 + tiltX ** 2 + tiltZ ** 2);
        const ground = heightAt(x + dx - tiltX * out, z + dz - tiltZ * out);
        return { along, clearance: (y + out + dx * tiltX + dz * tiltZ - ground) / size };
      });
      return [-1, 1].every((end) => {
        const clearances = points.filter(({ along }) => along * end > 0.25).map(({ clearance }) => clearance);
        return Math.min(...clearances) < 0.02 && Math.max(...clearances) > 0.02;
      });
    };
    const sample = lying.filter(({ entry, rank }) => entry.form !== 'rock' || rank < 0.2);
    expect(sample.length).toBeGreaterThan(20);
    expect(breaking(sample, liesWell)).toEqual([]);
  });

  test('no rock, log or stump has a trunk through it', () => {
    const trees = plants.filter(isTree);
    const radiusOf = ({ entry, size, stretch }) => (formOf(entry).footprint ?? formOf(entry).trunk) * size * stretch;
    const isClear = (thing) => trees.every((tree) => apart(tree, thing) > radiusOf(tree) + radiusOf(thing));
    const lying = plants.filter(({ entry }) => formOf(entry).footprint);
    expect(breaking(lying, isClear)).toEqual([]);
  });
});

describe('the forest', () => {
  const AREA = squareArea(32, -96, 64);
  const terrainOf = (land, flora) => new Habitat(recipeOf('forest', land, flora));
  const treesIn = (terrain, area) => {
    const trees = [];
    placeWoodland(terrain, area, (tree) => trees.push({ ...tree }));
    return trees;
  };

  test('grows every plant of its registry, in every variant and colour', () => {
    const terrain = terrainOf();
    const plants = plantsIn(terrain, squareArea(-128, -128, 255));
    for (const entry of terrain.recipe.flora.plants) {
      const kinds = (name) => new Set(plants.filter((plant) => plant.entry === entry).map((plant) => plant[name])).size;
      expect([entry.name, kinds('variant'), kinds('colour')]).toEqual([
        entry.name,
        entry.variants + (canAge(entry) ? 3 : 0),
        entry.colours.length,
      ]);
    }
  });

  test('has trees that shrink towards the treeline, and stop just above it', () => {
    const terrain = terrainOf();
    const { subalpine, treeline } = terrain.recipe.land.levels;
    const trees = treesIn(terrain, squareArea(0, 0, 0, 250));
    const sizeBetween = (low, high) => mean(trees.filter(({ y }) => y > low && y < high).map(({ size }) => size));
    const [low, middle, high] = [subalpine - 3, subalpine + 2, treeline - 1].map((y) => sizeBetween(y, y + 2));
    expect(middle).toBeLessThan(0.85 * low);
    expect(high).toBeLessThan(0.7 * middle);
    expect(Math.max(...trees.map(({ y }) => y))).toBeLessThan(treeline + 3);
  });

  test('is as thickly wooded 1,000 km out, and is not a copy of home', () => {
    const [home, far] = [{ x: 2000, z: 0 }, FAR_OUT].map(({ x, z }) => treesIn(terrainOf(), squareArea(x, z, 700)));
    expect(far.length / home.length).toBeGreaterThan(0.7);
    expect(far.length / home.length).toBeLessThan(1.4);
    expect(new Set(far.map(({ yaw }) => yaw)).size).toBeGreaterThan(0.99 * far.length);
    expect(far[0].yaw).not.toBe(home[0].yaw);
  });

  test('keeps its plants where they are when another is taken out of the registry', () => {
    const without = terrainOf({}, { plants: WRITTEN.forest.vegetation.plants.filter(({ name }) => name !== 'shrub') });
    const kept = plantsIn(terrainOf(), AREA).filter(({ entry }) => entry.name !== 'shrub');
    expect(plantsIn(without, AREA).map(label)).toEqual(kept.map(label));
  });

  test('loses every plant inside a clear edit, and none beyond its feather', () => {
    const edit = { kind: 'clear', x: 64, z: -52, radius: 14, feather: 4 };
    const [before, after] = [[], [edit]].map((edits) => plantsIn(terrainOf({ edits }), AREA));
    const within = (plants) => plants.filter((plant) => apart(plant, edit) <= 14).map(label);
    // A rock may take the place of a felled tree, so the ring beside the feather is not compared.
    const beyond = (plants) => plants.filter((plant) => apart(plant, edit) > 21).map(label);
    expect(within(before).length).toBeGreaterThan(50);
    expect(within(after)).toEqual([]);
    expect(beyond(after)).toEqual(beyond(before));
  });

  test('gathers a clustered plant into patches', () => {
    const unevenness = (clustering) => {
      const moss = { name: 'moss', biome: 'any', highestZone: 'snow', aboveWater: [-50, 1000], density: 1, clustering };
      const counts = new Array(256).fill(0);
      for (const { x, z } of plantsIn(terrainOf({}, { plants: [moss] }), squareArea(0, 0, 64))) {
        counts[16 * (z >> 2) + (x >> 2)]++;
      }
      return mean(counts.map((count) => Math.abs(count / mean(counts) - 1)));
    };
    expect(unevenness(0)).toBeLessThan(0.1);
    expect(unevenness(1)).toBeGreaterThan(0.5);
  });

  test('at ten times the density has more plants, for no more than about ten times the work', () => {
    const grow = (density) => {
      const terrain = terrainOf({}, { density });
      let reads = 0;
      for (const field of ['heightAt', 'clusterNoise', 'treeNoise']) {
        const read = terrain[field];
        terrain[field] = (x, z) => {
          reads++;
          return read(x, z);
        };
      }
      const { length } = plantsIn(terrain, AREA);
      return { length, reads };
    };
    const [sparse, dense] = [grow(0.3), grow(3)];
    expect(dense.length).toBeGreaterThan(5 * sparse.length);
    expect(dense.reads).toBeLessThan(11 * sparse.reads);
  });
});
