import { stackLayers } from '../../../core/math/mipmaps';
import type { Graphics } from '../../../engine/graphics';
import type { Lod } from '../sim/forms/form';
import { type GrownPlant, LODS, type Pictures, ROW_WORDS, VERTEX_ROW } from '../sim/grow-plant';
import type { Part } from '../sim/level-geometry';
import type { PlantLibrary } from '../sim/plant-library';
import { Pool } from '../sim/pool';
import { SURFACE_SIZE } from '../sim/surfaces/tone';
import { LevelMesh } from './level-mesh';
import { PictureShelf, type Piece, VertexShelf } from './texture-shelves';

const PICTURES = {
  impostorAlbedo: 'uImpostorAlbedo',
  impostorShape: 'uImpostorShape',
  impostorOutlines: 'uImpostorOutlines',
} as const;
/** What runs out of room grows by this much more than it must, so that it seldom has to. */
const GROWTH = 1.15;
/** A larger mesh is uploaded whole, which is too much for a frame. So each has room for a second season's shapes too. */
const MESH_ROOM = 2.2;

/** A plant, and where its parts lie on the GPU. */
export interface HeldPlant {
  grown: GrownPlant;
  firstVertex: number;
  firstPicture: number;
  layers: number[];
  parts: Partial<Record<Lod, Part>>;
}

/** The library's plants on the GPU. They share its textures and meshes, and each goes up a few pieces at a time. */
export class GpuLibrary {
  /** Those that are wholly up, by their places in the registry. */
  readonly plants: (HeldPlant | undefined)[] = [];
  readonly levels: Record<Lod, LevelMesh>;
  /** Rises when `plants` or a level's mesh changes. */
  revision = 0;
  private readonly vertices: VertexShelf;
  private readonly surfaces: PictureShelf;
  private readonly pictures: [keyof Pictures, PictureShelf][];
  private readonly pools = { rows: new Pool(), layers: new Pool(), pictures: new Pool() };
  private readonly coming: (HeldPlant | undefined)[] = [];
  private queue: Piece[] = [];
  private written = 0;
  private followed = -1;

  /**
   * `spare` is how much more than its first plants it should have room for. Unless it `keepsPictures`, they are held only
   * on the GPU, and grown again after a lost context.
   */
  constructor(
    private readonly graphics: Graphics,
    readonly library: PlantLibrary,
    spare: number,
    private readonly keepsPictures: boolean,
  ) {
    const { device } = graphics;
    this.levels = { lod0: new LevelMesh(device), lod1: new LevelMesh(device), caster: new LevelMesh(device) };
    this.vertices = new VertexShelf(graphics, 'uPlantVertices');
    this.surfaces = Object.assign(new PictureShelf(graphics, 'uPlantSurfaces'), { repeats: true });
    this.pictures = Object.entries(PICTURES).map(([part, uniform]) => [
      part as keyof Pictures,
      new PictureShelf(graphics, uniform),
    ]);
    this.follow(spare);
    this.upload(Number.POSITIVE_INFINITY);
    device.on('devicerestored', this.restore, this);
  }

  /** Some of the library is not up yet. */
  get behind(): boolean {
    return this.queue.length > 0 || this.followed !== this.library.revision;
  }

  /** Uploads as many more pieces as fit in `mostBytes`, but at least one. */
  upload(mostBytes: number): void {
    if (this.queue.length === 0 && this.behind) this.follow(GROWTH);
    const { queue } = this;
    for (let spent = 0; this.written < queue.length; this.written++) {
      const piece = queue[this.written];
      if (spent > 0 && spent + piece.bytes > mostBytes) return;
      spent += piece.bytes;
      piece.write();
    }
    queue.length = 0;
    this.written = 0;
  }

  destroy(): void {
    this.graphics.device.off('devicerestored', this.restore, this);
    const shelves = [this.vertices, this.surfaces, ...this.pictures.map(([, shelf]) => shelf)];
    for (const owned of [...shelves, ...Object.values(this.levels)]) owned.destroy();
  }

  /** Frees what the library has dropped, and finds room for what it has gained. */
  private follow(spare: number): void {
    const { library, pools } = this;
    this.followed = library.revision;
    for (const [index, held] of this.plants.entries()) if (held && !library.plants[index]) this.show(index, undefined);
    for (const [index, grown] of library.plants.entries()) {
      if (grown && grown !== this.plants[index]?.grown) this.admit(index, grown);
    }
    this.vertices.fit(pools.rows.end, spare);
    this.surfaces.fit(pools.layers.end, Math.min(spare, GROWTH));
    for (const [, shelf] of this.pictures) shelf.fit(pools.pictures.end, spare);
    for (const detail of LODS) if (this.levels[detail].fit(MESH_ROOM * spare)) this.revision++;
  }

  private admit(index: number, grown: GrownPlant): void {
    const { pools } = this;
    const known = new Set(grown.surfaces.map(({ name }) => name).filter((name) => pools.layers.has(name)));
    const held: HeldPlant = {
      grown,
      firstVertex: (pools.rows.take(grown, grown.vertices.length / ROW_WORDS) * VERTEX_ROW) / 2,
      firstPicture: pools.pictures.take(grown, grown.pictures?.impostorAlbedo.mips[0].length ?? 0),
      layers: grown.surfaces.map(({ name }) => pools.layers.take(name)),
      parts: {},
    };
    for (const detail of LODS) this.admitLevel(held, detail);
    this.coming[index] = held;
    for (const piece of this.texturePieces(held, known)) this.queue.push(piece);
    // Everything is culled again when it shows, so that takes a frame of its own.
    this.queue.push({ bytes: Number.POSITIVE_INFINITY, write: () => this.show(index, held) });
  }

  private admitLevel({ grown, parts }: HeldPlant, detail: Lod): void {
    const [level, mesh] = [grown.levels[detail], this.levels[detail]];
    if (!level) return;
    const shared = mesh.geometry.has(level);
    const part = mesh.geometry.take(level);
    parts[detail] = part;
    const write = (): void => {
      mesh.geometry.write(part);
      mesh.upload(part);
    };
    if (!shared) this.queue.push({ bytes: 4 * (part.vertexCount + part.indexCount), write });
  }

  /** `known` names the surfaces that are up already, and gains the rest. */
  private *texturePieces(held: HeldPlant, known: Set<string>): Generator<Piece> {
    const { vertices, surfaces, pictures } = held.grown;
    yield* this.vertices.pieces(vertices, (2 * held.firstVertex) / VERTEX_ROW, held.layers);
    for (const [at, { name, mips }] of surfaces.entries()) {
      if (!known.has(name))
        yield* this.surfaces.pieces(stackLayers(SURFACE_SIZE, SURFACE_SIZE, [mips]), held.layers[at]);
      known.add(name);
    }
    if (pictures) for (const [part, shelf] of this.pictures) yield* shelf.pieces(pictures[part], held.firstPicture);
  }

  private show(index: number, held: HeldPlant | undefined): void {
    const grown = this.plants[index]?.grown;
    this.plants[index] = held;
    this.coming[index] = undefined;
    this.revision++;
    if (held && !this.keepsPictures) held.grown.pictures = undefined;
    if (!grown) return;
    this.pools.rows.release(grown);
    this.pools.pictures.release(grown);
    for (const { name } of grown.surfaces) this.pools.layers.release(name);
    for (const detail of LODS) if (grown.levels[detail]) this.levels[detail].geometry.release(grown.levels[detail]);
  }

  /** After a lost context the engine restores meshes itself. */
  private restore(): void {
    const known = new Set<string>();
    for (const held of [...this.plants, ...this.coming]) {
      if (held) for (const piece of this.texturePieces(held, known)) piece.write();
    }
    this.library.recoverPictures();
  }
}
