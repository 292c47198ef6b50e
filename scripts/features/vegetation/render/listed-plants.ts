import type { Material, Mesh, Texture, WebglGraphicsDevice } from 'playcanvas';
import { createQuads, Drawable } from '../../../engine/drawable';
import type { Graphics } from '../../../engine/graphics';
import { createMaterial, RENDER_QUEUE } from '../../../engine/material';
import { createWordTexture, writeWordRows } from '../../../engine/textures';
import type { InstanceList } from '../sim/instance-list';
import { HALO_SPORES, ROW_PLANTS } from '../sim/instance-list';
import { INSTANCE_WORDS } from '../sim/plant-tile';

const ROW_WORDS = ROW_PLANTS * INSTANCE_WORDS;

/**
 * A draw whose shader finds its plants by number in a texture: write `words`, then `commit`. Unlike an instance
 * buffer, a texture can be read from anywhere, by each part of a multi-draw or each quad of an instance.
 */
export class ListedPlants extends Drawable {
  readonly words: Uint32Array;
  private readonly texture: Texture;
  private readonly floats: Float32Array;

  constructor(
    graphics: Graphics,
    mesh: Mesh,
    material: Material,
    order: number | 'caster',
    capacity: number,
    private readonly plantsAnInstance = 1,
  ) {
    super(graphics, mesh, material, order);
    const rows = Math.max(1, Math.ceil(capacity / ROW_PLANTS));
    this.words = new Uint32Array(rows * ROW_WORDS);
    this.floats = new Float32Array(this.words.buffer);
    this.texture = createWordTexture(graphics.device, 'listed plants', ROW_WORDS / 4, rows, this.words);
    this.feed(this);
  }

  /** Has a draw find its plants in this list. It is hidden until there are some. */
  feed(drawable: Drawable): void {
    drawable.material.setParameter('uListedPlants', this.texture);
    drawable.instance.setInstancing(true);
    drawable.visible = false;
  }

  /** Uploads and draws the first `count` plants. */
  commit(count: number): void {
    this.instance.instancingCount = Math.ceil(count / this.plantsAnInstance);
    this.visible = count > 0;
    if (count === 0) return;
    const filled = this.words.subarray(0, Math.ceil(count / ROW_PLANTS) * ROW_WORDS);
    // The last row is made up with plants of no size.
    filled.fill(0, count * INSTANCE_WORDS);
    writeWordRows(this.graphics.device as WebglGraphicsDevice, this.texture, 0, filled);
  }

  /** Draws what has been gathered in `list`, and empties it. */
  take(list: InstanceList): void {
    this.commit(list.drainInto(this.words));
  }

  /** Of the first `count` plants. */
  highestRoot(count: number): number {
    let highest = Number.NEGATIVE_INFINITY;
    for (let plant = 0; plant < count; plant++) highest = Math.max(highest, this.floats[plant * INSTANCE_WORDS + 1]);
    return highest;
  }

  override destroy(): void {
    super.destroy();
    this.texture.destroy();
  }
}

export function createHalos(graphics: Graphics, capacity: number): ListedPlants {
  const material = createMaterial({ shader: 'halo', blend: 'add', twoSided: true });
  return new ListedPlants(
    graphics,
    createQuads(graphics.device, 1 + HALO_SPORES),
    material,
    RENDER_QUEUE.additive,
    capacity,
  );
}
