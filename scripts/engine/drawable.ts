import {
  BoundingBox,
  BUFFER_DYNAMIC,
  type GraphicsDevice,
  GraphNode,
  type Material,
  Mesh,
  MeshInstance,
  TYPE_FLOAT32,
  Vec3,
  VertexBuffer,
  VertexFormat,
} from 'playcanvas';
import type { Graphics } from './graphics';
import { setBounds, setSortedAsTransparent } from './internals/draws';

/** Even with culling off, the engine drops a caster whose box is behind the shadow map's, and clips at the box's face. */
const CASTER_SPACE = new BoundingBox(Vec3.ZERO, new Vec3(110, 70, 110));

/** More numbers for each vertex, under a semantic. */
type Stream = [semantic: string, values: Float32Array];

/** `positions` need not be places: shaders that build their own geometry use them as any `width` numbers a vertex. */
export function createMesh(
  device: GraphicsDevice,
  positions: ArrayLike<number>,
  indices: ArrayLike<number>,
  width = 3,
  streams: Stream[] = [],
): Mesh {
  const mesh = new Mesh(device);
  const vertices = positions.length / width;
  mesh.setPositions(Float32Array.from(positions), width);
  for (const [semantic, values] of streams) mesh.setVertexStream(semantic, values, values.length / vertices);
  mesh.setIndices(vertices > 0xffff ? Uint32Array.from(indices) : Uint16Array.from(indices));
  mesh.update(undefined, false);
  return mesh;
}

/** `count` squares. Each vertex is (−1 or 1, −1 or 1, the square's number). */
export function createQuads(device: GraphicsDevice, count = 1, streams: Stream[] = []): Mesh {
  const positions: number[] = [];
  const indices: number[] = [];
  for (let quad = 0; quad < count; quad++) {
    positions.push(-1, -1, quad, 1, -1, quad, 1, 1, quad, -1, 1, quad);
    for (const corner of [0, 1, 2, 0, 2, 3]) indices.push(quad * 4 + corner);
  }
  return createMesh(device, positions, indices, 3, streams);
}

/** One draw whose shader places its own vertices, so it has no entity and the engine does not cull it. */
export class Drawable {
  readonly instance: MeshInstance;
  private shading = -1;

  /** `order` is a place in a `RENDER_QUEUE`; a `caster` is drawn into the shadow map only. */
  constructor(
    protected readonly graphics: Graphics,
    mesh: Mesh,
    readonly material: Material,
    private readonly order: number | 'caster',
  ) {
    this.instance = new MeshInstance(mesh, material, order === 'caster' ? graphics.shadowCentre : new GraphNode());
    this.instance.cull = false;
    this.instance.castShadows = order === 'caster';
    if (order === 'caster') {
      setBounds(this.instance, CASTER_SPACE);
      graphics.layer.addShadowCasters([this.instance]);
    } else {
      graphics.equip(material);
      this.instance.drawOrder = order;
      // The order puts blended draws last, which saves the engine setting up a second pass for them.
      setSortedAsTransparent(this.instance, false);
      graphics.layer.addMeshInstances([this.instance], true);
    }
  }

  set visible(visible: boolean) {
    this.instance.visible = visible;
  }

  destroy(): void {
    if (this.order === 'caster') this.graphics.layer.removeShadowCasters([this.instance]);
    else this.graphics.layer.removeMeshInstances([this.instance], true);
    this.instance.destroy();
    this.material.destroy();
  }

  /** Gives the shader the tier's `shading`, as the define SHADING. */
  protected followShading(): void {
    const { shading } = this.graphics.stage.quality;
    if (shading === this.shading) return;
    this.shading = shading;
    this.material.setDefine('SHADING', String(shading));
    this.material.update();
  }
}

export type InstanceLayout = ConstructorParameters<typeof VertexFormat>[1];

/** A layout of one `vec4` for each semantic. */
export function floatLayout(...semantics: string[]): InstanceLayout {
  return semantics.map((semantic) => ({ semantic, components: 4, type: TYPE_FLOAT32 }));
}

/** A hardware-instanced draw with a buffer of fixed size: write `floats` or `words`, then `commit`. */
export class InstancedDrawable extends Drawable {
  readonly floats: Float32Array;
  /** The same memory. Packed bytes must be copied as integers, since as a float they may read as NaN and change. */
  readonly words: Uint32Array;
  private readonly buffer: VertexBuffer;

  constructor(
    graphics: Graphics,
    mesh: Mesh,
    material: Material,
    order: number | 'caster',
    layout: InstanceLayout,
    readonly capacity: number,
  ) {
    super(graphics, mesh, material, order);
    const format = new VertexFormat(graphics.device, layout);
    const data = new ArrayBuffer(format.size * capacity);
    this.floats = new Float32Array(data);
    this.words = new Uint32Array(data);
    this.buffer = new VertexBuffer(graphics.device, format, capacity, { usage: BUFFER_DYNAMIC, data });
    this.instance.setInstancing(this.buffer);
    this.instance.instancingCount = 0;
  }

  get count(): number {
    return this.instance.instancingCount;
  }

  /** Uploads and draws the first `count` instances. */
  commit(count: number): void {
    this.instance.instancingCount = count;
    this.buffer.unlock(0, count * this.buffer.format.size);
  }

  override destroy(): void {
    super.destroy();
    this.buffer.destroy();
  }
}
