import type { BoundingBox } from 'playcanvas';
import { type Ground, HEADROOM_METRES, type Solid, surfaceAt } from '../../../core/ground';
import { clamp, length2 } from '../../../core/math/scalar';
import { add, normalise, type Point, scale, type Vector } from '../../../core/math/vector';
import type { Variant } from './variant';

const RADIUS_METRES = [0.08, 0.4];
const MOST_ACROSS = 32;

/** Fills the box round a thing with the upright cylinders that the player knows how to bump into and stand on. */
export function solidsWithin(
  box: BoundingBox,
  turn: Float32Array,
  place: Point,
  ground: Ground,
  variant: Pick<Variant, 'finish'>,
): Solid[] {
  const axes = [0, 4, 8].map((at): Vector => [turn[at], turn[at + 1], turn[at + 2]]);
  const middle = box.center
    .toArray()
    .reduce<Vector>((sum, by, axis) => add(sum, axes[axis], by), [place.x, place.y, place.z]);
  const halves = box.halfExtents.toArray().map((half, axis) => scale(axes[axis], half));
  const steepness = axes.map((axis) => Math.abs(normalise(axis)[1]));
  const [upright] = halves.splice(steepness.indexOf(Math.max(...steepness)), 1);
  const [first, second] = halves;

  const lengths = [first, second].map(([x, , z]) => length2(x, z));
  const radius = Math.max(
    clamp(Math.min(...lengths), RADIUS_METRES[0], RADIUS_METRES[1]),
    Math.max(...lengths) / MOST_ACROSS,
  );
  // They overlap by half, so that a wall is smooth to slide along and a floor has no holes.
  const [columns, rows] = lengths.map((length) => {
    const span = Math.max(0, length - radius);
    const gaps = Math.ceil((2 * span) / radius - 0.01);
    return gaps > 0 ? Array.from({ length: gaps + 1 }, (_, at) => ((2 * at) / gaps - 1) * (span / length)) : [0];
  });
  const rise = Math.abs(upright[1]);
  return columns.flatMap((column) =>
    rows.map((row): Solid => {
      const [x, y, z] = add(add(middle, first, column), second, row);
      const overhead = y - rise > surfaceAt(ground, x, z) + HEADROOM_METRES;
      const kind = variant.finish === 'stone' ? 'rock' : 'wood';
      return { x, z, radius, top: y + rise, bottom: overhead ? y - rise : undefined, kind };
    }),
  );
}
