import {
  ADDRESS_CLAMP_TO_EDGE,
  ADDRESS_REPEAT,
  FILTER_LINEAR_MIPMAP_NEAREST,
  PIXELFORMAT_RGBA8,
  Texture,
  type WebglGraphicsDevice,
} from 'playcanvas';
import type { LayeredPixels } from '../../../core/math/mipmaps';
import { copyInto } from '../../../engine/copy-texture';
import type { Graphics } from '../../../engine/graphics';
import { glOf } from '../../../engine/internals/device';
import { bindForUpload, createWordTexture, writeWordRows } from '../../../engine/textures';
import { ROW_WORDS, VERTEX_ROW, withLayers } from '../sim/grow-plant';

/** Pictures go up in bands of this size at most. */
const BAND_BYTES = 64 * 1024;

/** One call's worth of an upload. */
export interface Piece {
  bytes: number;
  write(): void;
}

/** A texture that plants share, by rows or by layers. It is made larger when they need more of them. */
abstract class Shelf {
  protected readonly device: WebglGraphicsDevice;
  protected texture: Texture | null = null;
  protected mips = 1;
  private capacity = 0;

  constructor(
    private readonly graphics: Graphics,
    protected readonly uniform: string,
  ) {
    this.device = graphics.device as WebglGraphicsDevice;
  }

  /** If it has fewer places than `needed`, it grows to `spare` times that many. */
  fit(needed: number, spare: number): void {
    const old = this.texture;
    if (old && needed <= this.capacity) return;
    const capacity = Math.ceil(needed * spare);
    // Shaders need a texture even when no plant has anything to put in it.
    this.texture = this.create(Math.max(1, capacity));
    if (old && this.capacity > 0) copyInto(this.device, old, this.texture, this.mips);
    this.capacity = capacity;
    this.graphics.setUniform(this.uniform, this.texture);
    old?.destroy();
  }

  destroy(): void {
    if (this.texture) this.graphics.release(this.uniform, this.texture);
  }

  protected abstract create(places: number): Texture;
}

export class VertexShelf extends Shelf {
  private readonly row = new Uint32Array(ROW_WORDS);

  /** `layers` says where each of the plant's surfaces lies. */
  *pieces(words: Uint32Array, firstRow: number, layers: readonly number[]): Generator<Piece> {
    for (let row = 0; row * ROW_WORDS < words.length; row++) {
      const write = (): void => {
        this.row.set(words.subarray(row * ROW_WORDS, (row + 1) * ROW_WORDS));
        writeWordRows(this.device, this.texture as Texture, firstRow + row, withLayers(this.row, layers));
      };
      yield { bytes: this.row.byteLength, write };
    }
  }

  protected create(rows: number): Texture {
    return createWordTexture(this.device, this.uniform, VERTEX_ROW, rows);
  }
}

/** An array texture, which takes the size of the pictures that are put in it. */
export class PictureShelf extends Shelf {
  repeats = false;
  private width = 1;
  private height = 1;

  *pieces({ width, height, mips }: LayeredPixels, firstLayer: number): Generator<Piece> {
    [this.width, this.height, this.mips] = [width, height, mips.length];
    for (const [mip, layers] of mips.entries()) {
      const [across, down] = [Math.max(1, width >> mip), Math.max(1, height >> mip)];
      const band = Math.floor(BAND_BYTES / 4 / across);
      for (const [layer, pixels] of layers.entries()) {
        for (let top = 0; top < down; top += band) {
          const rows = Math.min(band, down - top);
          const write = (): void => {
            const gl = glOf(this.device);
            const [at, part] = [firstLayer + layer, pixels.subarray(4 * across * top, 4 * across * (top + rows))];
            bindForUpload(this.device, this.texture as Texture);
            gl.texSubImage3D(gl.TEXTURE_2D_ARRAY, mip, 0, top, at, across, rows, 1, gl.RGBA, gl.UNSIGNED_BYTE, part);
          };
          yield { bytes: 4 * across * rows, write };
        }
      }
    }
  }

  protected create(layers: number): Texture {
    const address = this.repeats ? ADDRESS_REPEAT : ADDRESS_CLAMP_TO_EDGE;
    return new Texture(this.device, {
      name: this.uniform,
      width: this.width,
      height: this.height,
      arrayLength: layers,
      format: PIXELFORMAT_RGBA8,
      // Blending two mip levels doubles the cost of each read, and leaves are too busy to show the step.
      minFilter: FILTER_LINEAR_MIPMAP_NEAREST,
      addressU: address,
      addressV: address,
      // With no levels at all, the engine would make mip levels of the blank.
      levels: Array.from({ length: this.mips }, () => []),
    });
  }
}
