import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MAX_PLANTS } from '../../scripts/features/vegetation/plant-attributes';
import { buildPlantTile, Habitat, PlantLibrary } from '../../scripts/features/vegetation/sim';
import { LevelGeometry } from '../../scripts/features/vegetation/sim/level-geometry';
import { LevelLists } from '../../scripts/features/vegetation/sim/level-lists';
import { FIRST_VERTEX_WORD, INSTANCE_WORDS, PLANT_BITS } from '../../scripts/features/vegetation/sim/plant-tile';
import { Pool } from '../../scripts/features/vegetation/sim/pool';
import { recipeOf } from '../terrain/support.js';

const holds = (numRuns, ...rest) => fc.assert(fc.property(...rest), { seed: 3, numRuns });
const count = (length, make) => Array.from({ length }, (_, index) => make(index));

test('on a walk of 10 km past 300 plants, few are held at once, and each is grown before its first tile is reached', () => {
  const regions = count(30, (region) => ({
    name: `region ${region}`,
    likes: { warmth: 0.2 + 0.12 * (region % 6), wetness: 0.2 + 0.15 * Math.floor(region / 6) },
    plants: count(10, (plant) => ({ name: `${region} ${plant}` })),
  }));
  const plants = regions.flatMap((region) =>
    region.plants.map(({ name }) => ({ name, form: 'fern', biome: 'any', density: 0.003, highestZone: 'snow' })),
  );
  const terrain = new Habitat(recipeOf('forest', {}, { plants, regions }));
  const everGrown = new Set();
  const library = new PlantLibrary((index, _season, done) => {
    everGrown.add(index);
    done({ surfaces: [] });
  });
  let [most, late] = [0, 0];
  for (let tile = 0; tile < 10_000 / 32; tile++) {
    const { starts, wants } = buildPlantTile(terrain, false, tile, 0).summary;
    if (tile > 0) late += plants.filter((_, at) => starts[at + 1] > starts[at] && !library.plants[at]).length;
    library.stock(terrain.recipe.flora.plants, 'summer', wants, 32 * tile, 0);
    most = Math.max(most, library.plants.filter(Boolean).length);
  }
  expect(everGrown.size).toBeGreaterThan(150);
  expect(most).toBeLessThanOrEqual(50);
  expect(late).toBe(0);
});

test('a plant that is left behind while it grows is not kept, and plants share their surfaces', () => {
  const answers = [];
  const library = new PlantLibrary((_index, _season, done) => answers.push(done));
  const registry = count(3, () => ({ summer: { bare: false } }));
  library.stock(registry, 'summer', [0], 0, 0);
  library.stock(registry, 'summer', [1, 2], 5000, 0);
  expect(library.awaited).toBe(true);
  for (const done of answers) done({ surfaces: [{ name: 'bark', mips: [] }] });
  expect([library.awaited, library.plants[0]]).toEqual([false, undefined]);
  expect(library.plants[1].surfaces[0]).toBe(library.plants[2].surfaces[0]);
});

test('a plant whose pictures went to the GPU is grown again, once, when they are wanted back', () => {
  const answers = [];
  const library = new PlantLibrary((index, _season, done) => answers.push({ index, done }));
  const registry = count(3, () => ({ summer: { bare: false } }));
  const pictured = () => ({ surfaces: [], impostor: {}, pictures: {} });
  library.stock(registry, 'summer', [0, 1, 2], 0, 0);
  for (const { index, done } of answers.splice(0)) done(index === 0 ? { surfaces: [] } : pictured());
  library.plants[2].pictures = undefined;
  library.recoverPictures();
  library.recoverPictures();
  expect([library.awaited, answers.map(({ index }) => index)]).toEqual([true, [2]]);
  answers[0].done(pictured());
  expect([library.awaited, library.plants[2].pictures]).toEqual([false, {}]);
});

test('a pool never gives two users one place, and reuses what is released', () => {
  holds(50, fc.array(fc.nat(11), { minLength: 100, maxLength: 200 }), (keys) => {
    const [pool, held] = [new Pool(), new Map()];
    for (const key of keys) {
      if (held.delete(key)) pool.release(key);
      else held.set(key, pool.take(key, 1 + key));
      const places = [...held].flatMap(([size, first]) => count(1 + size, (at) => first + at));
      expect(new Set(places).size).toBe(places.length);
      // All twelve come to 78.
      expect(pool.end).toBeLessThan(2 * 78);
    }
  });
});

test('batched or not, each instance has each of its triangles drawn once, and scarce forms take few draws', () => {
  const form = fc.record({ quads: fc.integer({ min: 1, max: 30 }), solid: fc.nat(4), standing: fc.nat(5) });
  holds(20, fc.array(form, { minLength: 30, maxLength: 60 }), (forms) => {
    const geometry = new LevelGeometry();
    const members = forms.map(({ quads, solid }, plant) => {
      const indices = Uint16Array.from(count(quads, (quad) => [0, 1, 2, 0, 2, 3].map((at) => 4 * quad + at)).flat());
      const level = { indices, vertexCount: 4 * quads, solidCount: 6 * Math.min(solid, quads) };
      return { plant, part: geometry.take({ ...level, topology: `${quads} ${solid}` }), firstVertex: 1000 * plant };
    });
    geometry.fit(1);
    for (const { part } of members) geometry.write(part);
    const lists = new LevelLists(10);
    lists.enrol(members);
    const expected = members.flatMap(({ plant, part, firstVertex }) =>
      count(forms[plant].standing, (variant) => {
        lists.lists[plant].add(Uint32Array.of(0, 0, 0, 0, 0, 0, plant | (variant << PLANT_BITS), 0), 0, 0);
        const first = firstVertex + variant * part.vertexCount;
        return Array.from(part.indices, (index, at) => `${first + index} ${at < part.solidCount}`);
      }).flat(),
    );

    const words = new Uint32Array(400 * INSTANCE_WORDS);
    lists.layOut(words);
    geometry.writeBatch(lists.batched, lists.batchedCount);
    const draws = [{ part: geometry.batch, count: 1 }, ...lists.groups.filter((one) => one.count && !one.batched)];
    // As the GPU and plant.vert would.
    const drawn = draws.flatMap(({ part, count: instances }) =>
      count(instances * part.indexCount, (step) => {
        const [instance, at] = [Math.floor(step / part.indexCount), step % part.indexCount];
        const index = geometry.indices[part.firstIndex + at];
        const [vertex, owner] = geometry.vertices.subarray(2 * index);
        const listed = owner < MAX_PLANTS ? lists.firstListed[owner] + instance : owner - MAX_PLANTS;
        return `${words[listed * INSTANCE_WORDS + FIRST_VERTEX_WORD] + vertex} ${at < part.solidCount}`;
      }),
    );
    expect(drawn.sort().join()).toBe(expected.sort().join());
    expect(draws.length).toBeLessThan(8);
  });
});
