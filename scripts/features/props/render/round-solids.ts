import { BoundingBox, Mat4, Vec3 } from 'playcanvas';
import { type Ground, HEADROOM_METRES, type Solid, surfaceAt } from '../../../core/ground';
import { TAU } from '../../../core/math/scalar';
import type { Point } from '../../../core/math/vector';
import { solidsWithin } from './solids';

/** A cylinder lies along Y. Each fills the box from -1 to 1. */
export type UnitShape = 'box' | 'sphere' | 'cylinder';

/** A ball is a stack of discs of these shares of its radius. */
const RINGS = [1, 0.9, 0.75, 0.55, 0.3];
const RIM_POINTS = 8;

const [from, up] = [new Vec3(), new Vec3()];

/** Between which heights an upright line, `x` and `z` from the middle, is inside the shape. */
function pierce(shape: UnitShape, toUnit: Mat4, x: number, z: number): [low: number, high: number] | undefined {
  toUnit.transformVector(from.set(x, 0, z), from);
  toUnit.transformVector(Vec3.UP, up);
  let [low, high] = [-Infinity, Infinity];
  if (shape === 'cylinder') {
    [low, high] = [(-1 - from.y) / up.y, (1 - from.y) / up.y].sort((a, b) => a - b);
    from.y = up.y = 0;
  }
  const [a, b, c] = [up.lengthSq(), from.dot(up), from.lengthSq() - 1];
  if (a < 1e-12) return c <= 0 ? [low, high] : undefined;
  const root = Math.sqrt(b * b - a * c);
  [low, high] = [Math.max(low, (-b - root) / a), Math.min(high, (-b + root) / a)];
  return low <= high ? [low, high] : undefined;
}

/** The upright cylinders that make up a shape which `turn` has turned and scaled, with its middle at `place`. */
export function solidsOfShape(shape: UnitShape, turn: Mat4, place: Point, ground: Ground): Solid[] {
  const unit = new BoundingBox(new Vec3(), Vec3.ONE);
  const grid = (): Solid[] => solidsWithin(unit, turn.data, place, ground, { finish: 'plain' });
  if (shape === 'box') return grid();
  const solid = (x: number, z: number, radius: number, [low, high]: number[]): Solid => {
    const overhead = place.y + low > surfaceAt(ground, x, z) + HEADROOM_METRES;
    return { x, z, radius, top: place.y + high, bottom: overhead ? place.y + low : undefined, kind: 'wood' };
  };
  const size = turn.getScale();
  const isEven = (a: number, b: number): boolean => Math.abs(a - b) <= 0.01 * a;
  const isUpright = isEven(size.y, Math.abs(turn.data[5])) || (shape === 'sphere' && isEven(size.x, size.y));
  if (isUpright && isEven(size.x, size.z)) {
    return (shape === 'sphere' ? RINGS : [1]).map((share) => {
      const rise = size.y * (shape === 'sphere' ? Math.sqrt(1 - 0.9 * share * share) : 1);
      return solid(place.x, place.z, share * size.x, [-rise, rise]);
    });
  }

  const toUnit = new Mat4().invert(turn);
  const thinnest = Math.min(size.x, size.y, size.z);
  const middle = { x: place.x, z: place.z, radius: 0 };
  return [middle, ...grid()].flatMap(({ x, z, radius }) => {
    const [dx, dz] = [x - place.x, z - place.z];
    const heights = pierce(shape, toUnit, dx, dz);
    const rim = 0.7 * Math.min(radius, thinnest);
    for (let at = 0; at < TAU; at += TAU / RIM_POINTS)
      if (!pierce(shape, toUnit, dx + rim * Math.cos(at), dz + rim * Math.sin(at))) return [];
    return heights ? [solid(x, z, radius || Math.min(thinnest, 0.4), heights)] : [];
  });
}
