import { CULLFACE_FRONT, type DrawCommands, type Material, type MeshInstance } from 'playcanvas';
import { Drawable } from '../../../engine/drawable';
import type { Graphics } from '../../../engine/graphics';
import { createMaterial, RENDER_QUEUE } from '../../../engine/material';
import { MAX_PLANTS } from '../plant-attributes';
import type { Lod } from '../sim/forms/form';
import type { InstanceList } from '../sim/instance-list';
import type { Run } from '../sim/level-geometry';
import { LevelLists } from '../sim/level-lists';
import { SNOW_ON_STONE_METRES } from '../sim/seasons';
import type { HeldPlant } from './gpu-library';
import type { LevelMesh } from './level-mesh';
import { ListedPlants } from './listed-plants';

/** Which triangles a draw has, and whether it is for when snow shows, for when none does, or for both. */
interface Variant {
  triangles: 'all' | 'solid' | 'cutout';
  snowy?: boolean;
  /** It shows only under toon shading. */
  outline?: boolean;
}

/** Solid parts are plain opaque draws, which hide what is behind them before it is shaded. Snow has its own shaders. */
const SEEN: Variant[] = [
  { triangles: 'solid', snowy: false },
  { triangles: 'cutout', snowy: false },
  { triangles: 'solid', snowy: true },
  { triangles: 'cutout', snowy: true },
];

/** A list has room for this many plants to fill their `capacity` at once. */
const MOST_FULL = 24;
/** `capacity` is for each plant of the registry. */
const LEVELS = {
  lod0: { order: RENDER_QUEUE.opaque + 20, capacity: 1500, variants: SEEN },
  lod1: { order: RENDER_QUEUE.opaque + 30, capacity: 3000, variants: SEEN },
  caster: { order: 'caster', capacity: 2000, variants: [{ triangles: 'all' }] },
} as const;

/** A draw that shows the listed plants. */
interface View extends Variant {
  drawable: Drawable;
  parts: DrawCommands;
  partsUsed: number;
}

/** One level of every plant in one multi-draw, with a part for each form of plant, and one for a batch of the scarce ones. */
export class PlantMeshes {
  private readonly lists: LevelLists;
  private readonly drawn: ListedPlants;
  private readonly views: View[] = [];
  private highestRoot = 0;
  private embossed = false;

  constructor(
    private readonly graphics: Graphics,
    private readonly detail: Lod,
    private readonly level: LevelMesh,
    /** How many of the registry's plants have this level. */
    kinds: number,
    /** No wood shows its back, as a user's model may. */
    private readonly woodIsClosed: boolean,
  ) {
    const { order, capacity, variants } = LEVELS[detail];
    const [first, ...others] = variants;
    const material = this.createVariant(first);
    this.lists = new LevelLists(capacity);
    this.drawn = new ListedPlants(graphics, level.mesh, material, order, capacity * Math.min(kinds, MOST_FULL));
    this.addView(this.drawn, first);
    if (order === 'caster') return;
    for (const variant of others) {
      this.addView(
        new Drawable(graphics, level.mesh, this.createVariant(variant), order + Number(variant.triangles === 'cutout')),
        variant,
      );
    }
  }

  /** Where a plant's instances are gathered, if it is held and has this level. */
  listOf(plant: number): InstanceList | undefined {
    return this.lists.lists[plant];
  }

  /** Changes over to the plants that are now held. They must then be gathered and committed again. */
  enrol(held: readonly (HeldPlant | undefined)[]): void {
    const members = held.flatMap((one, plant) => {
      const [part, level] = [one?.parts[this.detail], one?.grown.levels[this.detail]];
      return one && part && level ? [{ plant, part, firstVertex: one.firstVertex + level.first }] : [];
    });
    this.lists.enrol(members);
    for (const view of this.views) {
      if (view.drawable.instance.mesh !== this.level.mesh) view.parts = this.startParts(view.drawable.instance);
    }
  }

  /** Draws what has been gathered in the lists, and empties them. */
  commit(): void {
    const { lists, views, drawn, level } = this;
    if (this.detail !== 'caster' && this.graphics.has('TOON') && !views.some((view) => view.outline)) this.addOutline();
    const listed = lists.layOut(drawn.words);
    if (lists.rebatched) {
      level.geometry.writeBatch(lists.batched, lists.batchedCount);
      level.upload(level.geometry.batch);
    }
    for (const view of views) view.partsUsed = 0;
    this.addRun(level.geometry.batch, 1);
    for (const { part, count, batched } of lists.groups) if (count > 0 && !batched) this.addRun(part, count);
    drawn.commit(listed);
    this.highestRoot = drawn.highestRoot(listed);
    for (const { drawable, parts, partsUsed } of views) {
      drawable.instance.instancingCount = listed;
      if (partsUsed > 0) parts.update(partsUsed);
    }
  }

  /** Call once a frame, after any `commit`. */
  show(): void {
    const { weather, ground, quality } = this.graphics.stage;
    if (this.detail === 'lod0') this.emboss(quality.shading > 0);
    const snowShows = weather.snowCover > 0 || this.highestRoot > ground.snowline - SNOW_ON_STONE_METRES;
    for (const { drawable, partsUsed, snowy = snowShows, outline } of this.views)
      drawable.visible = partsUsed > 0 && snowy === snowShows && (!outline || this.graphics.has('TOON'));
  }

  destroy(): void {
    for (const { drawable } of this.views) drawable.destroy();
  }

  private addRun({ firstIndex, indexCount, solidCount }: Run, instances: number): void {
    for (const view of this.views) {
      const from = view.triangles === 'cutout' ? solidCount : 0;
      const to = view.triangles === 'solid' ? solidCount : indexCount;
      if (to > from) view.parts.add(view.partsUsed++, to - from, instances, firstIndex + from);
    }
  }

  /** Near stone has relief of its own, on the tiers that can afford it. */
  private emboss(embossed: boolean): void {
    if (embossed === this.embossed) return;
    this.embossed = embossed;
    for (const { drawable, triangles } of this.views) {
      if (triangles !== 'solid') continue;
      drawable.material.setDefine('EMBOSSED', embossed);
      drawable.material.update();
    }
  }

  private createVariant({ triangles, snowy = false }: Variant): Material {
    const defines = { NEAR: this.detail === 'lod0', SNOWY: snowy, SOLID: triangles === 'solid' };
    const twoSided = triangles !== 'solid' || !this.woodIsClosed;
    return createMaterial({ shader: 'plant', twoSided, blend: triangles === 'cutout' ? 'cutout' : 'opaque', defines });
  }

  private addView(drawable: Drawable, { triangles, snowy, outline }: Variant): void {
    this.drawn.feed(drawable);
    drawable.material.setParameter('uFirstListed[0]', this.lists.firstListed);
    this.views.push({ drawable, triangles, snowy, outline, parts: this.startParts(drawable.instance), partsUsed: 0 });
  }

  private startParts(instance: MeshInstance): DrawCommands {
    instance.mesh = this.level.mesh;
    // The engine would keep the last mesh's size of index.
    instance.setMultiDraw(null, 0);
    const parts = instance.setMultiDraw(null, MAX_PLANTS + 1) as DrawCommands;
    // A level with nothing in view must still draw something when its shader is warmed up.
    parts.add(0, 3, 1, 0);
    return parts;
  }

  /** The same plants a little swollen, with only their backs drawn. Leaves are not solids, and get no outline. */
  private addOutline(): void {
    const defines = { OUTLINE: true, SOLID: true, NEAR: this.detail === 'lod0' };
    const material = createMaterial({ shader: 'plant', fragment: 'outline', defines });
    material.cull = CULLFACE_FRONT;
    const drawable = new Drawable(this.graphics, this.level.mesh, material, RENDER_QUEUE.opaque + 32);
    this.addView(drawable, { triangles: 'solid', outline: true });
  }
}
