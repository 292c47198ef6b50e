import type { Detail } from '../flora/forms/form';
import { formOf } from '../flora/plant-form';
import type { PlantLibrary } from '../flora/plant-library';
import { FarPlantPicker, type PlantLists, pickCasters, pickNearPlants } from '../flora/plant-picker';
import { plantRanges } from '../flora/plant-ranges';
import type { SeasonMix } from '../flora/seasons';
import type { Quality } from '../state/quality';
import type { ChunkStream } from '../world/chunk-stream';
import { Billboards } from './billboards';
import { GpuLibrary } from './gpu-library';
import type { Graphics } from './graphics';
import { createHalos, createMeshMaterials, MeshDraw, PlantDraw } from './plant-draws';
import { haloTable, plantKinds, plantTable, woodsTint } from './plant-table';
import { WALK_BEFORE_REDRAW_METRES } from './sun-shadows';
import { ViewWatch } from './view-watch';

const MOST = { nearBillboards: 8000, farBillboards: 48000, halos: 1500 };
/** Of a season's library in one frame. It leaves room in the budget for a sprint. */
const UPLOAD_BYTES = 128 * 1024;

/** Draws the registry's plants: a call for each plant's fine and simple mesh, and two for all the billboards. */
export class Plants {
  private readonly meshes: Partial<Record<Detail, MeshDraw>>[];
  private readonly nearBillboards: PlantDraw;
  private readonly halos: PlantDraw;
  private readonly viewDraws: PlantDraw[];
  private readonly casterDraws: PlantDraw[];
  private readonly far: Billboards;
  private readonly farPicker: FarPlantPicker;
  private readonly watch: ViewWatch;
  private readonly shapes: string;
  private shown: GpuLibrary;
  private coming: GpuLibrary | null = null;
  private lists: PlantLists[] = [];
  private farReach = 0;
  private shadowRevision = -1;

  constructor(
    private readonly graphics: Graphics,
    private readonly chunks: ChunkStream,
    library: PlantLibrary,
  ) {
    this.shapes = chunks.shapes;
    this.shown = new GpuLibrary(graphics, library);
    this.shown.upload(Number.POSITIVE_INFINITY);
    this.shown.show();
    const materials = createMeshMaterials();
    this.meshes = this.shown.meshes.map((levels) =>
      Object.fromEntries(
        [...levels].map(([detail, mesh]) => [detail, new MeshDraw(graphics, materials, mesh, detail)]),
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

  /** The library that is on show. */
  get library(): PlantLibrary {
    return this.shown.library;
  }

  /** Whether these draws suit the plants of `chunks`, in any season. */
  suits(chunks: ChunkStream | null): boolean {
    return chunks === this.chunks && chunks.library !== null && chunks.shapes === this.shapes;
  }

  /** Uploads a little more of `library`, and changes over once it is all up. The plants must then be dressed again. */
  changeTo(library: PlantLibrary): void {
    if (this.coming?.library !== library) {
      this.coming?.destroy();
      this.coming = new GpuLibrary(this.graphics, library);
    }
    if (!this.coming.upload(UPLOAD_BYTES)) return;
    this.shown.destroy();
    this.shown = this.coming;
    this.coming = null;
    this.shown.show();
    for (const [index, levels] of this.shown.meshes.entries()) {
      for (const [detail, mesh] of levels) this.meshes[index][detail]?.reshape(mesh);
    }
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
    graphics.setUniform('uHalos[0]', haloTable(plants, ranges));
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
    this.shown.destroy();
    this.coming?.destroy();
    this.graphics.casterRevision++;
  }
}
