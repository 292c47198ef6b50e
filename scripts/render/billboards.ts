import type { Texture, WebglGraphicsDevice } from 'playcanvas';
import { INSTANCE_WORDS } from '../world/plant-tile';
import { createQuads, Drawable } from './drawable';
import type { Graphics } from './graphics';
import { createMaterial, DRAW_ORDER } from './material';
import { createWordTexture, writeWordRows } from './textures';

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
    this.plants = createWordTexture(graphics.device, 'billboard plants', ROW_WORDS / 4, rows, this.words);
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
    const filled = this.words.subarray(0, rows * ROW_WORDS);
    writeWordRows(this.graphics.device as WebglGraphicsDevice, this.plants, 0, filled);
  }

  override destroy(): void {
    super.destroy();
    this.plants.destroy();
  }
}
