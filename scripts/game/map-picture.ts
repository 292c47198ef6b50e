import { parseHex } from '../math/colour';
import { ramp, saturate, wrap } from '../math/scalar';
import type { Ground } from '../state/ground';
import { type GroundTile, TILE_TEXELS } from '../world/ground-tile';
import type { TileLayer } from '../world/tile-layer';

export const MAP_RADIUS_METRES = 80;
const TILES = 6;
/** Pixels along the picture's side. Each is a metre. */
export const MAP_PIXELS = TILES * TILE_TEXELS;

const DEEP = parseHex('#24506e');
const SHALLOW = parseHex('#4f8fa3');
const SAND = parseHex('#c2ae7f');
const MEADOW = parseHex('#7f9f58');
const UPLAND = parseHex('#a9a56a');
const ROCK = parseHex('#8f8c86');
const SNOW = parseHex('#e9eef0');
const WOODS = parseHex('#35603d');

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
  private readonly paint = new Float64Array(3);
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
      this.paintTile(tile, wrap(tileX, TILES), wrap(tileZ, TILES), ground);
    }
    this.tilesRevision = tiles.revision;
  }

  private paintTile(tile: GroundTile | null, column: number, band: number, ground: Ground): void {
    const { pixels, paint } = this;
    for (let row = 0; row < TILE_TEXELS; row++) {
      let at = 4 * ((band * TILE_TEXELS + row) * MAP_PIXELS + column * TILE_TEXELS);
      if (!tile) pixels.fill(0, at, at + 4 * TILE_TEXELS);
      for (let texel = 4 * row * TILE_TEXELS; tile && texel < 4 * (row + 1) * TILE_TEXELS; texel += 4) {
        this.mixPaint(tile, texel, ground);
        pixels[at++] = 255 * paint[0];
        pixels[at++] = 255 * paint[1];
        pixels[at++] = 255 * paint[2];
        pixels[at++] = 255;
      }
    }
    this.bandRevisions[band]++;
    this.revision++;
  }

  private mixPaint({ shape, cover }: GroundTile, texel: number, ground: Ground): void {
    const { waterLevel, shoreLevel, treeline, rockline, snowline } = ground;
    const height = shape[texel] + shape[texel + 1];
    this.stir(SAND, 1);
    this.stir(MEADOW, ramp(shoreLevel - 0.2, shoreLevel + 0.4, height));
    this.stir(UPLAND, ramp(treeline - 10, treeline + 2, height));
    this.stir(ROCK, ramp(rockline - 2, rockline + 2, height));
    this.stir(SNOW, ramp(snowline - 1, snowline + 1, height));
    this.stir(WOODS, saturate(cover[texel] / 230));
    // Lit from the north-west, as maps are.
    const light = 1 + 0.3 * (shape[texel + 2] - shape[texel + 3]);
    for (let channel = 0; channel < 3; channel++) this.paint[channel] *= light;
    this.stir(SHALLOW, ramp(0.08, -0.08, height - waterLevel));
    this.stir(DEEP, ramp(0, -3, height - waterLevel));
  }

  private stir({ r, g, b }: typeof SAND, share: number): void {
    if (share === 0) return;
    const { paint } = this;
    paint[0] += (r - paint[0]) * share;
    paint[1] += (g - paint[1]) * share;
    paint[2] += (b - paint[2]) * share;
  }
}
