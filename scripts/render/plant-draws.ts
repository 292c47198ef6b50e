import {
  CULLFACE_FRONT,
  type Material,
  type Mesh,
  SEMANTIC_ATTR11,
  SEMANTIC_ATTR12,
  SEMANTIC_ATTR13,
  SEMANTIC_ATTR14,
  SEMANTIC_ATTR15,
  SEMANTIC_POSITION,
  TYPE_FLOAT32,
  TYPE_UINT8,
} from 'playcanvas';
import type { Detail } from '../flora/forms/form';
import { InstanceList } from '../flora/instance-list';
import type { Billboards } from './billboards';
import { createQuads, Drawable, InstancedDrawable, type InstanceLayout } from './drawable';
import type { Graphics } from './graphics';
import { createMaterial, DRAW_ORDER, type MaterialOptions } from './material';

const LAYOUT: InstanceLayout = [
  { semantic: SEMANTIC_ATTR12, components: 4, type: TYPE_FLOAT32 },
  { semantic: SEMANTIC_ATTR13, components: 4, type: TYPE_UINT8, normalize: true },
  { semantic: SEMANTIC_ATTR14, components: 4, type: TYPE_UINT8, normalize: true },
  { semantic: SEMANTIC_ATTR15, components: 4, type: TYPE_UINT8 },
  // No shader reads it, but it gives an instance its whole length.
  { semantic: SEMANTIC_ATTR11, components: 1, type: TYPE_FLOAT32 },
];

const attributes = {
  aPosition: SEMANTIC_POSITION,
  aRoot: SEMANTIC_ATTR12,
  aColourRank: SEMANTIC_ATTR13,
  aPose: SEMANTIC_ATTR14,
  aKind: SEMANTIC_ATTR15,
};

const LEVELS = {
  fine: { order: DRAW_ORDER.nearPlants, capacity: 1500 },
  simple: { order: DRAW_ORDER.farPlants, capacity: 3000 },
  caster: { order: 'caster', capacity: 2000 },
} as const;

/** One halo, and the spores that halo.vert expects. */
const HALO_QUADS = 9;

const plantMaterial = (options: MaterialOptions): Material =>
  createMaterial({ attributes, twoSided: true, ...options });

export function createHalos(graphics: Graphics, capacity: number): InstancedDrawable {
  const quads = createQuads(graphics.device, HALO_QUADS);
  const material = plantMaterial({ shader: 'halo', blend: 'add' });
  return new InstancedDrawable(graphics, quads, material, DRAW_ORDER.glows, LAYOUT, capacity);
}

export type MeshMaterials = Record<Detail | 'outline', Material>;

/** All plants share these, so that nothing has to be set between one plant's draw and the next. */
export function createMeshMaterials(): MeshMaterials {
  const outline = plantMaterial({ shader: 'plant', fragment: 'outline', defines: { OUTLINE: true } });
  outline.cull = CULLFACE_FRONT;
  return {
    fine: plantMaterial({ shader: 'plant', blend: 'cutout', defines: { NEAR: true } }),
    simple: plantMaterial({ shader: 'plant', blend: 'cutout' }),
    caster: plantMaterial({ shader: 'plant' }),
    outline,
  };
}

/** A draw, and the list that its instances are gathered in. */
export class PlantDraw {
  readonly list: InstanceList;

  constructor(readonly drawable: InstancedDrawable | Billboards) {
    this.list = new InstanceList(drawable.capacity);
  }

  commit(): void {
    const { drawable } = this;
    drawable.commit(this.list.drainInto(drawable.words));
    // The engine would still sort an empty draw.
    drawable.visible = drawable.count > 0;
  }

  destroy(): void {
    this.drawable.destroy();
  }
}

/** One level of one plant. */
export class MeshDraw extends PlantDraw {
  private outline: Drawable | null = null;

  constructor(
    private readonly graphics: Graphics,
    private readonly materials: MeshMaterials,
    mesh: Mesh,
    private readonly detail: Detail,
  ) {
    const { order, capacity } = LEVELS[detail];
    super(new InstancedDrawable(graphics, mesh, materials[detail], order, LAYOUT, capacity));
  }

  reshape(mesh: Mesh): void {
    this.drawable.instance.mesh = mesh;
    if (this.outline) this.outline.instance.mesh = mesh;
  }

  override commit(): void {
    super.commit();
    const outlined = this.detail !== 'caster' && this.graphics.has('TOON');
    if (outlined) this.outline ??= this.createOutline();
    if (this.outline) this.outline.instance.instancingCount = outlined ? this.drawable.count : 0;
  }

  override destroy(): void {
    this.outline?.destroy();
    super.destroy();
  }

  /** The same instances a little swollen, with only their backs drawn. */
  private createOutline(): Drawable {
    const { mesh, instancingData } = this.drawable.instance;
    const outline = new Drawable(this.graphics, mesh as Mesh, this.materials.outline, DRAW_ORDER.farPlants + 1);
    outline.instance.setInstancing(instancingData?.vertexBuffer ?? null);
    return outline;
  }
}
