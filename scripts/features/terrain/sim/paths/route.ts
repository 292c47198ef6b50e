import { length2, lerp, saturate } from '../../../../core/math/scalar';
import type { Path } from '../../edit-attributes';

/** Points nearer than this to the one before say nothing about the way. */
const SAME_METRES = 0.01;

const gapBetween = (from: Path[number], to: Path[number]): number => length2(to[0] - from[0], to[1] - from[1]);

/** For each span of a path, its ends and the points before and after them: all that its curve depends on. */
export function spansOf(path: Path): Path[] {
  const points = path.filter((point, at) => at === 0 || gapBetween(path[at - 1], point) > SAME_METRES);
  const last = points.length - 1;
  const isLoop = last > 2 && gapBetween(points[0], points[last]) <= SAME_METRES;
  const beyond = (end: number, next: number): Path[number] => [
    2 * points[end][0] - points[next][0],
    2 * points[end][1] - points[next][1],
  ];
  if (last < 1) return [];
  const padded = [isLoop ? points[last - 1] : beyond(0, 1), ...points, isLoop ? points[1] : beyond(last, last - 1)];
  return points.slice(1).map((_, at) => padded.slice(at, at + 4));
}

/** One axis of a centripetal Catmull-Rom spline, which never loops or kinks however its points are spaced. */
export function curveOf(span: Path, axis: 0 | 1): (share: number) => number {
  const [before, from, to, after] = span.map((point) => point[axis]);
  const [early, own, late] = [0, 1, 2].map((at) => Math.sqrt(gapBetween(span[at], span[at + 1])));
  const leaving = to - from + own * ((from - before) / early - (to - before) / (early + own));
  const arriving = to - from + own * ((after - to) / late - (after - from) / (own + late));
  return (t) => lerp(from, to, t * t * (3 - 2 * t)) + t * (1 - t) * (leaving * (1 - t) - arriving * t);
}

/** Pieces count towards a spot if they are no farther than this, where the nearest is so many metres away. */
export function blendMetres(nearest: number): number {
  return 1.4 * nearest + 2;
}

/** A piece's share in what a spot takes from a route. It is continuous, even midway between two arms of a bend. */
export function weightOf(distance: number, nearest: number): number {
  return saturate(1 - (distance - nearest) / (blendMetres(nearest) - nearest)) ** 3;
}

/** A curve as short straight pieces. Each piece has the number of the sample that it starts from. */
export class Route {
  readonly last: number;
  /** How far along it each sample lies. */
  readonly metres: Float64Array;

  /** Each span is divided by itself, so moving a point moves only the samples near it. */
  static through(path: Path, stepMetres: number): Route {
    const [xs, zs] = [[path[0][0]], [path[0][1]]];
    for (const span of spansOf(path)) {
      const [xAt, zAt] = [curveOf(span, 0), curveOf(span, 1)];
      const steps = Math.ceil(gapBetween(span[1], span[2]) / stepMetres);
      for (let step = 1; step <= steps; step++) {
        xs.push(xAt(step / steps));
        zs.push(zAt(step / steps));
      }
    }
    return new Route(Float64Array.from(xs), Float64Array.from(zs));
  }

  constructor(
    readonly xs: Float64Array,
    readonly zs: Float64Array,
  ) {
    this.last = xs.length - 1;
    this.metres = new Float64Array(xs.length);
    for (let at = 0; at < this.last; at++)
      this.metres[at + 1] = this.metres[at] + length2(xs[at + 1] - xs[at], zs[at + 1] - zs[at]);
  }

  get length(): number {
    return this.metres[this.last];
  }

  /** The same curve in equal steps of at most so many metres. */
  evenly(stepMetres: number): Route {
    const { metres, length } = this;
    const steps = Math.ceil(length / stepMetres);
    const [xs, zs] = [new Float64Array(steps + 1), new Float64Array(steps + 1)];
    for (let at = 0, piece = 0; at <= steps; at++) {
      const along = (length * at) / steps;
      while (piece < this.last - 1 && metres[piece + 1] < along) piece++;
      const share = (along - metres[piece]) / (metres[piece + 1] - metres[piece]);
      xs[at] = lerp(this.xs[piece], this.xs[piece + 1], share);
      zs[at] = lerp(this.zs[piece], this.zs[piece + 1], share);
    }
    return new Route(xs, zs);
  }

  /** How far along a piece a spot lies: 0 abreast of its start and 1 of its end, and on beyond them. */
  shareOf(piece: number, x: number, z: number): number {
    const { xs, zs } = this;
    const north = xs[piece + 1] - xs[piece];
    const east = zs[piece + 1] - zs[piece];
    return ((x - xs[piece]) * north + (z - zs[piece]) * east) / (north * north + east * east || 1);
  }

  distanceTo(piece: number, x: number, z: number): number {
    const { xs, zs } = this;
    const share = saturate(this.shareOf(piece, x, z));
    return length2(x - lerp(xs[piece], xs[piece + 1], share), z - lerp(zs[piece], zs[piece + 1], share));
  }

  /** The metres to the nearest of some pieces. */
  nearest(pieces: readonly number[], x: number, z: number): number {
    let least = Number.POSITIVE_INFINITY;
    for (let index = 0; index < pieces.length; index++) least = Math.min(least, this.distanceTo(pieces[index], x, z));
    return least;
  }
}
