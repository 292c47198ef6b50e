import {
  SEMANTIC_ATTR12,
  SEMANTIC_ATTR13,
  SEMANTIC_ATTR14,
  SEMANTIC_ATTR15,
  SEMANTIC_POSITION,
  TYPE_FLOAT32,
  TYPE_UINT8,
} from 'playcanvas';
import { InstanceList } from '../flora/instance-list';
import type { PlantLevel } from '../flora/plant-library';
import { createMesh, createQuads, InstancedDrawable, type InstanceLayout } from './drawable';
import type { Graphics } from './graphics';
import { createMaterial, DRAW_ORDER } from './material';

const LAYOUT: InstanceLayout = [
  { semantic: SEMANTIC_ATTR12, components: 4, type: TYPE_FLOAT32 },
  { semantic: SEMANTIC_ATTR13, components: 4, type: TYPE_UINT8, normalize: true },
  { semantic: SEMANTIC_ATTR14, components: 4, type: TYPE_UINT8, normalize: true },
  { semantic: SEMANTIC_ATTR15, components: 4, type: TYPE_UINT8 },
];

const ATTRIBUTES = {
  aPosition: SEMANTIC_POSITION,
  aRoot: SEMANTIC_ATTR12,
  aColourRank: SEMANTIC_ATTR13,
  aPose: SEMANTIC_ATTR14,
  aKind: SEMANTIC_ATTR15,
};

/** A draw, and the list that its instances are gathered in. */
export class PlantDraw {
  readonly list: InstanceList;

  constructor(readonly drawable: InstancedDrawable) {
    this.list = new InstanceList(drawable.capacity);
  }

  commit(): void {
    this.drawable.commit(this.list.drainInto(this.drawable.words));
  }
}

/** One level of one plant. `distances` are where it fades in and out; changing them in place takes effect. */
export function createMeshDraw(
  graphics: Graphics,
  level: PlantLevel,
  order: number | 'caster',
  capacity: number,
): { draw: PlantDraw; distances: Float32Array } {
  const numbers = Array.from({ length: level.vertexCount }, (_, number) => number);
  const blend = order === 'caster' ? 'opaque' : 'cutout';
  const material = createMaterial({
    shader: 'plant',
    attributes: ATTRIBUTES,
    blend,
    twoSided: true,
    defines: { NEAR: order === DRAW_ORDER.nearPlants },
  });
  const uniform = Float32Array.of(level.first, level.vertexCount, 0, 0);
  material.setParameter('uLevel', uniform);
  const mesh = createMesh(graphics.device, numbers, level.indices, 1);
  const draw = new PlantDraw(new InstancedDrawable(graphics, mesh, material, order, LAYOUT, capacity));
  return { draw, distances: uniform.subarray(2) };
}

/** The billboards of every plant at once. */
export function createBillboardDrawable(graphics: Graphics, capacity: number): InstancedDrawable {
  const material = createMaterial({ shader: 'billboard', attributes: ATTRIBUTES, blend: 'cutout', twoSided: true });
  return new InstancedDrawable(
    graphics,
    createQuads(graphics.device),
    material,
    DRAW_ORDER.billboards,
    LAYOUT,
    capacity,
  );
}
