import { expect, test } from 'vitest';
import { PLAIN_DETAIL, paintGroundDetail } from '../../scripts/features/terrain/sim/ground-detail';

test("the land's shader fades the fine tile to that tile's own mean, so no ring shows round the player", () => {
  const pixels = paintGroundDetail();
  const sums = [0, 0, 0, 0];
  for (let at = 0; at < pixels.length; at++) sums[at % 4] += pixels[at] / 255;
  for (const [channel, sum] of sums.entries()) expect(PLAIN_DETAIL[channel]).toBeCloseTo((4 * sum) / pixels.length, 2);
});
