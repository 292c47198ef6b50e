import { expect, test } from 'vitest';
import { createStage } from '../../scripts/core/stage';
import { takePlacement } from '../../scripts/features/player/sim/player-requests';

test('a placement is taken once, wraps its heading and leaves alone an angle that it omits', () => {
  const { requests, player } = createStage({ pitchDegrees: 10 });
  requests.placement = { x: 1, z: 2, headingDegrees: -90 };
  expect(takePlacement(requests, player)).toMatchObject({ x: 1, z: 2 });
  expect(takePlacement(requests, player)).toBeNull();
  expect(player).toMatchObject({ headingDegrees: 270, pitchDegrees: 10, placements: 1 });
});
