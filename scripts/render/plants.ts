import { FILTER_NEAREST, PIXELFORMAT_RGBA32U, Texture } from 'playcanvas';
import type { Detail } from '../flora/forms/form';
import { formOf } from '../flora/plant-form';
import { type PlantLibrary, VERTEX_ROW } from '../flora/plant-library';
import { FarPlantPicker, type PlantLists, pickCasters, pickNearPlants } from '../flora/plant-picker';
import { plantRanges } from '../flora/plant-ranges';
import type { SeasonMix } from '../flora/seasons';
import type { Quality } from '../state/quality';
import type { ChunkStream } from '../world/chunk-stream';
import { Billboards } from './billboards';
import type { Graphics } from './graphics';
import { createHalos, createMeshMaterials, MeshDraw, PlantDraw } from './plant-draws';
import { haloTable, plantKinds, plantTable, woodsTint } from './plant-table';
import { WALK_BEFORE_REDRAW_METRES } from './sun-shadows';
import { createArrayTexture } from './textures';
import { ViewWatch } from './view-watch';

const MOST = { nearBillboards: 8000, farBillboards: 48000, halos: 1500 };

/** Draws the registry's plants: a call for each plant's fine and simple mesh, and two for all the billboards. */
export class Plants {
  private readonly meshes: Partial<Record<Detail, MeshDraw>>[];
  private readonly nearBillboards: PlantDraw;
  private readonly halos: PlantDraw;
  private readonly viewDraws: PlantDraw[];
  private readonly casterDraws: PlantDraw[];
  private readonly far: Billboards;
  private readonly farPicker: FarPlantPicker;
  private readonly textures: Record<string, Texture>;
  private readonly watch: ViewWatch;
  private lists: PlantLists[] = [];
  private farReach = 0;
  private shadowRevision = -1;

  constructor(
    private readonly graphics: Graphics,
    private readonly chunks: ChunkStream,
    readonly library: PlantLibrary,
  ) {
    this.textures = this.createTextures();
    for (const [name, texture] of Object.entries(this.textures)) graphics.setUniform(name, texture);
    const materials = createMeshMaterials();
    this.meshes = library.plants.map(({ levels }) =>
      Object.fromEntries(
        Object.entries(levels).map(([detail, level]) => [
          detail,
          new MeshDraw(graphics, materials, level, detail as Detail),
        ]),
      ),
    );
    this.nearBillboards = new PlantDraw(new Billboards(graphics, MOST.nearBillboards));
    this.halos = new PlantDraw(createHalos(graphics, MOST.halos));
    this.viewDraws = [
      this.nearBillboards,
      this.halos,
      ...this.meshes.flatMap(({ fine, simple }) => [fine ?? [], simple ?? []].flat()),
    ];
    this.casterDraws = this.meshes.flatMap(({ caster }) => caster ?? []);
    this.far = new Billboards(graphics, MOST.farBillboards);
    this.watch = new ViewWatch(graphics, 'plants');
    this.farPicker = new FarPlantPicker(chunks.farPlants, chunks.horizon);
  }

  /** Sets what changes seldom: how far each level reaches, and how the season dresses each plant. */
  dress(quality: Quality, season: SeasonMix): void {
    const { graphics, library } = this;
    const { plants } = this.chunks.recipe.flora;
    const ranges = plants.map((plant) => plantRanges(plant, quality));
    this.lists = plants.map((plant, index) => {
      const { fine, simple, caster } = this.meshes[index];
      return {
        ranges: ranges[index],
        spread: formOf(plant).crown * plant.stretch[1] * 1.25,
        fine: fine?.list,
        simple: simple?.list,
        caster: caster?.list,
        billboard: library.plants[index].billboard && this.nearBillboards.list,
        halo: plant.glow > 0 || plant.spores > 0 ? this.halos.list : undefined,
      };
    });
    this.farReach = Math.max(0, ...ranges.map(({ end, inFarTiles }) => (inFarTiles ? end : 0)));
    const treeEnds = ranges.map(({ end }, index) => (plants[index].placement === 'woodland' ? end : 0));
    graphics.frame.uTreeReach[0] = Math.max(1, ...treeEnds);
    graphics.frame.uWoodsTint.set(woodsTint(plants, season));
    graphics.setUniform('uPlants[0]', plantTable(plants, library, ranges, season));
    graphics.setUniform('uPlantKinds', plantKinds(plants, library));
    graphics.setUniform('uHalos[0]', haloTable(plants));
    this.chunks.horizon.woodsAreBare = library.plants.some(({ bare }) => bare);
    this.watch.forget();
    this.shadowRevision = -1;
  }

  update(): void {
    const { graphics, chunks, lists, watch } = this;
    if (watch.isDue(chunks.plantRevision)) {
      pickNearPlants(chunks.nearPlants, lists, watch.cone, chunks.horizon);
      for (const draw of this.viewDraws) draw.commit();
      const farCount = this.farPicker.pick(watch.cone, this.farReach, this.far.words);
      if (farCount >= 0) this.far.commit(farCount);
    }

    const shadowRevision = graphics.shadowViewRevision + chunks.plantRevision;
    if (shadowRevision !== this.shadowRevision) {
      this.shadowRevision = shadowRevision;
      const reach = graphics.frame.uShadowReach[0] + WALK_BEFORE_REDRAW_METRES;
      pickCasters(chunks.nearPlants, lists, graphics.stage.view.eye, reach, graphics.frame.uKeyDirection);
      for (const draw of this.casterDraws) draw.commit();
      graphics.casterRevision++;
    }
  }

  destroy(): void {
    for (const draw of [...this.viewDraws, ...this.casterDraws, this.far]) draw.destroy();
    for (const [name, texture] of Object.entries(this.textures)) this.graphics.release(name, texture);
    this.graphics.casterRevision++;
  }

  private createTextures(): Record<string, Texture> {
    const { device } = this.graphics;
    const { vertices, surfaces, billboardAlbedo, billboardShape, billboardCorners } = this.library;
    return {
      uPlantVertices: new Texture(device, {
        name: 'plant vertices',
        width: VERTEX_ROW,
        height: vertices.length / 4 / VERTEX_ROW,
        format: PIXELFORMAT_RGBA32U,
        mipmaps: false,
        minFilter: FILTER_NEAREST,
        magFilter: FILTER_NEAREST,
        levels: [vertices],
      }),
      uPlantSurfaces: createArrayTexture(device, 'plant surfaces', surfaces, true),
      uBillboardAlbedo: createArrayTexture(device, 'billboard albedo', billboardAlbedo, false),
      uBillboardShape: createArrayTexture(device, 'billboard shape', billboardShape, false),
      uBillboardCorners: createArrayTexture(device, 'billboard corners', billboardCorners, false),
    };
  }
}
