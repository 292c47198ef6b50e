import type { Detail } from '../flora/forms/form';
import { InstanceList } from '../flora/instance-list';
import { spreadOf } from '../flora/plant-form';
import type { PlantLibrary } from '../flora/plant-library';
import { FarPlantPicker, type PlantLists, pickCasters, pickNearPlants } from '../flora/plant-picker';
import { plantRanges } from '../flora/plant-ranges';
import type { SeasonMix } from '../flora/seasons';
import type { Quality } from '../state/quality';
import type { ChunkStream } from '../world/chunk-stream';
import { LEAST_TREE_REACH_METRES } from '../world/ground-shading';
import type { ViewCone } from '../world/view-cone';
import { Billboards } from './billboards';
import { crownTable, woodsTint } from './crown-colours';
import { GpuLibrary } from './gpu-library';
import type { Graphics } from './graphics';
import { HorizonMap } from './horizon-map';
import { createHalos, type ListedPlants } from './listed-plants';
import { PlantMeshes } from './plant-meshes';
import { haloTable, plantKinds, plantTable } from './plant-table';
import { WALK_BEFORE_REDRAW_METRES } from './sun-shadows';
import { hasTurn } from './turns';
import { ViewWatch } from './view-watch';

const MOST = { nearBillboards: 8000, farBillboards: 48000, halos: 1500 };
/** Of a season's library in one frame. It leaves room in the budget for a sprint. */
const UPLOAD_BYTES = 128 * 1024;

/** Draws the registry's plants: four calls for their meshes, two for the billboards and one for the halos. */
export class Plants {
  private readonly meshes: Partial<Record<Detail, PlantMeshes>> = {};
  private readonly nearBillboards: Billboards;
  private readonly halos: ListedPlants;
  private readonly billboardList = new InstanceList(MOST.nearBillboards);
  private readonly haloList = new InstanceList(MOST.halos);
  private readonly far: Billboards;
  private readonly farPicker: FarPlantPicker;
  private readonly horizonMap: HorizonMap;
  private readonly nearWatch: ViewWatch;
  private readonly farWatch: ViewWatch;
  private readonly shapes: string;
  private shown: GpuLibrary;
  private coming: GpuLibrary | null = null;
  private lists: PlantLists[] = [];
  private farReach = 0;
  private shadowViewRevision = -1;
  private castingRevision = -1;

  constructor(
    private readonly graphics: Graphics,
    private readonly chunks: ChunkStream,
    library: PlantLibrary,
  ) {
    this.shapes = chunks.shapes;
    this.shown = new GpuLibrary(graphics, library);
    this.shown.upload(Number.POSITIVE_INFINITY);
    this.shown.show();
    const builtIn = chunks.recipe.flora.plants.every(({ own }) => !own);
    for (const [detail, level] of this.shown.levels)
      this.meshes[detail] = new PlantMeshes(graphics, detail, level, builtIn);
    this.nearBillboards = new Billboards(graphics, MOST.nearBillboards);
    this.halos = createHalos(graphics, MOST.halos);
    this.far = new Billboards(graphics, MOST.farBillboards);
    this.horizonMap = new HorizonMap(graphics);
    this.nearWatch = new ViewWatch(graphics, 'plants');
    this.farWatch = new ViewWatch(graphics, 'farPlants');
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
    for (const [detail, level] of this.shown.levels) this.meshes[detail]?.reshape(level);
  }

  /** Sets what changes seldom: how far each level reaches, and how the season dresses each plant. */
  dress(quality: Quality, season: SeasonMix): void {
    const { graphics, library } = this;
    const { plants } = this.chunks.recipe.flora;
    const ranges = plants.map((plant) => plantRanges(plant, quality));
    this.lists = plants.map((plant, index) => {
      const { fine, simple, caster } = this.meshes;
      return {
        ranges: ranges[index],
        spread: spreadOf(plant),
        fine: fine?.lists[index],
        simple: simple?.lists[index],
        caster: caster?.lists[index],
        billboard: library.plants[index].billboard && this.billboardList,
        halo: plant.glow > 0 || plant.spores > 0 ? this.haloList : undefined,
      };
    });
    this.farReach = Math.max(0, ...ranges.map(({ end, inFarTiles }) => (inFarTiles ? end : 0)));
    const treeEnds = ranges.map(({ end }, index) => (plants[index].placement === 'woodland' ? end : 0));
    graphics.frame.uTreeReach[0] = Math.max(LEAST_TREE_REACH_METRES, ...treeEnds);
    graphics.frame.uWoodsTint.set(woodsTint(plants, season));
    graphics.setUniform('uPlants[0]', plantTable(plants, library, ranges, season));
    graphics.setUniform('uPlantKinds', plantKinds(plants, library));
    graphics.setUniform('uCrowns[0]', crownTable(plants, library, season));
    graphics.setUniform('uHalos[0]', haloTable(plants, ranges));
  }

  /** Has everything chosen afresh, for another library, registry or quality. A change of season alone needs none. */
  chooseAgain(): void {
    this.chunks.horizon.woodsAreBare = this.library.plants.some(({ bare }) => bare);
    this.nearWatch.forget();
    this.farWatch.forget();
    this.shadowViewRevision = -1;
  }

  update(): void {
    const { graphics, chunks } = this;
    if (this.nearWatch.isDue(chunks.horizon.surveys)) this.chooseNear(this.nearWatch.cone);
    if (this.farWatch.isDue(chunks.horizon.surveys)) this.chooseFar(this.farWatch.cone);
    const hasTime = !graphics.stage.loading.finished || hasTurn(graphics.app, 'shadows');
    const news = hasTime && chunks.plantRevision !== this.castingRevision;
    if (news || graphics.shadowViewRevision !== this.shadowViewRevision) this.chooseCasters();
    this.meshes.fine?.show();
    this.meshes.simple?.show();
    this.meshes.caster?.show();
    this.nearBillboards.show();
    this.far.show();
  }

  destroy(): void {
    for (const draw of [...Object.values(this.meshes), this.nearBillboards, this.halos, this.far]) draw.destroy();
    this.horizonMap.destroy();
    this.shown.destroy();
    this.coming?.destroy();
    this.graphics.casterRevision++;
  }

  private chooseNear(cone: ViewCone): void {
    const { nearPlants, horizon } = this.chunks;
    horizon.follow(cone);
    pickNearPlants(nearPlants, this.lists, cone, horizon);
    this.meshes.fine?.commit();
    this.meshes.simple?.commit();
    this.nearBillboards.take(this.billboardList);
    this.halos.take(this.haloList);
  }

  private chooseFar(cone: ViewCone): void {
    const { horizon } = this.chunks;
    horizon.follow(cone);
    const count = this.farPicker.pick(cone, this.farReach, this.far.words);
    if (count >= 0) this.far.commit(count);
    this.horizonMap.show(horizon);
  }

  private chooseCasters(): void {
    const { graphics, chunks } = this;
    this.shadowViewRevision = graphics.shadowViewRevision;
    this.castingRevision = chunks.plantRevision;
    const reach = graphics.frame.uShadowReach[0] + WALK_BEFORE_REDRAW_METRES;
    pickCasters(chunks.nearPlants, this.lists, graphics.stage.view.eye, reach, graphics.frame.uKeyDirection);
    this.meshes.caster?.commit();
    graphics.casterRevision++;
  }
}
