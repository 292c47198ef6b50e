import {
  FILTER_LINEAR,
  PIXELFORMAT_R8,
  PIXELFORMAT_RGBA8,
  PIXELFORMAT_RGBA16F,
  Texture,
  type WebglGraphicsDevice,
} from 'playcanvas';
import { wrap } from '../../../core/math/scalar';
import type { Graphics } from '../../../engine/graphics';
import { glOf } from '../../../engine/internals/device';
import { bindForUpload } from '../../../engine/textures';
import { FEATURE_LAYERS, REGION_LAYERS, TILE_TEXELS, WINDOW_TILES } from '../sim/ground-tile';
import { Repaints } from '../sim/repaints';
import { hasFeatures, hasInlandWater } from '../sim/terrain';
import type { ChunkStream, GroundTileListener } from '../streaming/chunk-stream';

const MAPS = {
  shape: { uniform: 'uGroundShape', format: PIXELFORMAT_RGBA16F, layers: 1 },
  cover: { uniform: 'uGroundCover', format: PIXELFORMAT_RGBA8, layers: 1 },
  species: { uniform: 'uGroundSpecies', format: PIXELFORMAT_R8, layers: 1 },
  trails: { uniform: 'uGroundTrails', format: PIXELFORMAT_R8, layers: 1 },
  biome: { uniform: 'uGroundBiome', format: PIXELFORMAT_RGBA8, layers: 1 },
  water: { uniform: 'uGroundWater', format: PIXELFORMAT_RGBA16F, layers: 1 },
  features: { uniform: 'uGroundFeatures', format: PIXELFORMAT_RGBA8, layers: FEATURE_LAYERS },
  regions: { uniform: 'uGroundRegions', format: PIXELFORMAT_RGBA8, layers: REGION_LAYERS },
} as const;

type MapName = keyof typeof MAPS;

/** The ground tiles as textures that scroll with the player. The land, grass, plants, water and rain all read them. */
export class Clipmap {
  private readonly textures = {} as Record<MapName, Texture>;
  private readonly repaints: Repaints;

  constructor(
    private readonly graphics: Graphics,
    private readonly chunks: ChunkStream,
  ) {
    this.repaints = new Repaints(chunks.ground, (level, x, z, texels) => this.write('features', level, x, z, texels));
    const size = TILE_TEXELS * WINDOW_TILES;
    for (const [name, { uniform, format, layers }] of Object.entries(MAPS)) {
      const options = { name: uniform, width: size, height: size, arrayLength: chunks.ground.length * layers, format };
      this.textures[name as MapName] = new Texture(graphics.device, {
        ...options,
        mipmaps: false,
        minFilter: FILTER_LINEAR,
      });
      graphics.setUniform(uniform, this.textures[name as MapName]);
    }
    graphics.device.on('devicerestored', this.uploadAll, this);
  }

  readonly upload: GroundTileListener = (level, x, z, tile, replaced) => {
    this.write('shape', level, x, z, tile.shape);
    this.write('cover', level, x, z, tile.cover);
    this.write('biome', level, x, z, tile.biome);
    this.write('species', level, x, z, tile.species);
    // Even with no trails, or the first to be added would bring back those that this place in the window once held.
    this.write('trails', level, x, z, tile.trails);
    if (tile.regions.length > 0) this.write('regions', level, x, z, tile.regions);
    if (hasInlandWater(this.chunks.recipe.land)) this.write('water', level, x, z, tile.water);
    if (!hasFeatures(this.chunks.recipe.land)) return;
    const repainted = replaced?.features.some((share, at) => share !== tile.features[at]);
    if (replaced && repainted) this.repaints.begin(level, x, z, replaced.features);
    else this.write('features', level, x, z, tile.features);
  };

  update(dt: number): void {
    this.repaints.update(dt);
  }

  destroy(): void {
    this.graphics.device.off('devicerestored', this.uploadAll, this);
    for (const [name, texture] of Object.entries(this.textures))
      this.graphics.release(MAPS[name as MapName].uniform, texture);
  }

  /** The engine can replace only a whole array texture, so one tile goes in through WebGL itself. */
  private write(name: MapName, level: number, x: number, z: number, texels: Float32Array | Uint8Array): void {
    const device = this.graphics.device as WebglGraphicsDevice;
    const gl = glOf(device);
    const { layers, format } = MAPS[name];
    const left = wrap(x, WINDOW_TILES) * TILE_TEXELS;
    const bottom = wrap(z, WINDOW_TILES) * TILE_TEXELS;
    const type = texels instanceof Float32Array ? gl.FLOAT : gl.UNSIGNED_BYTE;
    bindForUpload(device, this.textures[name]);
    gl.texSubImage3D(
      gl.TEXTURE_2D_ARRAY,
      0,
      left,
      bottom,
      level * layers,
      TILE_TEXELS,
      TILE_TEXELS,
      layers,
      format === PIXELFORMAT_R8 ? gl.RED : gl.RGBA,
      type,
      texels,
    );
  }

  private uploadAll(): void {
    for (const [level, { slots }] of this.chunks.ground.entries()) {
      for (const { x, z, tile } of slots) if (tile) this.upload(level, x, z, tile, null);
    }
  }
}
