import {
  CULLFACE_FRONT,
  type Mesh,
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
import type { PlantLevel } from '../flora/plant-library';
import { createMesh, createQuads, Drawable, InstancedDrawable, type InstanceLayout } from './drawable';
import type { Graphics } from './graphics';
import { createMaterial, DRAW_ORDER, type MaterialOptions } from './material';

const LAYOUT: InstanceLayout = [
  { semantic: SEMANTIC_ATTR12, components: 4, type: TYPE_FLOAT32 },
  { semantic: SEMANTIC_ATTR13, components: 4, type: TYPE_UINT8, normalize: true },
  { semantic: SEMANTIC_ATTR14, components: 4, type: TYPE_UINT8, normalize: true },
  { semantic: SEMANTIC_ATTR15, components: 4, type: TYPE_UINT8 },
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

function instanced(
  graphics: Graphics,
  mesh: Mesh,
  options: MaterialOptions,
  order: number | 'caster',
  capacity: number,
): InstancedDrawable {
  return new InstancedDrawable(
    graphics,
    mesh,
    createMaterial({ attributes, twoSided: true, ...options }),
    order,
    LAYOUT,
    capacity,
  );
}

/** The billboards of every plant at once. */
export function createBillboards(graphics: Graphics, capacity: number): InstancedDrawable {
  return instanced(
    graphics,
    createQuads(graphics.device),
    { shader: 'billboard', blend: 'cutout' },
    DRAW_ORDER.billboards,
    capacity,
  );
}

export function createHalos(graphics: Graphics, capacity: number): InstancedDrawable {
  return instanced(
    graphics,
    createQuads(graphics.device, HALO_QUADS),
    { shader: 'halo', blend: 'add' },
    DRAW_ORDER.glows,
    capacity,
  );
}

/** A draw, and the list that its instances are gathered in. */
export class PlantDraw {
  readonly list: InstanceList;

  constructor(readonly drawable: InstancedDrawable) {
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
  private readonly level: Float32Array;
  private outline: Drawable | null = null;

  constructor(
    private readonly graphics: Graphics,
    { first, vertexCount, indices }: PlantLevel,
    private readonly detail: Detail,
  ) {
    const numbers = Array.from({ length: vertexCount }, (_, number) => number);
    const blend = detail === 'caster' ? 'opaque' : 'cutout';
    const options = { shader: 'plant', blend, defines: { NEAR: detail === 'fine' } } as const;
    const { order, capacity } = LEVELS[detail];
    super(instanced(graphics, createMesh(graphics.device, numbers, indices, 1), options, order, capacity));
    this.level = Float32Array.of(first, vertexCount, 0, 0);
    this.drawable.material.setParameter('uLevel', this.level);
  }

  showBetween(fromMetres: number, toMetres: number): void {
    this.level.set([fromMetres, toMetres], 2);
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
    const material = createMaterial({ shader: 'plant', fragment: 'outline', attributes, defines: { OUTLINE: true } });
    material.cull = CULLFACE_FRONT;
    material.setParameter('uLevel', this.level);
    const outline = new Drawable(this.graphics, mesh as Mesh, material, DRAW_ORDER.farPlants + 1);
    outline.instance.setInstancing(instancingData?.vertexBuffer ?? null);
    return outline;
  }
}
