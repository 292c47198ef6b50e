import { length2 } from '../../../core/math/scalar';
import type { Quality } from '../../../core/quality';
import { materialsOfQuarter, materialsOfWhole } from './ground-shading';
import { BOUNDS_PER_PATCH, type GroundTile, PATCH_SQUARES, TILE_PATCHES } from './ground-tile';
import type { Horizon } from './horizon';
import { FIRST_SKYLINE_LEVEL, isFarLand, LOWLAND_LEVELS, strayMetres } from './land-reach';
import { MOST_PADDING_METRES, type PaddedFrustum } from './padded-frustum';
import type { TileLayer } from './tile-layer';

/** At full detail, level 0 is used out to this distance, and each further level twice as far. */
const FINEST_REACH_METRES = 64;
/** The levels that draw a mountain's skyline are used this much farther, but no farther than their tiles are held. */
const SKYLINE = { gain: 1.55, mostMetres: 84 };
/** The share of its reach at which a level starts to morph into the next. */
export const MORPH_START = 0.8;

/**
 * A patch juts out of its level's reach by up to its diagonal. The next level must not have begun to morph there, or
 * their edges would part.
 */
const LEAST_REACH_METRES = (PATCH_SQUARES * Math.SQRT2 + 2 * MOST_PADDING_METRES) / (2 * MORPH_START - 1);

type LandQuality = Pick<Quality, 'landDetail' | 'farLandMetres'>;

/** How far a level is used. Past the last, the land takes every other vertex of it, as if there were one more. */
export function levelReach(level: number, levels: number, { landDetail, farLandMetres }: LandQuality): number {
  const finest = Math.max(LEAST_REACH_METRES, FINEST_REACH_METRES * landDetail);
  const onSkyline = isFarLand(levels) && level >= FIRST_SKYLINE_LEVEL;
  const reach = (onSkyline ? Math.min(SKYLINE.gain * finest, SKYLINE.mostMetres) : finest) * (1 << level);
  return level < levels - 1 ? reach : Math.max(reach, farLandMetres * 2 ** (levels - LOWLAND_LEVELS));
}

/**
 * Gets the level of a quarter of a patch, its corner in world metres, its `groundMaterials`, and the least and the
 * most whole metres that the eye can be from it.
 */
export type QuarterVisitor = (
  level: number,
  x: number,
  z: number,
  materials: number,
  nearest: number,
  farthest: number,
) => void;

/** 0, 1, −1, 2, −2 and so on. */
const outwards = (count: number): number => (count % 2 === 1 ? (count + 1) >> 1 : 0 - (count >> 1));

/**
 * Covers the land in view with square patches, each twice as coarse as those inside it. Each comes before those that
 * it can hide, so that they are not shaded in vain.
 */
export class LandPatches {
  private readonly ground: readonly TileLayer<GroundTile>[];
  private readonly reachMetres: number;
  private readonly reaches: Float64Array;
  private ceiling = 0;
  private inlandWater = false;

  constructor(
    land: { ground: readonly TileLayer<GroundTile>[]; reachMetres: number },
    private readonly frustum: PaddedFrustum,
    private readonly horizon: Horizon,
    private readonly visit: QuarterVisitor,
  ) {
    this.ground = land.ground;
    this.reachMetres = land.reachMetres;
    this.reaches = new Float64Array(land.ground.length);
  }

  /** With a `ceiling`, the patches are for a surface at that height, or for `inlandWater`; dry ones are left out. */
  cull(quality: LandQuality, ceiling: number, inlandWater: boolean): void {
    this.inlandWater = inlandWater;
    this.ceiling = ceiling;
    const { eye, paddingMetres } = this.frustum;
    const top = this.ground.length - 1;
    const size = PATCH_SQUARES << top;
    for (let level = 0; level <= top; level++)
      this.reaches[level] = levelReach(level, top + 1, quality) + paddingMetres;
    const across = 2 * Math.ceil(this.reachMetres / size) + 1;
    for (let row = 0; row < across; row++) {
      for (let column = 0; column < across; column++) {
        const x = Math.floor(eye.x / size) + outwards(column);
        const z = Math.floor(eye.z / size) + outwards(row);
        if (this.isLoaded(top, x, z, 1)) this.cover(top, x, z);
      }
    }
  }

  /** The far edges of the last patch read the first texels of the next tiles, so those must be here too. */
  private isLoaded(level: number, x: number, z: number, patches: number): boolean {
    const layer = this.ground[level];
    const firstX = Math.floor(x / TILE_PATCHES);
    const firstZ = Math.floor(z / TILE_PATCHES);
    for (let tileZ = firstZ; tileZ * TILE_PATCHES <= z + patches; tileZ++) {
      for (let tileX = firstX; tileX * TILE_PATCHES <= x + patches; tileX++) if (!layer.get(tileX, tileZ)) return false;
    }
    return true;
  }

  private cover(level: number, x: number, z: number): void {
    const { eye } = this.frustum;
    const tile = this.ground[level].get(Math.floor(x / TILE_PATCHES), Math.floor(z / TILE_PATCHES)) as GroundTile;
    const at = BOUNDS_PER_PATCH * ((z & (TILE_PATCHES - 1)) * TILE_PATCHES + (x & (TILE_PATCHES - 1)));
    const lowest = tile.bounds[at];
    // Water may stand far over a deep bed.
    const highest = Math.max(tile.bounds[at + 1], Number.isFinite(this.ceiling) ? this.ceiling : lowest);
    const stray = strayMetres(level, this.ground.length);
    if (lowest - stray > this.ceiling && !this.inlandWater) return;
    const size = PATCH_SQUARES << level;
    const half = size / 2;
    const aheadX = x * size + half - eye.x;
    const aheadZ = z * size + half - eye.z;
    const distance = length2(Math.max(0, Math.abs(aheadX) - half), Math.max(0, Math.abs(aheadZ) - half));
    if (distance > this.reachMetres) return;
    const halfHeight = (highest - lowest) / 2 + 4 + stray;
    const aheadY = (lowest + highest) / 2 - eye.y;
    if (!this.frustum.showsBox(aheadX, aheadY, aheadZ, half, halfHeight)) return;
    const top = Number.isFinite(this.ceiling) && !this.inlandWater ? this.ceiling : highest + stray;
    if (this.horizon.hides(x * size + half, z * size + half, half * Math.SQRT2, top, false)) return;

    if (level > 0 && distance < this.reaches[level - 1] && this.isLoaded(level - 1, 2 * x, 2 * z, 2)) {
      const nearest = Number(aheadX < 0) + 2 * Number(aheadZ < 0);
      for (let turn = 0; turn < 4; turn++) {
        const child = nearest ^ turn;
        this.cover(level - 1, 2 * x + (child & 1), 2 * z + (child >> 1));
      }
      return;
    }
    if (lowest > this.ceiling && tile.bounds[at + 2] === 0) return;
    const materials = tile.bounds[at + 3] | 0;
    const nearest = (distance - this.frustum.paddingMetres) | 0;
    const farthest =
      (length2(distance + size * Math.SQRT2, Math.abs(aheadY) + halfHeight) + this.frustum.paddingMetres) | 0;
    if (distance >= this.reaches[level]) {
      this.visit(level + 1, x * size, z * size, materialsOfWhole(materials), nearest, farthest);
    } else {
      for (let part = 0; part < 4; part++)
        this.visit(
          level,
          x * size + half * (part & 1),
          z * size + half * (part >> 1),
          materialsOfQuarter(materials, part),
          nearest,
          farthest,
        );
    }
  }
}
