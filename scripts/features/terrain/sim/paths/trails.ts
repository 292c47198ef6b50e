import { lerp, ramp, smoothstep } from '../../../../core/math/scalar';
import type { EditIndex } from '../edit-index';
import { distanceTo } from '../footprint';
import type { InlandWater } from '../relief/inland-water';
import { type Route, weightOf } from './route';

/** A trail's height is the land's, averaged over this far each way along it. */
const GRADING_METRES = 12;
/** It is never cut or banked up by more than this, so a cliff stays a cliff. */
const MOST_EARTHWORK_METRES = 2;
/** Samples farther apart than this could not show one. */
const COARSEST_TRAIL_METRES = 4;
/** Between these heights above a river, its banks give way to the trail. Nearer, they must hold its water. */
const BANK_METRES = [0.55, 1.2] as const;
/** A cutting stays this far above the sea. */
const DRY_METRES = 0.3;

export interface LandUnderTrails {
  heightAt(x: number, z: number, grain?: number): number;
  readonly water: InlandWater | null;
  readonly sea: number;
  /** Changes whenever `heightAt` may give other answers. */
  revision(): number;
}

/** Grades trails along their length, and levels them across it. Each sample is worked out when it is first needed. */
export class Trails {
  /** For each route, the land's height at each sample and then the trail's. */
  private readonly tables = new Map<Route, Float64Array>();
  private revision = 0;
  private hold = 0;

  constructor(
    private readonly index: EditIndex,
    private readonly land: LandUnderTrails,
  ) {}

  heightAt(x: number, z: number, grain = 0): number {
    const { land } = this;
    this.hold = 0;
    // This comes first, because it asks about other spots, and `water` must be left describing this one.
    const tread = grain > COARSEST_TRAIL_METRES ? 0 : this.treadAt(x, z);
    const height = land.heightAt(x, z, grain);
    if (this.hold === 0) return height;
    const { water, sea } = land;
    const inland = water ? Math.min(smoothstep(...BANK_METRES, water.above), 1 - Math.max(water.river, water.lake)) : 1;
    return lerp(height, Math.max(tread, sea + DRY_METRES), this.hold * inland * ramp(0, 2 * DRY_METRES, height - sea));
  }

  /** The height of the trails by a spot. It leaves in `hold` how fully the land takes that. */
  private treadAt(x: number, z: number): number {
    const trails = this.index.near(x, z);
    let nearest = Number.POSITIVE_INFINITY;
    let [sum, total] = [0, 0];
    for (const trail of trails) nearest = Math.min(nearest, distanceTo(trail, x, z));
    for (const trail of trails) {
      const route = trail.route as Route;
      const hold = smoothstep(trail.radius + trail.feather, trail.radius, distanceTo(trail, x, z));
      if (hold === 0) continue;
      for (const piece of trail.pieces) {
        const weight = hold * weightOf(route.distanceTo(piece, x, z), nearest);
        if (weight === 0) continue;
        // Each piece's gradient runs on past its ends, so all of them agree on an even slope.
        sum += weight * lerp(this.gradeAt(route, piece), this.gradeAt(route, piece + 1), route.shareOf(piece, x, z));
        total += weight;
        this.hold = Math.max(this.hold, hold);
      }
    }
    return sum / total;
  }

  private gradeAt(route: Route, sample: number): number {
    const table = this.tableOf(route);
    if (!Number.isNaN(table[2 * sample + 1])) return table[2 * sample + 1];
    const { metres, last } = route;
    const landAt = (at: number): number => {
      if (Number.isNaN(table[2 * at])) table[2 * at] = this.land.heightAt(route.xs[at], route.zs[at]);
      return table[2 * at];
    };
    // It looks as far one way as the other, and so meets the land at its ends.
    const window = Math.min(GRADING_METRES, metres[sample], route.length - metres[sample]);
    let [first, change, total] = [sample, 0, 0];
    while (first > 0 && metres[sample] - metres[first - 1] < window) first--;
    for (let at = first; at < last && metres[at] - metres[sample] < window; at++) {
      const stretch = metres[at + 1] - metres[Math.max(0, at - 1)];
      const weight = stretch * smoothstep(window, 0, Math.abs(metres[at] - metres[sample]));
      change += weight * (landAt(at) - landAt(sample));
      total += weight;
    }
    const earthwork = MOST_EARTHWORK_METRES * Math.tanh(change / (total || 1) / MOST_EARTHWORK_METRES);
    table[2 * sample + 1] = landAt(sample) + earthwork;
    return table[2 * sample + 1];
  }

  private tableOf(route: Route): Float64Array {
    const { tables } = this;
    if (this.revision !== this.land.revision()) tables.clear();
    this.revision = this.land.revision();
    if (!tables.has(route)) tables.set(route, new Float64Array(2 * (route.last + 1)).fill(Number.NaN));
    return tables.get(route) as Float64Array;
  }
}
