import { CULLFACE_FRONT, type DrawCommands, type Material, type MeshInstance } from 'playcanvas';
import type { Detail } from '../flora/forms/form';
import { InstanceList } from '../flora/instance-list';
import { MAX_PLANTS } from '../flora/plant-attributes';
import { Drawable } from './drawable';
import type { LevelMesh } from './gpu-library';
import type { Graphics } from './graphics';
import { ListedPlants } from './listed-plants';
import { createMaterial, DRAW_ORDER } from './material';

/** `capacity` is for each plant of the registry. */
const LEVELS = {
  fine: { order: DRAW_ORDER.nearPlants, capacity: 1500, blend: 'cutout' },
  simple: { order: DRAW_ORDER.farPlants, capacity: 3000, blend: 'cutout' },
  caster: { order: 'caster', capacity: 2000, blend: 'opaque' },
} as const;

/** Stone keeps its snow from this far below the snowline. plant.vert has it too. */
const SNOW_ON_STONE_METRES = 1;

/** A draw that shows the listed plants. */
interface View {
  drawable: Drawable;
  parts: DrawCommands;
  wanted: () => boolean;
}

/** One level of every plant in one multi-draw, with a part for each plant. */
export class PlantMeshes {
  /** For each plant that has this level, where its instances are gathered. */
  readonly lists: (InstanceList | undefined)[];
  private readonly drawn: ListedPlants;
  private readonly firstListed = new Float32Array(MAX_PLANTS);
  private readonly views: View[] = [];
  private hasOutline = false;
  private listed = 0;
  private highestRoot = 0;

  constructor(
    private readonly graphics: Graphics,
    private readonly detail: Detail,
    private level: LevelMesh,
  ) {
    const { order, capacity } = LEVELS[detail];
    const material = this.createLook(false);
    this.lists = level.parts.map((part) => part && new InstanceList(capacity));
    this.drawn = new ListedPlants(graphics, level.mesh, material, order, capacity * this.lists.filter(Boolean).length);
    this.addView(this.drawn, () => !this.snowy);
    // Leaves cover each pixel several times over, so snow has a shader of its own.
    if (detail !== 'caster')
      this.addView(new Drawable(graphics, level.mesh, this.createLook(true), order), () => this.snowy);
  }

  /** Changes over to another season's shapes. The plants must then be gathered and committed again. */
  reshape(level: LevelMesh): void {
    this.level = level;
    for (const view of this.views) view.parts = this.startParts(view.drawable.instance);
  }

  /** Draws what has been gathered in the lists, and empties them. */
  commit(): void {
    const { lists, views, drawn, firstListed } = this;
    if (!this.hasOutline && this.detail !== 'caster' && this.graphics.has('TOON')) this.addOutline();
    let listed = 0;
    let used = 0;
    for (let plant = 0; plant < lists.length; plant++) {
      const part = this.level.parts[plant];
      const count = lists[plant]?.drainInto(drawn.words, listed);
      if (!part || !count) continue;
      for (const { parts } of views) parts.add(used, part.indexCount, count, part.firstIndex);
      firstListed[plant] = listed;
      listed += count;
      used++;
    }
    drawn.commit(listed);
    this.listed = listed;
    this.highestRoot = drawn.highestRoot(listed);
    for (const { drawable, parts } of views) {
      drawable.instance.instancingCount = listed;
      if (listed > 0) parts.update(used);
    }
  }

  /** Call once a frame, after any `commit`. */
  show(): void {
    for (const { drawable, wanted } of this.views) drawable.visible = this.listed > 0 && wanted();
  }

  destroy(): void {
    for (const { drawable } of this.views) drawable.destroy();
  }

  private get snowy(): boolean {
    const { weather, ground } = this.graphics.stage;
    return (
      this.detail !== 'caster' && (weather.snowCover > 0 || this.highestRoot > ground.snowline - SNOW_ON_STONE_METRES)
    );
  }

  private createLook(snowy: boolean): Material {
    const defines = { NEAR: this.detail === 'fine', SNOWY: snowy };
    return createMaterial({ shader: 'plant', twoSided: true, blend: LEVELS[this.detail].blend, defines });
  }

  private addView(drawable: Drawable, wanted: View['wanted']): void {
    drawable.material.setParameter('uListedPlants', this.drawn.texture);
    drawable.material.setParameter('uFirstListed[0]', this.firstListed);
    drawable.instance.setInstancing(true);
    this.views.push({ drawable, parts: this.startParts(drawable.instance), wanted });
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

  /** The same plants a little swollen, with only their backs drawn. */
  private addOutline(): void {
    const defines = { OUTLINE: true, NEAR: this.detail === 'fine' };
    const material = createMaterial({ shader: 'plant', fragment: 'outline', defines });
    material.cull = CULLFACE_FRONT;
    const outline = new Drawable(this.graphics, this.level.mesh, material, DRAW_ORDER.farPlants + 1);
    this.addView(outline, () => this.graphics.has('TOON'));
    this.hasOutline = true;
  }
}
