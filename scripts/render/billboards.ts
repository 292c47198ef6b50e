import { FILTER_NEAREST, PIXELFORMAT_RGBA32U, Texture, type WebglGraphicsDevice } from 'playcanvas';
import { INSTANCE_WORDS } from '../world/plant-tile';
import { createQuads, Drawable } from './drawable';
import type { Graphics } from './graphics';
import { createMaterial, DRAW_ORDER } from './material';
import { bindForUpload } from './textures';

/** Plants in one instance, and in one row of the texture. */
const ROW_PLANTS = 64;
const ROW_WORDS = ROW_PLANTS * INSTANCE_WORDS;

/**
 * The billboards of every plant at once: write `words`, then `commit`. An instance of one quad costs more to start
 * than to draw, so the plants lie in a texture, and each instance draws a row of it.
 */
export class Billboards extends Drawable {
  readonly words: Uint32Array;
  readonly capacity: number;
  count = 0;
  private readonly plants: Texture;

  constructor(graphics: Graphics, atLeast: number) {
    const material = createMaterial({ shader: 'billboard', blend: 'cutout', twoSided: true });
    super(graphics, createQuads(graphics.device, ROW_PLANTS), material, DRAW_ORDER.billboards);
    const rows = Math.ceil(atLeast / ROW_PLANTS);
    this.capacity = rows * ROW_PLANTS;
    this.words = new Uint32Array(rows * ROW_WORDS);
    this.plants = new Texture(graphics.device, {
      name: 'billboard plants',
      width: ROW_WORDS / 4,
      height: rows,
      format: PIXELFORMAT_RGBA32U,
      mipmaps: false,
      minFilter: FILTER_NEAREST,
      magFilter: FILTER_NEAREST,
      levels: [this.words],
    });
    material.setParameter('uBillboardPlants', this.plants);
    this.instance.setInstancing(true);
  }

  /** Uploads and draws the first `count` plants. */
  commit(count: number): void {
    const rows = Math.ceil(count / ROW_PLANTS);
    this.count = count;
    this.instance.instancingCount = rows;
    if (rows === 0) return;
    // The last row is made up with plants of no size.
    this.words.fill(0, count * INSTANCE_WORDS, rows * ROW_WORDS);
    const device = this.graphics.device as WebglGraphicsDevice;
    const { gl } = device;
    bindForUpload(device, this.plants);
    const filled = this.words.subarray(0, rows * ROW_WORDS);
    gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, ROW_WORDS / 4, rows, gl.RGBA_INTEGER, gl.UNSIGNED_INT, filled);
  }

  override destroy(): void {
    super.destroy();
    this.plants.destroy();
  }
}
