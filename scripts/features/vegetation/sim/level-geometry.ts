import { MAX_PLANTS } from '../plant-attributes';
import type { PlantLevel } from './grow-plant';
import { Pool } from './pool';

/** Room is handed out in blocks of this many vertices and indices. */
const BLOCK = { vertices: 64, indices: 192 };
/** The first blocks hold the batch. All of it is 100 KB to upload. */
const BATCH_BLOCKS = 160;

/** A run of a mesh's indices, with the solid triangles first. */
export interface Run {
  firstVertex: number;
  vertexCount: number;
  firstIndex: number;
  indexCount: number;
  solidCount: number;
}

/** Plants of one form, such as stones and boulders, differ only in their vertices, and so share a part. */
export interface Part extends Run {
  number: number;
  /** Counted from its first vertex. */
  indices: Uint16Array;
}

/**
 * The triangles of one level of all the plants. A vertex is two numbers: its place in its plant, and its part.
 * Each part is a draw, so those with few instances in view are copied into one batch. There, a vertex's second number
 * is `MAX_PLANTS` more than its instance's place in the list.
 */
export class LevelGeometry {
  vertices = new Uint16Array(0);
  indices: Uint16Array | Uint32Array = new Uint16Array(0);
  readonly batch: Run = { firstVertex: 0, vertexCount: 0, firstIndex: 0, indexCount: 0, solidCount: 0 };
  private readonly blocks = new Pool();
  private readonly numbers = new Pool();
  private readonly parts = new Map<string, Part>();

  /** How many instances of a part the batch could hold, if it held nothing else. */
  static roomFor({ vertexCount, indexCount }: Run): number {
    return BATCH_BLOCKS * Math.min(BLOCK.vertices / vertexCount, BLOCK.indices / indexCount);
  }

  has({ topology }: PlantLevel): boolean {
    return this.parts.has(topology);
  }

  /** Finds a place for a level's triangles. If it had none, `fit` and then `write` them. */
  take({ topology, vertexCount, indices, solidCount }: PlantLevel): Part {
    const blocks = Math.ceil(Math.max(vertexCount / BLOCK.vertices, indices.length / BLOCK.indices));
    const first = BATCH_BLOCKS + this.blocks.take(topology, blocks);
    const number = this.numbers.take(topology);
    const place = { firstVertex: first * BLOCK.vertices, firstIndex: first * BLOCK.indices };
    if (!this.parts.has(topology))
      this.parts.set(topology, { ...place, number, vertexCount, indices, indexCount: indices.length, solidCount });
    return this.parts.get(topology) as Part;
  }

  release({ topology }: PlantLevel): void {
    this.blocks.release(topology);
    this.numbers.release(topology);
    if (!this.blocks.has(topology)) this.parts.delete(topology);
  }

  /** If its arrays are too short, it replaces them with ones that have `spare` times the room needed, and returns true. */
  fit(spare: number): boolean {
    const { vertices, indices } = this;
    const needed = this.blocks.end;
    if ((BATCH_BLOCKS + needed) * BLOCK.indices <= indices.length) return false;
    const blocks = BATCH_BLOCKS + Math.ceil(needed * spare);
    this.vertices = new Uint16Array(2 * blocks * BLOCK.vertices);
    this.indices = new (blocks * BLOCK.vertices < 0xffff ? Uint16Array : Uint32Array)(blocks * BLOCK.indices);
    this.vertices.set(vertices);
    this.indices.set(indices);
    return true;
  }

  write(part: Part): void {
    this.writeVertices(part, part.firstVertex, part.number);
    this.writeIndices(part, 0, part.indexCount, part.firstIndex, part.firstVertex);
  }

  /** Fills the batch with the first `count` instances of the list, whose parts are given. */
  writeBatch(listed: readonly Part[], count: number): void {
    const { batch } = this;
    batch.vertexCount = 0;
    batch.solidCount = 0;
    for (let at = 0; at < count; at++) batch.solidCount += listed[at].solidCount;
    batch.indexCount = batch.solidCount;
    for (let at = 0, solids = 0; at < count; at++) {
      const part = listed[at];
      this.writeVertices(part, batch.vertexCount, MAX_PLANTS + at);
      this.writeIndices(part, 0, part.solidCount, solids, batch.vertexCount);
      this.writeIndices(part, part.solidCount, part.indexCount, batch.indexCount, batch.vertexCount);
      solids += part.solidCount;
      batch.indexCount += part.indexCount - part.solidCount;
      batch.vertexCount += part.vertexCount;
    }
  }

  private writeVertices({ vertexCount }: Part, first: number, owner: number): void {
    const { vertices } = this;
    for (let at = 0; at < vertexCount; at++) {
      vertices[2 * (first + at)] = at;
      vertices[2 * (first + at) + 1] = owner;
    }
  }

  private writeIndices({ indices }: Part, from: number, to: number, first: number, firstVertex: number): void {
    const all = this.indices;
    for (let at = from; at < to; at++) all[first + at - from] = firstVertex + indices[at];
  }
}
