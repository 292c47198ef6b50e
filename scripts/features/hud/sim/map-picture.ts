import type { Ground } from '../../../core/ground';
import { mixColours, parseHex, rgb } from '../../../core/math/colour';
import { lerp, ramp, wrap } from '../../../core/math/scalar';
import type { SkyState } from '../../sky/sim';
import type { TileLayer } from '../../terrain/sim';
import { type GroundTile, isFlooded, TILE_TEXELS } from '../../terrain/sim';

export const MAP_RADIUS_METRES = 80;
const TILES = 6;
/** Pixels along the picture's side. Each is a metre. */
export const MAP_PIXELS = TILES * TILE_TEXELS;
/** The most orbs that a map marks. */
export const MOST_DOTS = 256;

export function showsNightMap({ sun }: SkyState): boolean {
  return sun.altitudeDegrees < -4;
}

const DEEP = parseHex('#24506e');
const SHALLOW = parseHex('#4f8fa3');
const SAND = parseHex('#c2ae7f');
const MEADOW = parseHex('#7f9f58');
const UPLAND = parseHex('#a9a56a');
const ROCK = parseHex('#8f8c86');
const SNOW = parseHex('#e9eef0');
const WOODS = parseHex('#35603d');

const TINTS = 1024;
const DEEPEST_METRES = 3;
/** Rivers and lakes above the water level are tinted as water this deep is. */
const INLAND_DEPTH_METRES = 0.5;

/** A land whose snow lies this far above its water has the borders of its zones as they are written below. */
const LOWLAND_METRES = 30;

function highestTinted({ waterLevel, snowline }: Ground): number {
  return Math.max(waterLevel, snowline) + 1;
}

/**
 * The map's colour at each height, from deep water to snow. Looking it up is what keeps a tile quick to paint. The steps
 * crowd towards the water, so that a shore stays sharp under high mountains.
 */
function tintHeights(ground: Ground, tints: Float32Array): void {
  const { waterLevel, shoreLevel, treeline, rockline, snowline } = ground;
  const paint = rgb();
  const blend = Math.max(1, (snowline - waterLevel) / LOWLAND_METRES);
  for (let step = 0; step < TINTS; step++) {
    const height = lerp(waterLevel - DEEPEST_METRES, highestTinted(ground), (step / (TINTS - 1)) ** 2);
    mixColours(SAND, MEADOW, ramp(shoreLevel - 0.2, shoreLevel + 0.4, height), paint);
    mixColours(paint, UPLAND, ramp(treeline - 10 * blend, treeline + 2, height), paint);
    mixColours(paint, ROCK, ramp(rockline - 2 * blend, rockline + 2, height), paint);
    mixColours(paint, SNOW, ramp(snowline - blend, snowline + 1, height), paint);
    mixColours(paint, SHALLOW, ramp(0.08, -0.08, height - waterLevel), paint);
    mixColours(paint, DEEP, ramp(0, -DEEPEST_METRES, height - waterLevel), paint);
    tints.set([paint.r, paint.g, paint.b], 3 * step);
  }
}

/** The land round the player as a map. Columns run north and rows east, and both wrap round as the player moves. */
export class MapPicture {
  readonly pixels = new Uint8ClampedArray(4 * MAP_PIXELS * MAP_PIXELS);
  /** The south-west corner of the square that it holds, in world metres. */
  cornerX = 0;
  cornerZ = 0;
  /** Rises with each change. */
  revision = 0;
  /** The same, for each band of `TILE_TEXELS` rows. */
  readonly bandRevisions = new Uint32Array(TILES);
  private readonly painted: (GroundTile | null)[] = Array.from({ length: TILES * TILES }, () => null);
  private readonly tints = new Float32Array(3 * TINTS);
  private tinted: Ground | null = null;
  private tilesRevision = -1;

  /** Paints at most `most` of the tiles that have come into the square. */
  update(x: number, z: number, tiles: TileLayer<GroundTile>, ground: Ground, most: number): void {
    const firstX = Math.round(x / TILE_TEXELS) - TILES / 2;
    const firstZ = Math.round(z / TILE_TEXELS) - TILES / 2;
    if (firstX * TILE_TEXELS !== this.cornerX || firstZ * TILE_TEXELS !== this.cornerZ) {
      this.cornerX = firstX * TILE_TEXELS;
      this.cornerZ = firstZ * TILE_TEXELS;
      this.revision++;
    } else if (this.tilesRevision === tiles.revision) {
      return;
    }
    this.tilesRevision = -1;
    let left = most;
    for (let index = 0; index < TILES * TILES; index++) {
      const tileX = firstX + (index % TILES);
      const tileZ = firstZ + Math.floor(index / TILES);
      const tile = tiles.get(tileX, tileZ) ?? null;
      const slot = wrap(tileZ, TILES) * TILES + wrap(tileX, TILES);
      if (tile === this.painted[slot]) continue;
      if (left-- === 0) return;
      this.painted[slot] = tile;
      this.paintTile(tile, tileX, tileZ, ground);
    }
    this.tilesRevision = tiles.revision;
  }

  private paintTile(tile: GroundTile | null, tileX: number, tileZ: number, ground: Ground): void {
    const { pixels } = this;
    const column = wrap(tileX, TILES);
    const band = wrap(tileZ, TILES);
    if (this.tinted !== ground) tintHeights(ground, this.tints);
    this.tinted = ground;
    for (let row = 0; row < TILE_TEXELS; row++) {
      const at = 4 * ((band * TILE_TEXELS + row) * MAP_PIXELS + column * TILE_TEXELS);
      if (tile) this.paintRow(tile, tileX * TILE_TEXELS, tileZ * TILE_TEXELS + row, at, ground);
      else pixels.fill(0, at, at + 4 * TILE_TEXELS);
    }
    this.bandRevisions[band]++;
    this.revision++;
  }

  private paintRow(tile: GroundTile, firstX: number, z: number, start: number, ground: Ground): void {
    const { pixels, tints } = this;
    const { shape, cover } = tile;
    const lowest = ground.waterLevel - DEEPEST_METRES;
    const highest = highestTinted(ground);
    let texel = 4 * wrap(z, TILE_TEXELS) * TILE_TEXELS;
    for (let x = firstX, at = start; x < firstX + TILE_TEXELS; x++, texel += 4, at += 4) {
      const height = isFlooded(tile, texel) ? ground.waterLevel - INLAND_DEPTH_METRES : shape[texel] + shape[texel + 1];
      const zoned = height > (lowest + ground.treeline) / 2 ? ground.zoneHeightAt(x, z, height) : height;
      const tint = 3 * Math.round((TINTS - 1) * Math.sqrt(ramp(lowest, highest, zoned)));
      const dry = height > ground.waterLevel;
      const woods = dry ? Math.min(1, cover[texel] / 230) : 0;
      // Lit from the north-west, as maps are.
      const light = 255 * (dry ? 1 + 0.3 * (shape[texel + 2] - shape[texel + 3]) : 1);
      pixels[at] = light * (tints[tint] + (WOODS.r - tints[tint]) * woods);
      pixels[at + 1] = light * (tints[tint + 1] + (WOODS.g - tints[tint + 1]) * woods);
      pixels[at + 2] = light * (tints[tint + 2] + (WOODS.b - tints[tint + 2]) * woods);
      pixels[at + 3] = 255;
    }
  }
}
