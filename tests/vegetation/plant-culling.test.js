import { describe, expect, test } from 'vitest';
import { wrap } from '../../scripts/core/math/scalar';
import { QUALITY_TIERS } from '../../scripts/core/quality';
import { WORLD_WRAP_METRES } from '../../scripts/core/world-wrap';
import { BATCH_BLADES, GrassBatches } from '../../scripts/features/grass/sim/grass-batches';
import { viewGroundTile } from '../../scripts/features/terrain/sim/ground-tile';
import { PaddedFrustum } from '../../scripts/features/terrain/sim/padded-frustum';
import { TileLayer } from '../../scripts/features/terrain/sim/tile-layer';
import { Habitat } from '../../scripts/features/vegetation/sim/habitat';
import { InstanceList } from '../../scripts/features/vegetation/sim/instance-list';
import { squareArea } from '../../scripts/features/vegetation/sim/placed-plant';
import { cullCasters, cullNearPlants, FarPlantCuller } from '../../scripts/features/vegetation/sim/plant-culling';
import { formOf } from '../../scripts/features/vegetation/sim/plant-form';
import { plantRanges } from '../../scripts/features/vegetation/sim/plant-ranges';
import { INSTANCE_WORDS, viewPlantTile } from '../../scripts/features/vegetation/sim/plant-tile';
import { isOnScreen, plantsIn, recipeOf, runnerFor, viewFrom, WRITTEN } from '../terrain/support.js';

const NO_HORIZON = { hides: () => false };
const HEADINGS = [10, 130, 250];
const LEVELS = ['lod0', 'lod1', 'impostor', 'caster'];
const sum = (values) => values.reduce((total, value) => total + value, 0);
const apart = (a, b) => Math.hypot(a.x - b.x, a.y - b.y, a.z - b.z);
const keyOf = (plant, x, z) => [plant, ...[x, z].map((metres) => Math.fround(wrap(metres, WORLD_WRAP_METRES)))].join();

function keysIn(words, count) {
  const floats = new Float32Array(words.buffer);
  const starts = Array.from({ length: count }, (_, index) => index * INSTANCE_WORDS);
  return starts.map((at) => keyOf(words[at + 6] & 255, floats[at], floats[at + 2]));
}

function coneOf(view, paddingMetres) {
  const frustum = new PaddedFrustum();
  frustum.aim(view, paddingMetres);
  return frustum;
}

function layerAround(eye, metres, reach, run, job) {
  const layer = new TileLayer(metres, reach);
  const wanted = {};
  for (layer.survey(eye.x, eye.z, wanted); layer.lacking > 0; layer.survey(eye.x, eye.z, wanted)) {
    const { buffer, summary } = run({ ...job, x: wanted.x, z: wanted.z });
    layer.put(wanted.x, wanted.z, summary ? viewPlantTile(buffer, summary) : viewGroundTile(buffer), buffer, false);
  }
  return layer;
}

// Both places are beside a line at which instances' positions wrap.
describe.each([
  ['forest', { x: 62, z: -5 }],
  ['glow', { x: 245 * WORLD_WRAP_METRES - 9, z: -1_000_000 }],
])('in the %s scene at %o', (scene, place) => {
  const terrain = new Habitat(recipeOf(scene));
  const registry = terrain.recipe.flora.plants;
  const eye = { ...place, y: terrain.heightAt(place.x, place.z) + 1.6 };
  const run = runnerFor(terrain.recipe);
  const near = layerAround(eye, 32, 96, run, { kind: 'plants', far: false });
  const far = layerAround(eye, 64, 200, run, { kind: 'plants', far: true });
  const plants = plantsIn(terrain, squareArea(eye.x, eye.z, 0, 100)).map((plant) => {
    return { ...plant, key: keyOf(plant.plant, plant.x, plant.z), range: apart(plant, eye) };
  });
  const words = new Uint32Array(50_000 * INSTANCE_WORDS);
  const lists = Object.fromEntries(LEVELS.map((level) => [level, new InstanceList(50_000)]));

  /** Gives each plant the lists that it has when drawn, and returns the plants that `pick` puts in each. */
  function picked(quality, pick) {
    pick(
      registry.map((plant) => ({
        ranges: plantRanges(plant, quality),
        spread: formOf(plant).crown * plant.stretch[1],
        lod0: plant.drawing !== 'billboard' ? lists.lod0 : undefined,
        lod1: plant.drawing !== 'billboard' && formOf(plant).hasLod1 ? lists.lod1 : undefined,
        impostor: plant.drawing !== 'mesh' ? lists.impostor : undefined,
        caster: plant.castsShadow ? lists.caster : undefined,
      })),
    );
    return Object.fromEntries(LEVELS.map((level) => [level, new Set(keysIn(words, lists[level].drainInto(words)))]));
  }
  const pickedFor = (view, quality, horizon = NO_HORIZON) =>
    picked(quality, (all) => cullNearPlants(near, all, coneOf(view), horizon));

  test.each(Object.values(QUALITY_TIERS))(
    'on $name, each plant in view is drawn at the level for its distance',
    (tier) => {
      const ranges = registry.map((plant) => plantRanges(plant, tier));
      let checked = 0;
      for (const heading of HEADINGS) {
        const view = viewFrom(eye, heading, -10);
        const drawn = pickedFor(view, tier);
        const distant = new Set(keysIn(words, new FarPlantCuller(far, NO_HORIZON).pick(coneOf(view), 200, words)));
        const due = plants.filter((plant) => {
          const { end, thinning } = ranges[plant.plant];
          const shows = [0, 1].some((up) => isOnScreen(view, { ...plant, y: plant.y + up * plant.size }));
          return shows && plant.range < end * (1 - thinning * plant.rank);
        });
        const isDrawn = ({ plant, range, key }) => {
          const { detail, mesh, inFarTiles } = ranges[plant];
          if (range < mesh) return drawn[range < detail ? 'lod0' : 'lod1'].has(key);
          return inFarTiles ? distant.has(key) && !drawn.impostor.has(key) : drawn.impostor.has(key);
        };
        expect(due.filter((plant) => !isDrawn(plant)).map(({ key }) => key)).toEqual([]);
        checked += due.length;
      }
      expect(checked).toBeGreaterThan(150);
    },
  );

  test('little is picked that is behind the head, and nothing that the horizon hides', () => {
    const { lod0, lod1 } = pickedFor(viewFrom(eye, 0), QUALITY_TIERS.high);
    const behind = plants.filter(({ x }) => x < eye.x - 15);
    expect(behind.length).toBeGreaterThan(50);
    expect(behind.filter(({ key }) => lod0.has(key) || lod1.has(key))).toEqual([]);
    const hidden = pickedFor(viewFrom(eye, 0), QUALITY_TIERS.high, { hides: () => true });
    expect(hidden.lod0.size + hidden.lod1.size).toBe(0);
  });

  test('each tier picks well under the meshes of the next', () => {
    const [low, medium, high] = Object.values(QUALITY_TIERS).map((tier) =>
      sum(HEADINGS.map((heading) => pickedFor(viewFrom(eye, heading), tier)).map((to) => to.lod0.size + to.lod1.size)),
    );
    expect(low).toBeLessThan(0.6 * medium);
    expect(medium).toBeLessThan(0.8 * high);
  });

  test('casters are the plants round the player, and the trees towards a low sun', () => {
    const light = [Math.cos(0.2), Math.sin(0.2), 0];
    const { caster } = picked(QUALITY_TIERS.medium, (all) => cullCasters(near, all, eye, 30, light));
    const casting = (where) => [
      ...new Set(
        plants
          .filter((plant) => plant.entry.castsShadow && where(plant.x - eye.x, plant.z - eye.z, plant))
          .map(({ key }) => caster.has(key)),
      ),
    ];
    expect(casting((x, z) => Math.hypot(x, z) < 30)).toEqual([true]);
    expect(casting((x, z, { size }) => x > 32 && x < 50 && Math.abs(z) < 25 && size > 4)).not.toContain(false);
    expect(casting((x, z) => x < -40 || Math.abs(z) > 40)).toEqual([false]);
  });

  test('far plants are copied again only when a new tile comes into view, and never overrun their buffer', () => {
    const picker = new FarPlantCuller(far, NO_HORIZON);
    const pick = (heading, out = words) => picker.pick(coneOf(viewFrom(eye, heading)), 200, out);
    const ahead = pick(0);
    expect([ahead > 0, pick(0), pick(180) > 0]).toEqual([true, -1, true]);
    const room = Math.floor(ahead / 2);
    expect(pick(0, new Uint32Array(room * INSTANCE_WORDS))).toSatisfy((count) => count > 0 && count <= room);
  });
});

test('an instance list gives its instances nearest first, takes no more than it holds, and empties', () => {
  const list = new InstanceList(4);
  const out = new Uint32Array(4 * INSTANCE_WORDS);
  for (const farness of [9, 0, 15, 5, 2]) list.add(new Uint32Array(INSTANCE_WORDS).fill(farness), 0, farness / 10);
  expect(list.drainInto(out)).toBe(4);
  expect([...out]).toEqual([0, 5, 9, 15].flatMap((farness) => new Array(INSTANCE_WORDS).fill(farness)));
  expect(list.drainInto(out)).toBe(0);
});

describe.each([
  ['forest', { x: 8.3, z: 50.6 }],
  ['hills', { x: -1_000_000.4, z: 1_000_000.7 }],
])('the grass of the %s scene at %o', (scene, place) => {
  const terrain = new Habitat(recipeOf(scene));
  const { density, reach, height } = WRITTEN[scene].grassField;
  const plan = { bladesPerPlot: density, reach, tallest: height[1] };
  const eye = { ...place, y: terrain.heightAt(place.x, place.z) + 1.6 };
  const ground = layerAround(eye, 32, reach + 4, runnerFor(terrain.recipe), { kind: 'ground', level: 0 });
  const bladesIn = (tiles) => BATCH_BLADES * sum(tiles.map(({ batches }) => batches));
  const growthAt = (x, z) => ground.get(x >> 5, z >> 5).biome[4 * (32 * (z & 31) + (x & 31))];

  function cull(view, changes) {
    const tiles = [];
    const keep = (x, z, side, distance, batches) => tiles.push({ x, z, side, distance, batches });
    new GrassBatches(ground, { ...plan, ...changes }, keep).cull(eye, view && coneOf(view, 0));
    return tiles;
  }

  test('covers each grassy plot in view once, near ones first', () => {
    for (const [index, heading] of HEADINGS.entries()) {
      const view = viewFrom(eye, heading, -25 * index);
      const tiles = cull(view);
      const plots = tiles.flatMap(({ x, z, side }) =>
        Array.from({ length: side * side }, (_, plot) => `${x + (plot % side)} ${z + Math.floor(plot / side)}`),
      );
      const chosen = new Set(plots);
      const missed = [];
      for (let x = Math.round(eye.x - reach); x < eye.x + reach; x++) {
        for (let z = Math.round(eye.z - reach); z < eye.z + reach; z++) {
          if (Math.hypot(x - eye.x, z - eye.z) > reach || growthAt(x | 1, z | 1) === 0) continue;
          const shows = [0, plan.tallest].some((up) => isOnScreen(view, { x, y: terrain.heightAt(x, z) + up, z }));
          if (shows && !chosen.has(`${x} ${z}`)) missed.push([x, z]);
        }
      }
      expect(missed).toEqual([]);
      expect(chosen.size).toBe(plots.length);
      expect(tiles.filter(({ distance }, at) => distance < tiles[at - 1]?.distance - 3)).toEqual([]);
      expect(tiles.length).toSatisfy((count) => count > 5 && count < 0.6 * cull(null).length);
    }
  });

  test('is at full density underfoot, thins with distance, and spends nothing on water', () => {
    const tiles = cull(null).sort((a, b) => a.distance - b.distance);
    const { water } = terrain.recipe.land.levels;
    expect(bladesIn(tiles.slice(0, 1))).toBeGreaterThanOrEqual(plan.bladesPerPlot);
    const grows = ({ side, batches }, at) => side === tiles[at - 1]?.side && batches > tiles[at - 1].batches;
    expect(tiles.filter(grows)).toEqual([]);
    expect(bladesIn(tiles.slice(-1))).toSatisfy((blades) => blades > 0 && blades < 0.1 * 4 * plan.bladesPerPlot);
    expect(tiles.filter(({ x, z }) => terrain.heightAt(x | 1, z | 1) < water - 1)).toEqual([]);
  });

  test('follows its density, down to none', () => {
    const bladesAt = (share) => bladesIn(cull(null, { bladesPerPlot: share * plan.bladesPerPlot }));
    expect(bladesAt(0)).toBe(0);
    expect(bladesAt(10) / bladesAt(1)).toSatisfy((ratio) => ratio > 5 && ratio <= 10);
  });
});
