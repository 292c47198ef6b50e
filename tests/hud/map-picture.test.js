import { expect, test } from 'vitest';
import { isUnderWater } from '../../scripts/core/ground';
import { wrap } from '../../scripts/core/math/scalar';
import { MAP_PIXELS, MapPicture } from '../../scripts/features/hud/sim/map-picture';
import { isFlooded, TILE_TEXELS, viewGroundTile } from '../../scripts/features/terrain/sim/ground-tile';
import { StreamedGround } from '../../scripts/features/terrain/streaming/streamed-ground';
import { recipeOf, runnerFor, streamOf } from '../terrain/support.js';

test.each(['forest', 'glow'])('the map of the %s scene is blue where there is water, and nowhere else', (scene) => {
  const recipe = recipeOf(scene);
  const { chunks, settle } = streamOf(recipe);
  settle({ x: 0, y: 0, z: 0 });
  const ground = new StreamedGround(recipe.land, { chunks });
  const map = new MapPicture();
  map.update(0, 0, chunks.ground[0], ground, Infinity);

  const spots = { wet: [], dry: [] };
  for (let x = -78; x <= 78; x += 2) {
    for (let z = -78; z <= 78; z += 2) {
      const around = [0, -1, 1].flatMap((north) => [0, -1, 1].map((east) => isUnderWater(ground, x + north, z + east)));
      if (around.includes(!around[0])) continue;
      const [red, , blue] = map.pixels.subarray(4 * (wrap(z, MAP_PIXELS) * MAP_PIXELS + wrap(x, MAP_PIXELS)));
      spots[around[0] ? 'wet' : 'dry'].push(blue > red + 30);
    }
  }
  expect(spots.wet.length).toBeGreaterThan(20);
  expect(spots.wet).not.toContain(false);
  expect(spots.dry).not.toContain(true);
});

test('a tile made in a buffer that held lakes has none of them', () => {
  const job = { kind: 'ground', level: 2, x: 0, z: 0 };
  const floodedTexels = ({ buffer }) =>
    Array.from({ length: TILE_TEXELS ** 2 }).filter((_, texel) => isFlooded(viewGroundTile(buffer), 4 * texel)).length;
  const glow = runnerFor(recipeOf('glow'))(job);
  expect(floodedTexels(glow)).toBeGreaterThan(0);
  expect(floodedTexels(runnerFor(recipeOf('forest'))({ ...job, spare: glow.buffer }))).toBe(0);
});
