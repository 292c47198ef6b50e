import { length2 } from '../../../core/math/scalar';
import type { Point } from '../../../core/math/vector';
import type { Drop, Profile } from './relief/profile';
import type { Reach } from './relief/reach';
import type { RiverNetwork } from './relief/river-network';

/** One leap of a river, between the middles of its lip and its foot. */
export interface Waterfall {
  lip: Point;
  foot: Point;
  width: number;
}

/** Any fall is found within the first distance, and that of a stream at least so wide within the second. */
export const FALL_SEARCH = { metres: 650, wideMetres: 1500, width: 4 };
/** A drop that runs on for longer than this comes down in tiers, which follow its channel's bends. */
const LONGEST_LEAP_METRES = 8;

function tiersOf({ channel }: Reach, { levels, halfWidths }: Profile, { lip, foot }: Drop): Waterfall[] {
  const count = Math.min(foot - lip, Math.ceil(((foot - lip) * channel.stepMetres) / LONGEST_LEAP_METRES));
  const sampleAt = (tier: number): number => lip + Math.round((tier * (foot - lip)) / count);
  const pointAt = (at: number): Point => ({ ...channel.spotAt(at), y: levels[at] });
  return Array.from({ length: count }, (_, tier) => ({
    lip: pointAt(sampleAt(tier)),
    foot: pointAt(sampleAt(tier + 1)),
    width: 2 * halfWidths[sampleAt(tier)],
  }));
}

/** The waterfalls round a spot. Planning their rivers is slow, so this is a job for a worker. */
export function findWaterfalls(network: RiverNetwork, x: number, z: number): Waterfall[] {
  const { metres, wideMetres, width } = FALL_SEARCH;
  const reaches = new Set([...network.reachesNear(x, z, metres), ...network.reachesNear(x, z, wideMetres, width)]);
  return [...reaches]
    .flatMap((reach) => reach.profile?.drops.flatMap((drop) => tiersOf(reach, reach.profile as Profile, drop)) ?? [])
    .filter(
      (fall) =>
        fall.width > 0 && length2(fall.foot.x - x, fall.foot.z - z) < (fall.width < width ? metres : wideMetres),
    );
}
