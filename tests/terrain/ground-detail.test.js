import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { paintGroundDetail } from '../../scripts/features/terrain/sim/ground-detail';

test("the land's shader fades the fine tile to that tile's own mean, so no ring shows round the player", () => {
  const shader = readFileSync(new URL('../../shaders/terrain/ground.glsl', import.meta.url), 'utf8');
  const plain = /PLAIN_DETAIL = vec4\((.*)\)/.exec(shader)[1].split(',').map(Number);
  const pixels = paintGroundDetail();
  const sums = [0, 0, 0, 0];
  for (let at = 0; at < pixels.length; at++) sums[at % 4] += pixels[at] / 255;
  for (const [channel, sum] of sums.entries()) expect(plain[channel]).toBeCloseTo((4 * sum) / pixels.length, 2);
});
