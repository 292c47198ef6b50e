import { describe, expect, test, vi } from 'vitest';
import { createStage } from '../../scripts/core/stage';
import { describeCounts } from '../../scripts/features/hud/readout';
import { FINEST_READ_METRES } from '../../scripts/features/terrain/sim/ground-tile';
import { changesBetween } from '../../scripts/features/terrain/streaming/recipe-changes';
import { StreamedGround } from '../../scripts/features/terrain/streaming/streamed-ground';
import { WorkerPool } from '../../scripts/features/terrain/streaming/worker-pool';
import { FAR_TILE_METRES } from '../../scripts/features/vegetation/sim/plant-tile';
import { recipeOf, runnerFor, streamOf, WRITTEN } from './support.js';

const HOME = { x: 62, y: 5, z: 22 };
/** The shipped trees alone, and none far off, which keeps tiles quick to make. */
const TREES = WRITTEN.forest.vegetation.plants
  .filter(({ placement }) => placement === 'woodland')
  .map((tree) => ({ ...tree, reach: 150 }));
const forest = (land, plants = TREES) => recipeOf('forest', land, { plants });
const isTile = ({ kind }) => kind === 'ground' || kind === 'plants';
const bytesOf = (array) => Buffer.from(array.buffer, array.byteOffset, array.byteLength);
const layerOf = (chunks, job) =>
  job.kind === 'ground' ? chunks.ground[job.level] : job.far ? chunks.farPlants : chunks.nearPlants;

/** The tiles within `metres` of the eye that differ from what a new worker makes of the stream's recipe. */
function outOfDate(chunks, eye, metres = 200) {
  const run = runnerFor(chunks.recipe);
  const kinds = [
    ...chunks.ground.map((_, level) => ({ kind: 'ground', level })),
    { kind: 'plants', far: false },
    { kind: 'plants', far: true },
  ];
  return kinds.flatMap((kind) => {
    const layer = layerOf(chunks, kind);
    const near = layer.slots.filter(({ x, z }) => layer.distanceTo(x, z, eye.x, eye.z) < Math.min(metres, layer.reach));
    const differs = ({ x, z, tile, buffer }) => {
      const length = tile.words?.byteLength ?? tile.features.byteOffset;
      const fresh = run({ ...kind, x, z });
      return (
        String(fresh.summary?.starts) !== String(tile.starts) ||
        !bytesOf(new Uint8Array(buffer, 0, length)).equals(new Uint8Array(fresh.buffer, 0, length))
      );
    };
    return near.filter(differs).map(({ x, z }) => ({ ...kind, x, z }));
  });
}

function solidsNear(chunks, { x, z }, reach) {
  const solids = [];
  new StreamedGround(chunks.recipe.land, { ...createStage(), chunks }).visitSolids(x, z, reach, (solid) =>
    solids.push({ ...solid }),
  );
  return solids;
}

test('a rock stops the player at its rim, even where that lies far outside its own tile', () => {
  const giant = { name: 'giant', form: 'crag', biome: 'any', density: 0.002, clustering: 0, size: [30, 30] };
  const { chunks, settle } = streamOf(forest({}, [giant]));
  settle(HOME);
  const solids = solidsNear(chunks, HOME, 60);
  const rims = solids.flatMap((solid) =>
    [0, 1, 2, 3, 4, 5].map((turn) => {
      const spot = { x: solid.x + solid.radius * Math.cos(turn), z: solid.z + solid.radius * Math.sin(turn) };
      return solidsNear(chunks, spot, 0.01).some(({ x, z }) => x === solid.x && z === solid.z);
    }),
  );
  expect(solids.length).toBeGreaterThan(20);
  expect(rims).not.toContain(false);
});

test('each level of the ground is there as far out as the shaders read it', () => {
  const { chunks, settle } = streamOf(forest({}, []));
  settle(HOME);
  const missing = chunks.ground.flatMap((layer, level) =>
    Array.from({ length: 360 }, (_, turn) => {
      // Filtering reads a texel farther.
      const range = (FINEST_READ_METRES + 1) * 2 ** level;
      const place = [HOME.x + range * Math.cos(turn), HOME.z + range * Math.sin(turn)];
      return layer.get(...place.map((metres) => Math.floor(metres / layer.metres))) ? [] : [{ level, place }];
    }).flat(),
  );
  expect(missing).toEqual([]);
});

describe('a stream', () => {
  const { chunks, asked, frame, settle } = streamOf(forest());

  test('asks for each tile once, nearest first, and uploads no more than it may', () => {
    let most = 0;
    while (chunks.progress < 1) {
      let uploads = 0;
      frame(HOME, 1, () => uploads++);
      most = Math.max(most, uploads);
    }
    const tiles = asked.filter(isTile);
    const tilesAway = tiles.map(
      (job) => layerOf(chunks, job).distanceTo(job.x, job.z, HOME.x, HOME.z) / layerOf(chunks, job).metres,
    );
    expect(most).toBe(1);
    expect(tilesAway).toEqual(tilesAway.toSorted((a, b) => a - b));
    expect(new Set(tiles.map((job) => JSON.stringify(job))).size).toBe(tiles.length);
  });

  test('asks for nothing while the player stands still, or when only colours change', () => {
    asked.length = 0;
    settle(HOME);
    chunks.revise(
      forest(
        { colours: { meadow: '#ff0000' } },
        TREES.map((tree) => ({ ...tree, glow: 1 })),
      ),
    );
    settle(HOME);
    expect(asked.filter(({ kind }) => kind !== 'recipe')).toEqual([]);
  });

  test.each([
    { kind: 'raise', x: 70, z: 30, radius: 6, height: 9 },
    { kind: 'level', x: 30, z: -34, radius: 9, height: -8 },
    { kind: 'clear', x: 79, z: -47, radius: 12 },
  ])('remakes the tiles that a $kind edit changes, and few others', (edit) => {
    asked.length = 0;
    chunks.revise(forest({ edits: [...chunks.recipe.land.edits, edit] }));
    expect(outOfDate(chunks, edit, 1)).not.toEqual([]);
    settle(HOME);
    expect(outOfDate(chunks, edit, 110)).toEqual([]);
    const gaps = asked.filter(isTile).map((job) => layerOf(chunks, job).distanceTo(job.x, job.z, edit.x, edit.z));
    expect(Math.max(...gaps)).toBeLessThan(edit.radius + 110);
  });

  test('gives collisions that agree with the edits', () => {
    const { heightAt } = new StreamedGround(chunks.recipe.land, { ...createStage(), chunks });
    const { shape } = chunks.ground[0].get(0, -2);
    const at = 4 * (30 * 32 + 30);
    expect([heightAt(30, -34), shape[at] + shape[at + 1]]).toEqual([-8, -8]);
    expect(solidsNear(chunks, { x: 79, z: -47 }, 11)).toEqual([]);
    chunks.revise(forest());
    settle(HOME);
    expect(solidsNear(chunks, { x: 79, z: -47 }, 11).length).toBeGreaterThan(3);
  });

  test('keeps nothing that was being made when the recipe changed again, and shows the old meanwhile', () => {
    for (const height of [3, 6, 9]) {
      chunks.revise(forest({ edits: [{ kind: 'raise', ...HOME, height }] }));
      for (let frames = 0; frames < 3; frames++) frame(HOME, 1);
      expect(chunks.ground[0].get(1, 0)).not.toBeNull();
    }
    settle(HOME);
    expect(outOfDate(chunks, HOME, 40)).toEqual([]);
  });

  test('never pairs plant tiles with the library of another registry', () => {
    for (const plants of [TREES.slice(1), TREES.slice(2)]) {
      chunks.revise(forest({}, plants));
      expect(chunks.library.plants).toEqual([]);
      for (let frames = 0; frames < 9; frames++) {
        frame(HOME);
        const tiles = [...chunks.nearPlants.slots, ...chunks.farPlants.slots].filter(({ tile }) => tile);
        expect(tiles.filter(({ tile }) => tile.starts.length !== plants.length + 1)).toEqual([]);
      }
    }
    settle(HOME);
    expect(chunks.library.plants.map(({ grownFor }) => grownFor.flora.plants.length)).toEqual([1]);
  });

  test('regrows the plants only for a season that bares others, and shows the old ones and their tiles meanwhile', () => {
    const shedding = TREES.map((tree, index) => ({ ...tree, winter: { bare: index === 1 } }));
    chunks.revise(forest({}, shedding));
    settle(HOME);
    const inLeaf = chunks.library.plants[1];
    asked.length = 0;
    chunks.growFor('autumn');
    chunks.growFor('winter');
    expect(chunks.library.plants[1]).toBe(inLeaf);
    expect(chunks.libraryAwaited).toBe(true);
    settle(HOME);
    expect(asked).toMatchObject([{ kind: 'library', plant: 1, season: 'winter' }]);
    expect(chunks.library.plants[1]).not.toBe(inLeaf);
    expect(chunks.libraryAwaited).toBe(false);
  });

  test('recovers from a jump away and back while tiles are being made', () => {
    for (let frames = 0; frames < 6; frames++) frame({ ...HOME, x: HOME.x + 64 * FAR_TILE_METRES }, 1);
    for (let frames = 0; frames < 30; frames++) frame(HOME);
    settle(HOME);
    expect(outOfDate(chunks, HOME, 40)).toEqual([]);
  });

  test('hands its buffers round on a long walk, and holds no more at the end', () => {
    const slots = () => [...chunks.ground, chunks.nearPlants, chunks.farPlants].flatMap((layer) => layer.slots).length;
    const walk = (from, to) => {
      for (let x = from; x < to; x += 16) settle({ ...HOME, x });
    };
    const before = slots();
    walk(HOME.x, 300);
    asked.length = 0;
    walk(300, 460);
    const fine = asked.filter(isTile);
    expect(fine.filter(({ spare }) => spare).length / fine.length).toBeGreaterThan(0.8);
    expect(slots()).toBe(before);
  });
});

test('the readout counts trees that are drawn only nearby', () => {
  const nearOnly = TREES.map((tree) => ({ ...tree, reach: 30 }));
  const { chunks, settle } = streamOf(forest({}, nearOnly));
  settle(HOME);
  const standing = (layer) => layer.slots.reduce((sum, { tile }) => sum + (tile?.starts.at(-1) ?? 0), 0);
  expect(standing(chunks.farPlants)).toBe(0);
  expect(standing(chunks.nearPlants)).toBeGreaterThan(0);
  const readout = describeCounts({ ...createStage(), chunks }, 60, 0);
  expect(readout.replaceAll(',', '')).toContain(`\n${standing(chunks.nearPlants)} trees`);
});

test('news of tiles waits until it is asked for', () => {
  const { chunks, frame } = streamOf(forest());
  for (let frames = 0; frames < 9; frames++) frame(HOME, 0);
  const before = chunks.groundRevision;
  chunks.update(HOME, 2, () => {}, false);
  expect(chunks.groundRevision).toBe(before);
  chunks.update(HOME, 0, () => {}, true);
  expect(chunks.groundRevision).toBeGreaterThan(before);
});

test.each([
  [2, [3, 3]],
  [1, [5, 1]],
  [0, [5, 1]],
])('a pool limited to %i workers shares tiles out as %j, and tells both the recipe', (limit, shares) => {
  const workers = [0, 1].map(() => ({ postMessage: vi.fn() }));
  const pool = Object.assign(new WorkerPool(workers), { limit });
  pool.runOnAll({ kind: 'recipe' });
  for (let x = 0; x < 4; x++) pool.run({ kind: 'ground', x }, () => {});
  expect(workers.map(({ postMessage }) => postMessage.mock.calls.length)).toEqual(shares);
});

test('reordering or repeating edits counts as a change, and a new water level changes everything', () => {
  const [level, raise] = [{ kind: 'level' }, { kind: 'raise', height: 1 }];
  const changes = (before, after) => changesBetween(forest({ edits: before }), forest({ edits: after }));
  expect(changes([level, raise], [level, raise])).toEqual([]);
  expect(changes([level, raise], [raise, level])).not.toEqual([]);
  expect(changes([raise], [raise, raise])).not.toEqual([]);
  expect(changes([raise, raise], [raise])).not.toEqual([]);
  expect(changesBetween(forest(), forest({ levels: { water: -4 } }))).toBe('everywhere');
});

test('the first routed river changes everything, and a second only the land by them', () => {
  const river = (x) => ({ kind: 'river', path: [0, 80].map((z) => [x, z]) });
  const [dry, one, two] = [[], [river(0)], [river(0), river(200)]].map((edits) => forest({ edits }));
  expect(changesBetween(dry, one)).toBe('everywhere');
  expect(changesBetween(one, two)).not.toBe('everywhere');
});

test('no tile queues behind a job that is run aside, and its worker takes tiles again afterwards', () => {
  const asked = [[], []];
  const workers = asked.map((jobs) => ({ postMessage: ({ kind }) => jobs.push(kind) }));
  const pool = new WorkerPool(workers);
  pool.runAside({ kind: 'library' }, () => {});
  for (let tile = 0; tile < 3; tile++) pool.run({ kind: 'ground' }, () => {});
  workers[1].onmessage({ data: null });
  pool.run({ kind: 'plants' }, () => {});
  expect(asked).toEqual([
    ['ground', 'ground', 'ground'],
    ['library', 'plants'],
  ]);
});
