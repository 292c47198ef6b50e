import type { GraphicsDevice, Material, Mesh } from 'playcanvas';
import { createMesh, createQuads, Drawable } from '../../../engine/drawable';
import type { Graphics } from '../../../engine/graphics';
import { createMaterial, RENDER_QUEUE } from '../../../engine/material';
import type { Plant } from '../plant-attributes';
import { ROW_PLANTS } from '../sim/instance-list';
import { ListedPlants } from './listed-plants';

/** Last of the opaque draws: meshes and the land hide most of them. */
const DRAW_ORDER = RENDER_QUEUE.opaque + 50;
/** The list's first rows, which hold the nearest plants, have solid cores. */
const CORED_ROWS = 32;

const hasGlowingPicture = ({ glow, drawing }: Plant): boolean => glow > 0 && drawing !== 'mesh';

function createVariant(snowy: boolean, solid: boolean): Material {
  const defines = { SNOWY: snowy, SOLID: solid };
  return createMaterial({ shader: 'impostor', blend: solid ? 'opaque' : 'cutout', twoSided: true, defines });
}

/** A row of outlines. Each has a left and a right corner at its foot, its waist and its head. */
function createOutlines(device: GraphicsDevice): Mesh {
  const plants = Array.from({ length: ROW_PLANTS }, (_, plant) => plant);
  const corners = plants.flatMap((plant) => [0, 1, 2].flatMap((row) => [-1, row, plant, 1, row, plant]));
  const indices = plants.flatMap((plant) => [0, 1, 3, 0, 3, 2, 2, 3, 5, 2, 5, 4].map((corner) => 6 * plant + corner));
  return createMesh(device, corners, indices);
}

/** An instance of one outline costs more to start than to draw, so each instance draws a whole row of the list. */
export class Impostors extends ListedPlants {
  /** While snow lies, draws with longer shaders take over. */
  private readonly views: { drawable: Drawable; snowy: boolean; solid: boolean }[];
  private rows = 0;
  private glowing = false;

  constructor(graphics: Graphics, capacity: number) {
    const outlines = createOutlines(graphics.device);
    const cores = createQuads(graphics.device, ROW_PLANTS);
    super(graphics, outlines, createVariant(false, false), DRAW_ORDER + 1, capacity, ROW_PLANTS);
    this.views = [{ drawable: this, snowy: false, solid: false }];
    for (const [snowy, solid] of [
      [true, false],
      [false, true],
      [true, true],
    ]) {
      const order = DRAW_ORDER + Number(!solid);
      const drawable = new Drawable(graphics, solid ? cores : outlines, createVariant(snowy, solid), order);
      this.feed(drawable);
      this.views.push({ drawable, snowy, solid });
    }
  }

  override commit(count: number): void {
    super.commit(count);
    this.rows = this.instance.instancingCount;
  }

  /** Call once a frame, after any `commit`. */
  show(): void {
    this.letGlow(this.graphics.stage.flora.plants.some(hasGlowingPicture));
    const snowLies = this.graphics.stage.weather.snowCover > 0;
    for (const { drawable, snowy, solid } of this.views) {
      const rows = solid ? Math.min(this.rows, CORED_ROWS) : this.rows;
      drawable.visible = rows > 0 && snowy === snowLies;
      drawable.instance.instancingCount = rows;
    }
  }

  override destroy(): void {
    for (const { drawable } of this.views.slice(1)) drawable.destroy();
    super.destroy();
  }

  /** Every pixel pays for a glow, so the shader has none until a plant needs it. */
  private letGlow(glowing: boolean): void {
    if (glowing === this.glowing) return;
    this.glowing = glowing;
    for (const { drawable } of this.views) {
      drawable.material.setDefine('GLOWING', glowing);
      drawable.material.update();
    }
  }
}
