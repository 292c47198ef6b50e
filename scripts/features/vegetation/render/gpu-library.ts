import {
  ADDRESS_CLAMP_TO_EDGE,
  ADDRESS_REPEAT,
  FILTER_LINEAR_MIPMAP_NEAREST,
  type Mesh,
  PIXELFORMAT_RGBA8,
  Texture,
  type WebglGraphicsDevice,
} from 'playcanvas';
import type { LayeredPixels } from '../../../core/math/mipmaps';
import { createMesh } from '../../../engine/drawable';
import type { Graphics } from '../../../engine/graphics';
import { glOf } from '../../../engine/internals/device';
import { bindForUpload, createWordTexture, writeWordRows } from '../../../engine/textures';
import { MAX_PLANTS } from '../plant-attributes';
import type { Lod } from '../sim/forms/form';
import { type PlantLevel, type PlantLibrary, VERTEX_ROW } from '../sim/plant-library';

const PICTURES = {
  uPlantSurfaces: 'surfaces',
  uImpostorAlbedo: 'impostorAlbedo',
  uImpostorShape: 'impostorShape',
  uImpostorOutlines: 'impostorOutlines',
} as const;
const ROW_WORDS = 4 * VERTEX_ROW;
/** Pictures go up in bands of this size. Their sides are powers of two, so the bands are whole. */
const BAND_BYTES = 64 * 1024;

const LODS: readonly Lod[] = ['lod0', 'lod1', 'caster'];

/** A run of a mesh's indices, with the solid triangles first. */
interface Part {
  firstIndex: number;
  indexCount: number;
  solidCount: number;
  /** Plants of one form, such as stones and boulders, differ only in their vertices, and so share a draw. */
  plants: number[];
}

/** One level of all the plants. Its vertices only say where in the vertex texture to look. */
export interface LevelMesh {
  mesh: Mesh;
  parts: Part[];
  /** Where each plant's vertices start in that texture. */
  firstVertices: Float32Array;
}

function sameTriangles(a: PlantLevel, b: PlantLevel): boolean {
  const sameSize = a.vertexCount === b.vertexCount && a.solidCount === b.solidCount;
  return sameSize && a.indices.length === b.indices.length && a.indices.every((index, at) => index === b.indices[at]);
}

/** A mesh, or one call's worth of a texture. */
interface Piece {
  bytes: number;
  write(): void;
}

/** A library on the GPU. It is some 30 MB, so it can go up a few pieces at a time while another is still in use. */
export class GpuLibrary {
  /** The levels that some plant has. */
  readonly levels = new Map<Lod, LevelMesh>();
  private readonly device: WebglGraphicsDevice;
  private readonly textures: Record<string, Texture> = {};
  private readonly pieces: Piece[] = [];
  private written = 0;

  constructor(
    private readonly graphics: Graphics,
    readonly library: PlantLibrary,
  ) {
    this.device = graphics.device as WebglGraphicsDevice;
    for (const detail of LODS) this.addLevel(detail);
    this.addVertices(library.vertices);
    for (const [uniform, part] of Object.entries(PICTURES)) this.addPictures(uniform, library[part]);
    this.device.on('devicerestored', this.restore, this);
  }

  /** Uploads as many more pieces as fit in `mostBytes`, but at least one. Returns whether all are up. */
  upload(mostBytes: number): boolean {
    const { pieces } = this;
    for (let spent = 0; this.written < pieces.length; this.written++) {
      const piece = pieces[this.written];
      if (spent > 0 && spent + piece.bytes > mostBytes) return false;
      spent += piece.bytes;
      piece.write();
    }
    return true;
  }

  /** Hands the textures to the shaders. */
  show(): void {
    for (const [uniform, texture] of Object.entries(this.textures)) this.graphics.setUniform(uniform, texture);
  }

  destroy(): void {
    this.device.off('devicerestored', this.restore, this);
    for (const [uniform, texture] of Object.entries(this.textures)) this.graphics.release(uniform, texture);
    for (const { mesh } of this.levels.values()) mesh.destroy();
  }

  private restore(): void {
    for (const piece of this.pieces.slice(0, this.written)) piece.write();
  }

  private addLevel(detail: Lod): void {
    const levels = this.library.plants.flatMap(({ levels }) => levels[detail] ?? []);
    if (levels.length === 0) return;
    const bytes = levels.reduce((sum, { vertexCount, indices }) => sum + 12 * vertexCount + indices.byteLength, 0);
    const write = (): void => {
      // After a lost context the engine restores meshes itself.
      if (!this.levels.has(detail)) this.levels.set(detail, this.createLevelMesh(detail));
    };
    this.pieces.push({ bytes, write });
  }

  private createLevelMesh(detail: Lod): LevelMesh {
    const vertices: number[] = [];
    const indices: number[] = [];
    const parts: Part[] = [];
    const firstVertices = new Float32Array(MAX_PLANTS);
    const levels = this.library.plants.map(({ levels }) => levels[detail]);
    for (const [plant, level] of levels.entries()) {
      if (!level) continue;
      firstVertices[plant] = level.first;
      const shared = parts.find(({ plants }) => sameTriangles(levels[plants[0]] as PlantLevel, level));
      shared?.plants.push(plant);
      if (shared) continue;
      const { solidCount, vertexCount } = level;
      for (const index of level.indices) indices.push(vertices.length / 3 + index);
      for (let at = 0; at < vertexCount; at++) vertices.push(at, vertexCount, parts.length);
      const indexCount = level.indices.length;
      parts.push({ firstIndex: indices.length - indexCount, indexCount, solidCount, plants: [plant] });
    }
    const mesh = createMesh(this.device, vertices, indices);
    // Or the last draw to use it would destroy it.
    mesh.incRefCount();
    return { mesh, parts, firstVertices };
  }

  private addVertices(words: Uint32Array): void {
    const rows = words.length / ROW_WORDS;
    const texture = createWordTexture(this.device, 'plant vertices', VERTEX_ROW, rows);
    this.textures.uPlantVertices = texture;
    for (let row = 0; row < rows; row++) {
      const part = words.subarray(row * ROW_WORDS, (row + 1) * ROW_WORDS);
      this.pieces.push({ bytes: part.byteLength, write: () => writeWordRows(this.device, texture, row, part) });
    }
  }

  private addPictures(uniform: string, { width, height, mips }: LayeredPixels): void {
    const { device } = this;
    const address = uniform === 'uPlantSurfaces' ? ADDRESS_REPEAT : ADDRESS_CLAMP_TO_EDGE;
    const texture = new Texture(device, {
      name: uniform,
      width,
      height,
      arrayLength: mips[0].length,
      format: PIXELFORMAT_RGBA8,
      // Blending two mip levels doubles the cost of each read, and leaves are too busy to show the step.
      minFilter: FILTER_LINEAR_MIPMAP_NEAREST,
      addressU: address,
      addressV: address,
      // With no levels at all, the engine would make mip levels of the blank.
      levels: mips.map(() => []),
    });
    this.textures[uniform] = texture;
    for (const [mip, layers] of mips.entries()) {
      const [across, down] = [Math.max(1, width >> mip), Math.max(1, height >> mip)];
      const rows = Math.min(down, BAND_BYTES / 4 / across);
      for (const [layer, pixels] of layers.entries()) {
        for (let top = 0; top < down; top += rows) {
          const band = pixels.subarray(4 * across * top, 4 * across * (top + rows));
          const write = (): void => {
            const gl = glOf(device);
            bindForUpload(device, texture);
            gl.texSubImage3D(gl.TEXTURE_2D_ARRAY, mip, 0, top, layer, across, rows, 1, gl.RGBA, gl.UNSIGNED_BYTE, band);
          };
          this.pieces.push({ bytes: band.byteLength, write });
        }
      }
    }
  }
}
