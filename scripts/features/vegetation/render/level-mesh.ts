import {
  BUFFER_DYNAMIC,
  type GraphicsDevice,
  INDEXFORMAT_UINT16,
  INDEXFORMAT_UINT32,
  IndexBuffer,
  Mesh,
  PRIMITIVE_TRIANGLES,
  SEMANTIC_POSITION,
  TYPE_UINT16,
  VertexBuffer,
  VertexFormat,
} from 'playcanvas';
import { LevelGeometry, type Run } from '../sim/level-geometry';

const VERTEX_BYTES = 4;

/** A `LevelGeometry` on the GPU. Its vertices only say where in the vertex texture to look. */
export class LevelMesh {
  readonly geometry = new LevelGeometry();
  /** It is replaced when it must grow. */
  mesh!: Mesh;

  constructor(private readonly device: GraphicsDevice) {}

  /** Returns whether the mesh was replaced. */
  fit(spare: number): boolean {
    const { device, geometry } = this;
    if (!geometry.fit(spare)) return false;
    const { vertices, indices } = geometry;
    const layout = new VertexFormat(device, [{ semantic: SEMANTIC_POSITION, components: 2, type: TYPE_UINT16 }]);
    const format = indices instanceof Uint16Array ? INDEXFORMAT_UINT16 : INDEXFORMAT_UINT32;
    const mesh = new Mesh(device);
    const options = { usage: BUFFER_DYNAMIC, data: vertices.buffer };
    mesh.vertexBuffer = new VertexBuffer(device, layout, vertices.byteLength / VERTEX_BYTES, options);
    mesh.indexBuffer[0] = new IndexBuffer(
      device,
      format,
      indices.length,
      BUFFER_DYNAMIC,
      indices.buffer as ArrayBuffer,
    );
    Object.assign(mesh.primitive[0], { type: PRIMITIVE_TRIANGLES, base: 0, count: 3, indexed: true });
    // Or the last draw to use it would destroy it.
    mesh.incRefCount();
    this.mesh?.destroy();
    this.mesh = mesh;
    return true;
  }

  /** Sends a run that has been written to the geometry. */
  upload({ firstVertex, vertexCount, firstIndex, indexCount }: Run): void {
    const size = this.geometry.indices.BYTES_PER_ELEMENT;
    this.mesh.vertexBuffer.unlock(VERTEX_BYTES * firstVertex, VERTEX_BYTES * vertexCount);
    // The engine takes only whole words.
    this.mesh.indexBuffer[0].unlock(size * firstIndex, 4 * Math.ceil((size * indexCount) / 4));
  }

  destroy(): void {
    this.mesh.destroy();
  }
}
