import { length2 } from '../../core/math/scalar';
import { cross, normalise, subtract } from '../../core/math/vector';
import type { Corner, Part } from './read-model';

/** What is lower than this, on a plant one unit tall, is its foot. */
const FOOT = 0.02;
/** A skirt meets ground that falls away at this slope. */
const STEEPEST = 1.2;
/** Wood that already reaches down to ground of this slope is left as it is. */
const ROOTED = 0.7;

const radiusOf = ({ position: [x, , z] }: Corner): number => length2(x, z);

/** Carries the lowest rim of some wood straight on down, so that on a slope its downhill side still meets the ground. */
export function withSkirt<Wood extends Part>(wood: Wood): Wood {
  const [corners, indices] = [[...wood.corners], [...wood.indices]];
  // By the places of their ends. An edge that two triangles of the side share is not on the rim.
  const rim = new Map<string, number[] | undefined>();
  for (let first = 0; first < wood.indices.length; first += 3) {
    const triangle = wood.indices.slice(first, first + 3);
    const places = triangle.map((index) => corners[index].position);
    const isCap = Math.abs(normalise(cross(subtract(places[1], places[0]), subtract(places[2], places[0])))[1]) > 0.98;
    for (let at = 0; at < 3 && !isCap; at++) {
      const [from, to, apex] = [0, 1, 2].map((step) => places[(at + step) % 3]);
      if (Math.max(from[1], to[1]) > FOOT) continue;
      const key = [from, to]
        .map((place) => place.map((part) => Math.round(part * 1e5)).join())
        .sort()
        .join();
      const isLowest = !rim.has(key) && apex[1] > Math.max(from[1], to[1]);
      rim.set(key, isLowest ? [0, 1, 2].map((step) => triangle[(at + step) % 3]) : undefined);
    }
  }

  for (const [from, to, apex] of [...rim.values()].filter((edge) => edge !== undefined)) {
    if ([from, to].every((end) => corners[end].position[1] <= -ROOTED * radiusOf(corners[end]))) continue;
    const [underFrom, underTo] = [from, to].map((end) => {
      const corner = corners[end];
      const [x, y, z] = corner.position;
      const bottom = Math.min(y, -STEEPEST * radiusOf(corner));
      // The bark above is mirrored below, at about its own scale. Its picture runs up the trunk along v.
      const share = Math.min(1, (y - bottom) / (corners[apex].position[1] - y));
      return (
        corners.push({ ...corner, position: [x, bottom, z], v: corner.v + share * (corners[apex].v - corner.v) }) - 1
      );
    });
    indices.push(to, from, underFrom, to, underFrom, underTo);
  }
  return { ...wood, corners, indices };
}
