import { length2, TAU } from '../../../core/math/scalar';
import { point } from '../../../core/math/vector';
import { CANOPY_SCALE_METRES, type GroundTile, TILE_TEXELS } from './ground-tile';
import { isFarLand, LOWLAND_REACH_METRES, MOST_REACH_METRES } from './land-reach';
import type { PaddedFrustum } from './padded-frustum';
import type { TileLayer } from './tile-layer';

export const RAYS = 128;
/** The rings that plants are culled by. Far land has more, out to its reach. */
export const RINGS = 28;
export const FIRST_RING_METRES = 7;
export const RING_GROWTH = 1.19;
const RETRACE_METRES = 0.8;
/** A plant is taken to be hidden by woods once this many separate crowns stand in front of its top. */
const CROWNS_TO_HIDE = 3;
const SOLID_CROWN_SHARE = 0.7;

type Standpoint = Pick<PaddedFrustum, 'eye' | 'paddingMetres'>;

/** The last ring that is at least this near. */
const ringWithin = (metres: number): number => Math.floor(Math.log(metres / FIRST_RING_METRES) / Math.log(RING_GROWTH));

const MOST_RINGS = ringWithin(MOST_REACH_METRES);
const RING_METRES = Float32Array.from({ length: MOST_RINGS }, (_, ring) => FIRST_RING_METRES * RING_GROWTH ** ring);

/**
 * How high the land stands, in each direction and within each distance. In the lowlands it hides most of what lies in
 * the view, and none of that need be drawn. Rays are traced when first asked for.
 */
export class Horizon {
  /** Leafless woods hide nothing. */
  woodsAreBare = false;
  /** The quality's. The coarser the land is drawn, the lower a crest may lie. */
  landDetail = 1;
  readonly eye = point(Number.NaN);
  /** It is traced from this far above the eye, which leaves room for the head to move before it is traced again. */
  headroomMetres = 0;
  /** Rises with each `survey` that finds something new. Those who cull by the horizon then cull again. */
  surveys = 0;
  private readonly traced = new Uint8Array(RAYS);
  private readonly asked = new Uint8Array(RAYS);
  private readonly lastAsked = new Uint8Array(RAYS);
  /** For each ray and ring, the steepest slope up to the land so far; and the same for land and thick woods together. */
  private readonly land = new Float32Array(RAYS * MOST_RINGS);
  private readonly woods = new Float32Array(RAYS * MOST_RINGS);
  private readonly crowns = new Float32Array(CROWNS_TO_HIDE);
  private revision = -1;
  private tracedDetail = 1;

  private readonly rings: number;
  /** How far the land may dip between two rays, for each metre of range. Mountains have deep notches. */
  private readonly dip: number;

  constructor(
    private readonly ground: readonly TileLayer<GroundTile>[],
    reachMetres = LOWLAND_REACH_METRES,
  ) {
    const far = isFarLand(ground.length);
    this.rings = far ? ringWithin(reachMetres) : RINGS;
    this.dip = far ? 0.035 : 0.01;
  }

  /**
   * Follows the frustum, and traces the rays that were asked for from the last place, as most of them will be again.
   * `revision` counts the tiles that have arrived.
   */
  survey(frustum: Standpoint, revision: number): void {
    if (!this.follow(frustum, revision)) return;
    this.surveys++;
    for (let ray = 0; ray < RAYS; ray++) if (this.lastAsked[ray] === 1) this.trace(ray);
  }

  /** Forgets what was traced, unless it holds for this frustum too. Returns whether it forgot. */
  follow({ eye: { x, y, z }, paddingMetres }: Standpoint, revision = this.revision): boolean {
    const { eye } = this;
    const strayed = length2(x - eye.x, z - eye.z) + Math.abs(y - eye.y);
    const headroom = paddingMetres + RETRACE_METRES;
    const same =
      revision === this.revision && headroom === this.headroomMetres && this.landDetail === this.tracedDetail;
    if (same && strayed < RETRACE_METRES) return false;
    this.revision = revision;
    this.tracedDetail = this.landDetail;
    this.headroomMetres = headroom;
    eye.x = x;
    eye.y = y;
    eye.z = z;
    this.lastAsked.set(this.asked);
    this.asked.fill(0);
    this.traced.fill(0);
    return true;
  }

  /**
   * Whether an upright cylinder at a world position, up to the height `top`, is out of sight. Woods are full of gaps,
   * so `behindWoods` is only for plants, whose loss would show as more of the same.
   */
  hides(x: number, z: number, radius: number, top: number, behindWoods: boolean): boolean {
    const aheadX = x - this.eye.x;
    const aheadZ = z - this.eye.z;
    const distance = length2(aheadX, aheadZ);
    const near = distance - radius;
    if (near < FIRST_RING_METRES * RING_GROWTH) return false;
    const ring = Math.min(this.rings - 1, ringWithin(near));
    const rise = top - this.eye.y - this.headroomMetres;
    const slope = rise / (rise > 0 ? near : distance + radius);
    const middle = (Math.atan2(aheadZ, aheadX) / TAU) * RAYS;
    const spread = ((radius + this.headroomMetres) / near / TAU) * RAYS;
    const slopes = behindWoods && !this.woodsAreBare ? this.woods : this.land;
    for (let ray = Math.floor(middle - spread); ray < middle + spread + 1; ray++) {
      const index = ray & (RAYS - 1);
      this.asked[index] = 1;
      if (this.traced[index] === 0) this.trace(index);
      if (slopes[index * MOST_RINGS + ring] <= slope) return false;
    }
    return true;
  }

  /** The land rises by at least this much in a metre, as it is seen along a level direction. */
  skyline(towardsX: number, towardsZ: number): number {
    if (Number.isNaN(this.eye.x)) return Number.NEGATIVE_INFINITY;
    const ray = Math.round((Math.atan2(towardsZ, towardsX) / TAU) * RAYS) & (RAYS - 1);
    if (this.traced[ray] === 0) this.trace(ray);
    return this.land[ray * MOST_RINGS + this.rings - 1];
  }

  /**
   * For each ray and ring, writes the least slope that hides plants within 1, 2, 3 and 4 rays on either side. A ray
   * that nobody has asked for hides nothing.
   */
  writeEroded(out: Float32Array): void {
    const { traced } = this;
    const slopes = this.woodsAreBare ? this.land : this.woods;
    out.fill(Number.NEGATIVE_INFINITY);
    for (let ray = 0; ray < RAYS; ray++) {
      for (let span = 0; span < 4 && traced[ray] === 1; span++) {
        const before = (ray - span - 1) & (RAYS - 1);
        const after = (ray + span + 1) & (RAYS - 1);
        if (traced[before] + traced[after] < 2) break;
        for (let ring = 0, at = ray * RINGS; ring < RINGS; ring++, at++) {
          const within = span === 0 ? slopes[ray * MOST_RINGS + ring] : out[4 * at + span - 1];
          out[4 * at + span] = Math.min(within, slopes[before * MOST_RINGS + ring], slopes[after * MOST_RINGS + ring]);
        }
      }
    }
  }

  private trace(ray: number): void {
    const { eye, crowns } = this;
    const towardsX = Math.cos((TAU * ray) / RAYS);
    const towardsZ = Math.sin((TAU * ray) / RAYS);
    let steepest = Number.NEGATIVE_INFINITY;
    crowns.fill(steepest);
    this.traced[ray] = 1;
    let tile: GroundTile | null = null;
    for (let ring = 0, level = 0, lastX = 0, lastZ = 0, lastLevel = -1; ring < this.rings; ring++) {
      const range = RING_METRES[ring];
      // About the level that is drawn there at full detail.
      if (range > 60 << level && level < this.ground.length - 1) level++;
      const column = Math.round((eye.x + towardsX * range) / (1 << level)) | 0;
      const row = Math.round((eye.z + towardsZ * range) / (1 << level)) | 0;
      const tileX = Math.floor(column / TILE_TEXELS) | 0;
      const tileZ = Math.floor(row / TILE_TEXELS) | 0;
      if (tileX !== lastX || tileZ !== lastZ || level !== lastLevel) tile = this.ground[level].get(tileX, tileZ);
      lastX = tileX;
      lastZ = tileZ;
      lastLevel = level;
      if (tile) {
        const at = 4 * ((row & (TILE_TEXELS - 1)) * TILE_TEXELS + (column & (TILE_TEXELS - 1)));
        // The land may dip between two rays, and lies lower where a coarser level cuts across a crest.
        const rise =
          tile.shape[at] +
          tile.shape[at + 1] -
          0.3 -
          (this.dip * range) / this.landDetail -
          eye.y -
          this.headroomMetres;
        steepest = Math.max(steepest, rise / range);
        let crown = (rise + (tile.cover[at + 2] / 255) * CANOPY_SCALE_METRES * SOLID_CROWN_SHARE) / range;
        // Near crowns are overhead, and the view runs under them.
        for (let place = 0; place < CROWNS_TO_HIDE && range > 24; place++) {
          const displaced = Math.min(crown, crowns[place]);
          crowns[place] = Math.max(crown, crowns[place]);
          crown = displaced;
        }
      }
      this.land[ray * MOST_RINGS + ring] = steepest;
      this.woods[ray * MOST_RINGS + ring] = Math.max(steepest, crowns[CROWNS_TO_HIDE - 1]);
    }
  }
}
