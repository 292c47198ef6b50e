import { CULLFACE_FRONT, type DrawCommands, type Material, type MeshInstance } from 'playcanvas';
import type { Detail } from '../flora/forms/form';
import { InstanceList } from '../flora/instance-list';
import { MAX_PLANTS } from '../flora/plant-attributes';
import { Drawable } from './drawable';
import type { LevelMesh } from './gpu-library';
import type { Graphics } from './graphics';
import { ListedPlants } from './listed-plants';
import { createMaterial, DRAW_ORDER } from './material';
import { SNOW_ON_STONE_METRES } from './shader-constants';

/** Which triangles a draw has, and whether it is for when snow shows, for when none does, or for both. */
interface Look {
  stuff: 'all' | 'solid' | 'cutout';
  snowy?: boolean;
  /** It shows only under toon shading. */
  outline?: boolean;
}

/** Solid parts are plain opaque draws, which hide what is behind them before it is shaded. Snow has its own shaders. */
const SEEN: Look[] = [
  { stuff: 'solid', snowy: false },
  { stuff: 'cutout', snowy: false },
  { stuff: 'solid', snowy: true },
  { stuff: 'cutout', snowy: true },
];

/** `capacity` is for each plant of the registry. */
const LEVELS = {
  fine: { order: DRAW_ORDER.nearPlants, capacity: 1500, looks: SEEN },
  simple: { order: DRAW_ORDER.farPlants, capacity: 3000, looks: SEEN },
  caster: { order: 'caster', capacity: 2000, looks: [{ stuff: 'all' }] },
} as const;

/** A draw that shows the listed plants. */
interface View extends Look {
  drawable: Drawable;
  parts: DrawCommands;
  partsUsed: number;
}

/** One level of every plant in one multi-draw, with a part for each plant. */
export class PlantMeshes {
  /** For each plant that has this level, where its instances are gathered. */
  readonly lists: (InstanceList | undefined)[];
  private readonly drawn: ListedPlants;
  private readonly firstListed = new Float32Array(MAX_PLANTS);
  private readonly views: View[] = [];
  private highestRoot = 0;

  constructor(
    private readonly graphics: Graphics,
    private readonly detail: Detail,
    private level: LevelMesh,
    /** No wood shows its back, as a user's model may. */
    private readonly woodIsClosed: boolean,
  ) {
    const { order, capacity, looks } = LEVELS[detail];
    const [first, ...others] = looks;
    const material = this.createLook(first);
    this.lists = level.parts.map((part) => part && new InstanceList(capacity));
    this.drawn = new ListedPlants(graphics, level.mesh, material, order, capacity * this.lists.filter(Boolean).length);
    this.addView(this.drawn, first);
    if (order === 'caster') return;
    for (const look of others) {
      this.addView(
        new Drawable(graphics, level.mesh, this.createLook(look), order + Number(look.stuff === 'cutout')),
        look,
      );
    }
  }

  /** Changes over to another season's shapes. The plants must then be gathered and committed again. */
  reshape(level: LevelMesh): void {
    this.level = level;
    for (const view of this.views) view.parts = this.startParts(view.drawable.instance);
  }

  /** Draws what has been gathered in the lists, and empties them. */
  commit(): void {
    const { lists, views, drawn, firstListed } = this;
    if (this.detail !== 'caster' && this.graphics.has('TOON') && !views.some((view) => view.outline)) this.addOutline();
    let listed = 0;
    for (const view of views) view.partsUsed = 0;
    for (let plant = 0; plant < lists.length; plant++) {
      const part = this.level.parts[plant];
      const count = lists[plant]?.drainInto(drawn.words, listed);
      if (!part || !count) continue;
      for (const view of views) {
        const from = view.stuff === 'cutout' ? part.solidCount : 0;
        const to = view.stuff === 'solid' ? part.solidCount : part.indexCount;
        if (to > from) view.parts.add(view.partsUsed++, to - from, count, part.firstIndex + from);
      }
      firstListed[plant] = listed;
      listed += count;
    }
    drawn.commit(listed);
    this.highestRoot = drawn.highestRoot(listed);
    for (const { drawable, parts, partsUsed } of views) {
      drawable.instance.instancingCount = listed;
      if (partsUsed > 0) parts.update(partsUsed);
    }
  }

  /** Call once a frame, after any `commit`. */
  show(): void {
    const { weather, ground } = this.graphics.stage;
    const snowShows = weather.snowCover > 0 || this.highestRoot > ground.snowline - SNOW_ON_STONE_METRES;
    for (const { drawable, partsUsed, snowy = snowShows, outline } of this.views)
      drawable.visible = partsUsed > 0 && snowy === snowShows && (!outline || this.graphics.has('TOON'));
  }

  destroy(): void {
    for (const { drawable } of this.views) drawable.destroy();
  }

  private createLook({ stuff, snowy = false }: Look): Material {
    const defines = { NEAR: this.detail === 'fine', SNOWY: snowy, SOLID: stuff === 'solid' };
    const twoSided = stuff !== 'solid' || !this.woodIsClosed;
    return createMaterial({ shader: 'plant', twoSided, blend: stuff === 'cutout' ? 'cutout' : 'opaque', defines });
  }

  private addView(drawable: Drawable, { stuff, snowy, outline }: Look): void {
    this.drawn.feed(drawable);
    drawable.material.setParameter('uFirstListed[0]', this.firstListed);
    this.views.push({ drawable, stuff, snowy, outline, parts: this.startParts(drawable.instance), partsUsed: 0 });
  }

  private startParts(instance: MeshInstance): DrawCommands {
    instance.mesh = this.level.mesh;
    // The engine would keep the last mesh's size of index.
    instance.setMultiDraw(null, 0);
    const parts = instance.setMultiDraw(null, MAX_PLANTS) as DrawCommands;
    // A level with nothing in view must still draw something when its shader is warmed up.
    parts.add(0, 3, 1, 0);
    return parts;
  }

  /** The same plants a little swollen, with only their backs drawn. Leaves are not solids, and get no outline. */
  private addOutline(): void {
    const defines = { OUTLINE: true, SOLID: true, NEAR: this.detail === 'fine' };
    const material = createMaterial({ shader: 'plant', fragment: 'outline', defines });
    material.cull = CULLFACE_FRONT;
    const drawable = new Drawable(this.graphics, this.level.mesh, material, DRAW_ORDER.farPlants + 2);
    this.addView(drawable, { stuff: 'solid', outline: true });
  }
}
