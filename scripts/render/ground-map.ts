import { FILTER_LINEAR, PIXELFORMAT_RGBA8, PIXELFORMAT_RGBA16F, Texture, type WebglGraphicsDevice } from 'playcanvas';
import { wrap } from '../math/scalar';
import { GROUND_LEVELS, type GroundTile, TILE_TEXELS, WINDOW_TILES } from '../world/ground-tile';
import type { TileLayer } from '../world/tile-layer';
import type { Graphics } from './graphics';

const MAPS = [
  { uniform: 'uGroundShape', part: 'shape', format: PIXELFORMAT_RGBA16F },
  { uniform: 'uGroundCover', part: 'cover', format: PIXELFORMAT_RGBA8 },
  { uniform: 'uGroundBiome', part: 'biome', format: PIXELFORMAT_RGBA8 },
] as const;

/** The ground tiles as textures that scroll with the player. The land, grass, water and rain all read them. */
export class GroundMap {
  private readonly textures: Texture[];

  constructor(
    private readonly graphics: Graphics,
    private readonly levels: readonly TileLayer<GroundTile>[],
  ) {
    const size = TILE_TEXELS * WINDOW_TILES;
    this.textures = MAPS.map(({ uniform, format }) => {
      const options = { name: uniform, width: size, height: size, arrayLength: GROUND_LEVELS, format };
      const texture = new Texture(graphics.device, { ...options, mipmaps: false, minFilter: FILTER_LINEAR });
      graphics.setUniform(uniform, texture);
      return texture;
    });
    graphics.device.on('devicerestored', this.uploadAll, this);
  }

  /** The engine can replace only a whole array texture, so one tile goes in through WebGL itself. */
  readonly upload = (level: number, x: number, z: number, tile: GroundTile): void => {
    const device = this.graphics.device as WebglGraphicsDevice;
    const { gl } = device;
    const left = wrap(x, WINDOW_TILES) * TILE_TEXELS;
    const bottom = wrap(z, WINDOW_TILES) * TILE_TEXELS;
    device.setUnpackFlipY(false);
    device.setUnpackPremultiplyAlpha(false);
    for (let map = 0; map < MAPS.length; map++) {
      const texels = tile[MAPS[map].part];
      const type = texels instanceof Float32Array ? gl.FLOAT : gl.UNSIGNED_BYTE;
      device.setTexture(this.textures[map], 0);
      device.activeTexture(0);
      gl.texSubImage3D(gl.TEXTURE_2D_ARRAY, 0, left, bottom, level, TILE_TEXELS, TILE_TEXELS, 1, gl.RGBA, type, texels);
    }
  };

  destroy(): void {
    this.graphics.device.off('devicerestored', this.uploadAll, this);
    for (const [map, texture] of this.textures.entries()) {
      this.graphics.release(MAPS[map].uniform, texture);
    }
  }

  private uploadAll(): void {
    for (const [level, { slots }] of this.levels.entries()) {
      for (const { x, z, tile } of slots) if (tile) this.upload(level, x, z, tile);
    }
  }
}
