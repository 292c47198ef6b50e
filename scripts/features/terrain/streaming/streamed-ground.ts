import { type Ground, type Solid, seaOver, type Water } from '../../../core/ground';
import { length2, lerp, wrap } from '../../../core/math/scalar';
import { NEAR_TILE_METRES, SOLID_FLOATS, SOLID_KINDS } from '../../vegetation/sim';
import type { LandSettings } from '../land-attributes';
import { type GroundTile, TILE_TEXELS } from '../sim/ground-tile';
import { createRelief, type HeightField } from '../sim/height-field';
import type { InlandWater } from '../sim/relief/inland-water';
import type { RiverNetwork } from '../sim/relief/river-network';
import { Zones } from '../sim/zones';
import type { ChunkStream } from './chunk-stream';

/** Where the channels of a texel of the finest level start in its tile. */
const channelsAt = (column: number, row: number): number =>
  4 * (wrap(row, TILE_TEXELS) * TILE_TEXELS + wrap(column, TILE_TEXELS));

/** Answers questions about the land: heights from the formula, everything else from the tiles that have arrived. */
export class StreamedGround implements Ground {
  readonly seed: number;
  readonly waterLevel: number;
  readonly shoreLevel: number;
  readonly treeline: number;
  readonly rockline: number;
  readonly snowline: number;
  readonly heightAt: HeightField;
  readonly rivers: RiverNetwork | null;
  private readonly inland: InlandWater | null;
  private readonly water: Water = { surface: 0, depth: 0, flow: { x: 0, z: 0 } };
  private readonly zones: Zones;
  private readonly solid: Solid = { x: 0, z: 0, radius: 0, top: 0, kind: 'trunk' };

  constructor(
    land: LandSettings,
    private readonly source: { readonly chunks: ChunkStream | null; readonly placed: Pick<Ground, 'visitSolids'> },
    readonly relief = createRelief(land),
  ) {
    this.seed = land.seed;
    this.waterLevel = land.levels.water;
    this.shoreLevel = land.levels.shore;
    this.treeline = land.levels.treeline;
    this.rockline = land.levels.alpine;
    this.snowline = land.levels.snow;
    this.zones = new Zones(land);
    const { heightAt, water, network } = relief;
    this.heightAt = heightAt;
    this.inland = water;
    this.rivers = network;
  }

  waterAt(x: number, z: number): Readonly<Water> | null {
    const { inland, water } = this;
    const height = this.heightAt(x, z);
    if (!inland || inland.depth <= Math.max(0, this.waterLevel - height)) return seaOver(this, height);
    water.surface = height + inland.depth;
    water.depth = inland.depth;
    water.flow.x = inland.flowX;
    water.flow.z = inland.flowZ;
    return water;
  }

  zoneHeightAt(x: number, z: number, y: number): number {
    return this.zones.heightAt(x, z, y);
  }

  drawnHeightAt(x: number, z: number): number {
    const column = Math.floor(x);
    const row = Math.floor(z);
    const near = lerp(this.texelHeight(column, row), this.texelHeight(column + 1, row), x - column);
    const far = lerp(this.texelHeight(column, row + 1), this.texelHeight(column + 1, row + 1), x - column);
    const height = lerp(near, far, z - row);
    return Number.isNaN(height) ? Number.NEGATIVE_INFINITY : height;
  }

  private texelHeight(column: number, row: number): number {
    const tile = this.finestTile(column, row);
    return tile ? tile.shape[channelsAt(column, row)] + tile.shape[channelsAt(column, row) + 1] : Number.NaN;
  }

  private finestTile(column: number, row: number): GroundTile | null | undefined {
    return this.source.chunks?.ground[0].get(Math.floor(column / TILE_TEXELS), Math.floor(row / TILE_TEXELS));
  }

  canopyAt(x: number, z: number): number {
    const column = Math.round(x);
    const row = Math.round(z);
    return (this.finestTile(column, row)?.cover[channelsAt(column, row)] ?? 0) / 255;
  }

  visitSolids(x: number, z: number, reach: number, visit: (solid: Readonly<Solid>) => void, exact = false): void {
    this.source.placed.visitSolids(x, z, reach, visit, exact);
    const { solid } = this;
    const { chunks } = this.source;
    if (!chunks) return;
    const layer = chunks.nearPlants;
    // A solid belongs to the tile that its plant is rooted in.
    const span = reach + chunks.widestOverhang;
    for (let tileZ = Math.floor((z - span) / NEAR_TILE_METRES); tileZ * NEAR_TILE_METRES < z + span; tileZ++) {
      for (let tileX = Math.floor((x - span) / NEAR_TILE_METRES); tileX * NEAR_TILE_METRES < x + span; tileX++) {
        const tile = layer.get(tileX, tileZ);
        if (!tile || layer.distanceTo(tileX, tileZ, x, z) > reach + tile.overhang) continue;
        const { solids } = tile;
        for (let at = 0; at < solids.length; at += SOLID_FLOATS) {
          const solidX = tileX * NEAR_TILE_METRES + solids[at];
          const solidZ = tileZ * NEAR_TILE_METRES + solids[at + 1];
          if (length2(solidX - x, solidZ - z) > reach + solids[at + 2]) continue;
          solid.x = solidX;
          solid.z = solidZ;
          solid.radius = solids[at + 2];
          solid.top = solids[at + 3];
          solid.kind = SOLID_KINDS[solids[at + 4]];
          visit(solid);
        }
      }
    }
  }
}
