import { expect, test } from 'vitest';
import { FEATURE_LAYERS, TILE_TEXELS } from '../../scripts/features/terrain/sim/ground-tile';
import { Repaints } from '../../scripts/features/terrain/sim/repaints';

const features = (share) => new Uint8Array(TILE_TEXELS * TILE_TEXELS * 4 * FEATURE_LAYERS).fill(share);

test.each([1, 70])('%i repainted tiles all fade, in about half a second and a few uploads a frame', (tiles) => {
  const painted = { features: features(200) };
  const shown = Array.from({ length: tiles }, () => [0]);
  let uploads = 0;
  const repaints = new Repaints([{ get: () => painted }], (_level, x, _z, texels) => {
    shown[x].push(texels.at(-1));
    uploads++;
  });
  for (let x = 0; x < tiles; x++) repaints.begin(0, x, 0, features(0));
  const uploadsByFrame = Array.from({ length: 60 }, () => {
    uploads = 0;
    repaints.update(1 / 72);
    return uploads;
  });

  expect(Math.max(...uploadsByFrame)).toBeLessThanOrEqual(16);
  const seconds = uploadsByFrame.indexOf(0) / 72;
  expect(seconds).toBeGreaterThan(0.45);
  expect(seconds).toBeLessThan(0.6);
  for (const shares of shown) {
    expect(shares.at(-1)).toBe(200);
    const steps = shares.slice(1).map((share, at) => share - shares[at]);
    expect(Math.min(...steps)).toBeGreaterThanOrEqual(0);
    expect(Math.max(...steps)).toBeLessThan(35);
  }
});

test('a tile that is repainted again in mid-fade goes on from what is on show', () => {
  const tile = { features: features(200) };
  const shown = [];
  const repaints = new Repaints([{ get: () => tile }], (_level, _x, _z, texels) => shown.push(texels[0]));
  repaints.begin(0, 0, 0, features(0));
  repaints.update(0.25);
  repaints.begin(0, 0, 0, tile.features);
  tile.features = features(0);
  for (const seconds of [0, 0.25, 0.25]) repaints.update(seconds);
  expect(shown).toEqual([100, 100, 50, 0]);
});
