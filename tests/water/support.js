import { length2 } from '../../scripts/core/math/scalar';
import { findWaterfalls } from '../../scripts/features/terrain/sim/waterfalls';
import { StreamedGround } from '../../scripts/features/terrain/streaming/streamed-ground';
import { recipeOf } from '../terrain/support.js';

export const heightOf = ({ lip, foot }) => lip.y - foot.y;

/** The highlands' ground, the waterfalls round its origin, and of those the great ones that end in a pool. */
export function highlandFalls() {
  const ground = new StreamedGround(recipeOf('highlands').land, { chunks: null, placed: { visitSolids() {} } });
  const falls = findWaterfalls(ground.rivers, 0, 0);
  const plunges = falls.filter((fall) => {
    const pool = downstreamOf(fall, 5);
    return heightOf(fall) > 10 && fall.width > 4 && ground.waterAt(pool.x, pool.z)?.surface > fall.foot.y - 0.1;
  });
  return { ground, falls, plunges };
}

/** The spot so many metres on from a fall's foot, in the line of its leap. */
function downstreamOf({ lip, foot }, metres) {
  const share = metres / length2(foot.x - lip.x, foot.z - lip.z);
  return { x: foot.x + (foot.x - lip.x) * share, z: foot.z + (foot.z - lip.z) * share };
}
