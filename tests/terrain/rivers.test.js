import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { between, seededRandom } from '../../scripts/core/math/random';
import { createStage } from '../../scripts/core/stage';
import { CellCache } from '../../scripts/features/terrain/sim/cell-cache';
import { TILE_TEXELS, viewGroundTile } from '../../scripts/features/terrain/sim/ground-tile';
import { StreamedGround } from '../../scripts/features/terrain/streaming/streamed-ground';
import { playerOn } from '../player/support.js';
import { FAR_OUT, recipeOf, runnerFor, WRITTEN } from './support.js';

const groundOf = ({ land }) => new StreamedGround(land, createStage());
const apart = (one, other) => Math.hypot(one.x - other.x, one.z - other.z);
const seeds = fc.sample(fc.integer({ min: 0, max: 999_999 }), { seed: 28, numRuns: 3 });

const reachesNear = ({ rivers }, { x, z }, metres) => rivers.reachesNear(x, z, metres);

/** Drifts on the current, knowing only `waterAt`, until the water is still or `metres` are gone. */
function drift(ground, from, metres) {
  const track = [];
  for (let { x, z } = from; track.length < 4 * metres; ) {
    const water = structuredClone(ground.waterAt(x, z));
    track.push({ x, z, water });
    const speed = water ? Math.hypot(water.flow.x, water.flow.z) : 0;
    if (speed < 0.05) break;
    [x, z] = [x + (0.25 * water.flow.x) / speed, z + (0.25 * water.flow.z) / speed];
  }
  return track;
}

const WORLDS = seeds.flatMap((seed, index) => {
  const around = index === 0 ? FAR_OUT : { x: 0, z: 0 };
  return [
    ['highlands', seed, recipeOf('highlands', { seed }), around, 900],
    ['forest', seed, recipeOf('forest', { seed, inlandWater: { riverWidth: 10, lakes: 0.1 } }), around, 350],
  ];
});

describe.each(WORLDS)('the rivers of the %s, with seed %i,', (_scene, seed, recipe, around, metres) => {
  const ground = groundOf(recipe);
  const reaches = reachesNear(ground, around, metres);
  const random = seededRandom(seed);
  /** Sections through the channels, clear of their ends and of the sea. */
  const sections = reaches
    .filter(({ channel }) => channel.last > 24)
    .flatMap((reach) =>
      Array.from({ length: 12 }, () => ({ ...reach, at: between(random, 8, reach.channel.last - 10) })),
    )
    .map(({ channel, at }) => ({ aside: (metres) => channel.spotAt(at, metres), middle: channel.spotAt(at) }))
    .filter(({ middle }) => ground.waterAt(middle.x, middle.z)?.surface > ground.waterLevel + 0.2);

  test('carry a float down, never up and never aground, into another river or a lake', () => {
    const floats = sections.filter((_, index) => index % 12 === 0).map(({ middle }) => drift(ground, middle, 500));
    expect(floats.length).toBeGreaterThan(3);
    for (const track of floats) {
      expect(track.filter(({ water }) => !water)).toEqual([]);
      expect(track.slice(1).filter(({ water }, at) => water.surface > track[at].water.surface + 0.01)).toEqual([]);
    }
  });

  test('end in the water that they drain to, which is no narrower', () => {
    const joined = reaches.filter(({ downstream, profile }) => downstream && profile.levels.at(-1) > ground.waterLevel);
    expect(joined.length).toBeGreaterThan(1);
    for (const { channel, profile, downstream } of joined) {
      const { x, z } = channel.spotAt(channel.last);
      const { surface } = ground.waterAt(x, z);
      expect(surface).toBeLessThan(profile.levels.at(-1) + 1e-6);
      expect(surface).toBeLessThan(downstream.profile.levels[0] + 1e-6);
      expect(surface).toBeGreaterThan(downstream.profile.levels.at(-1) - 1e-6);
      expect(downstream.channel.plan.width).toBeGreaterThanOrEqual(channel.plan.width);
    }
  });

  test('lie level from bank to bank, and meet banks that hold them', () => {
    expect(sections.length).toBeGreaterThan(30);
    for (const { aside, middle } of sections) {
      const { surface, flow } = structuredClone(ground.waterAt(middle.x, middle.z));
      const waterAt = (metres) => ground.waterAt(aside(metres).x, aside(metres).z);
      for (const side of [-1, 1]) {
        let [wet, dry] = [0, side * 0.25];
        // Where a stream comes in, or the river opens into a lake, there is no bank on this line.
        while (waterAt(dry) && Math.abs(dry) < 30) [wet, dry] = [dry, dry + side * 0.25];
        if (waterAt(dry)) continue;
        for (let halving = 0; halving < 10; halving++)
          [wet, dry] = waterAt((wet + dry) / 2) ? [(wet + dry) / 2, dry] : [wet, (wet + dry) / 2];
        const edge = structuredClone(waterAt(wet));
        expect(edge.depth).toBeLessThan(0.01);
        if (
          edge.flow.x * flow.x + edge.flow.z * flow.z <
          0.95 * Math.hypot(edge.flow.x, edge.flow.z) * Math.hypot(flow.x, flow.z)
        )
          continue;
        // On a waterfall, a centimetre downstream is a hand's breadth lower.
        const play = Math.hypot(flow.x, flow.z) > 3 ? 0.15 : 0.03;
        expect(Math.abs(edge.surface - surface)).toBeLessThan(play);
        const bank = aside(dry + side * 0.6);
        expect(ground.waterAt(bank.x, bank.z)?.surface ?? ground.heightAt(bank.x, bank.z)).toBeGreaterThan(
          surface - play,
        );
      }
    }
  });

  test('leave no tear in the land beside them', () => {
    for (const { aside } of sections.filter((_, index) => index % 4 === 0)) {
      const heightAt = (metres) => ground.heightAt(aside(metres).x, aside(metres).z);
      for (let from = -60; from < 60; from += 1) {
        // Halving towards the greater step finds a tear, and flattens a cliff.
        let [low, high] = [from, from + 1];
        for (let halving = 0; halving < 12 && Math.abs(heightAt(high) - heightAt(low)) > 0.2; halving++) {
          const middle = (low + high) / 2;
          const [before, after] = [low, high].map((end) => Math.abs(heightAt(end) - heightAt(middle)));
          [low, high] = before > after ? [low, middle] : [middle, high];
        }
        expect(Math.abs(heightAt(high) - heightAt(low))).toBeLessThanOrEqual(0.2);
      }
    }
  });

  test('are the same for a traveller who comes from far off, and asks in another order', () => {
    const traveller = groundOf(recipe);
    const spots = sections.filter((_, index) => index % 5 === 0).map(({ aside }) => aside(between(random, -4, 4)));
    const ask = (who, { x, z }) => structuredClone([who.heightAt(x, z), who.waterAt(x, z)]);
    // These strides come round to the same slots of the caches.
    for (const stride of [64 * ground.rivers.layers.at(-1).plan.spacing, 4096, 1024])
      traveller.heightAt(spots[0].x + stride, spots[0].z);
    const answers = spots.toReversed().map((spot) => ask(traveller, spot));
    expect(answers.toReversed()).toEqual(spots.map((spot) => ask(ground, spot)));
  });

  test('are in the tiles that a worker makes, just as `waterAt` says, on both sides of a seam', () => {
    const { middle } = sections[0];
    const run = runnerFor(recipe);
    let wet = 0;
    for (const tileX of [0, 1].map((next) => Math.floor(middle.x / TILE_TEXELS) + next)) {
      const tileZ = Math.floor(middle.z / TILE_TEXELS);
      const { water, shape } = viewGroundTile(run({ kind: 'ground', level: 0, x: tileX, z: tileZ }).buffer);
      for (let texel = 0; texel < TILE_TEXELS ** 2; texel++) {
        const [x, z] = [
          tileX * TILE_TEXELS + (texel % TILE_TEXELS),
          tileZ * TILE_TEXELS + Math.floor(texel / TILE_TEXELS),
        ];
        const height = shape[4 * texel] + shape[4 * texel + 1];
        const drawn = Math.max(0, -water[4 * texel], ground.waterLevel - height);
        expect(
          Math.abs(height - ground.heightAt(x, z)) + Math.abs(drawn - (ground.waterAt(x, z)?.depth ?? 0)),
        ).toBeLessThan(0.001);
        wet += Number(drawn > 0);
      }
    }
    expect(wet).toBeGreaterThan(2);
  });
});

test('the highlands have tarns at their own levels with outlets, rapids, and waterfalls with plunge pools', () => {
  const ground = groundOf(recipeOf('highlands'));
  const reaches = reachesNear(ground, { x: 0, z: 0 }, 1800);
  const tarns = reaches.filter(({ lake, downstream }) => lake && downstream);
  const levels = tarns.map(({ node }) => ground.waterAt(node.x, node.z).surface);
  expect(new Set(levels.map(Math.round)).size).toBeGreaterThan(4);
  for (const [index, { node, lake, channel }] of tarns.entries()) {
    const outlet = Array.from({ length: channel.last }, (_, at) => channel.spotAt(at)).find(
      (spot) => lake.edgeAt(spot.x, spot.z, 9) > 2,
    );
    expect(ground.waterAt(outlet.x, outlet.z).surface).toBeCloseTo(levels[index], 3);
    expect(apart(drift(ground, outlet, 60).at(-1), node)).toBeGreaterThan(apart(outlet, node) + 5);
  }

  const waterOf = ({ channel }, at) => structuredClone(ground.waterAt(channel.spotAt(at).x, channel.spotAt(at).z));
  const plunges = reaches.flatMap((reach) =>
    reach.profile.drops
      .map(({ lip, foot }) => [waterOf(reach, lip), waterOf(reach, Math.min(reach.channel.last, foot + 3))])
      .filter(([lip, pool]) => lip.surface - pool.surface > 12 && pool.depth > 1.5),
  );
  expect(plunges.length).toBeGreaterThan(3);
  const great = reaches[0];
  const speeds = Array.from({ length: great.channel.last }, (_, at) =>
    Math.hypot(...Object.values(waterOf(great, at).flow)),
  );
  expect(Math.max(...speeds)).toBeGreaterThan(1.8);
  expect(speeds.filter((speed) => speed > 0 && speed < 1).length).toBeGreaterThan(speeds.length / 4);
});

test('rivers in the forest drape no water over the hill at (−56, 48), and leave most of its land as it is', () => {
  const [dry, wet] = [{}, { inlandWater: { riverWidth: 10 } }].map((land) => groundOf(recipeOf('forest', land)));
  const spots = Array.from({ length: 1600 }, (_, at) => [
    -56 + 10 * ((at % 40) - 20),
    48 + 10 * (Math.floor(at / 40) - 20),
  ]);
  expect(wet.waterAt(-56, 48)).toBeNull();
  expect(spots.filter((spot) => wet.heightAt(...spot) === dry.heightAt(...spot)).length).toBeGreaterThan(
    0.85 * spots.length,
  );
});

test('a brook keeps off ground that the scene has levelled, and a great river cuts through a mound', () => {
  const plain = groundOf(recipeOf('highlands'));
  const reaches = reachesNear(plain, { x: 0, z: 0 }, 900);
  const [river, brook] = [reaches[0], reaches.at(-1)].map(({ channel }) => channel.spotAt(channel.last / 2));
  const pad = { kind: 'level', ...brook, radius: 12, height: plain.heightAt(brook.x, brook.z) + 1 };
  const edited = groundOf(recipeOf('highlands', { edits: [pad, { kind: 'raise', ...river, radius: 40, height: 9 }] }));
  expect(edited.waterAt(brook.x, brook.z)).toBeNull();
  expect(edited.heightAt(brook.x, brook.z)).toBeCloseTo(pad.height, 6);
  expect(edited.waterAt(river.x, river.z).surface).toBeLessThan(plain.waterAt(river.x, river.z).surface + 3);
});

test('a player who walks at a great waterfall stops with their eyes outside the land as it is drawn', () => {
  const recipe = recipeOf('highlands');
  const run = runnerFor(recipe);
  const tiles = new CellCache(4, (x, z) => viewGroundTile(run({ kind: 'ground', level: 0, x, z }).buffer));
  const nearPlants = { get: () => null };
  const ground = new StreamedGround(recipe.land, {
    ...createStage(),
    chunks: { ground: [tiles], nearPlants, widestOverhang: 0 },
  });
  const falls = reachesNear(ground, { x: 0, z: 0 }, 1500).flatMap(({ channel, profile: { drops, levels } }) =>
    drops
      .filter(({ lip, foot }) => levels[lip] - levels[foot] > 20 && foot - lip < 5)
      .map(({ foot }) => ({ channel, foot })),
  );
  expect(falls.length).toBeGreaterThan(1);
  for (const { channel, foot } of falls.slice(0, 2)) {
    for (const aside of [-4, -2, 0, 2, 4]) {
      const [from, to] = [channel.spotAt(Math.min(channel.last, foot + 3)), channel.spotAt(foot, aside)];
      const headingDegrees = (Math.atan2(to.z - from.z, to.x - from.x) * 180) / Math.PI;
      const { steepestSlope } = WRITTEN.highlands.playerController;
      const { player, play } = playerOn(ground, { at: from, headingDegrees, settings: { steepestSlope } });
      let least = Infinity;
      play(8, { forward: 1, sprint: true }, () => {
        const { x, z } = player.position;
        least = Math.min(least, player.floorY + player.eyeHeight - ground.drawnHeightAt(x, z));
      });
      expect(least).toBeGreaterThan(0.3);
      expect(least).toBeLessThan(3);
    }
  }
});
