import type { Quality } from '../../../core/quality';
import type { Graphics } from '../../../engine/graphics';
import { TimeSlice } from '../../../engine/time-slice';
import { SHADOW_SLICE, WALK_BEFORE_REDRAW_METRES } from '../../sky';
import type { ChunkStream } from '../../terrain';
import { CullInvalidation } from '../../terrain';
import type { PaddedFrustum } from '../../terrain/sim';
import { LEAST_TREE_REACH_METRES } from '../../terrain/sim';
import { isOpenBeneath } from '../sim/canopy';
import type { Lod } from '../sim/forms/form';
import { InstanceList } from '../sim/instance-list';
import { cullCasters, cullNearPlants, FarPlantCuller, type PlantLists } from '../sim/plant-culling';
import { spreadOf } from '../sim/plant-form';
import type { PlantLibrary } from '../sim/plant-library';
import { plantRanges } from '../sim/plant-ranges';
import type { SeasonMix } from '../sim/seasons';
import { crownTable, woodsTint } from './crown-colours';
import { GpuLibrary } from './gpu-library';
import { HorizonMap } from './horizon-map';
import { Impostors } from './impostors';
import { createHalos, type ListedPlants } from './listed-plants';
import { PlantMeshes } from './plant-meshes';
import { haloTable, plantKinds, plantTable } from './plant-table';

export const NEAR_PLANT_SLICE = new TimeSlice(3);
export const FAR_PLANT_SLICE = new TimeSlice(5);
const MOST = { nearImpostors: 8000, farImpostors: 48000, halos: 1500 };
/** Of a season's library in one frame. It leaves room in the budget for a sprint. */
const UPLOAD_BYTES = 128 * 1024;

/** Draws the registry's plants: four calls for their meshes, two for the impostors and one for the halos. */
export class Plants {
  private readonly meshes: Partial<Record<Lod, PlantMeshes>> = {};
  private readonly nearImpostors: Impostors;
  private readonly halos: ListedPlants;
  private readonly impostorList = new InstanceList(MOST.nearImpostors);
  private readonly haloList = new InstanceList(MOST.halos);
  private readonly far: Impostors;
  private readonly farCuller: FarPlantCuller;
  private readonly horizonMap: HorizonMap;
  private readonly nearInvalidation: CullInvalidation;
  private readonly farInvalidation: CullInvalidation;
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
    this.nearImpostors = new Impostors(graphics, MOST.nearImpostors);
    this.halos = createHalos(graphics, MOST.halos);
    this.far = new Impostors(graphics, MOST.farImpostors);
    this.horizonMap = new HorizonMap(graphics);
    this.nearInvalidation = new CullInvalidation(graphics, NEAR_PLANT_SLICE);
    this.farInvalidation = new CullInvalidation(graphics, FAR_PLANT_SLICE);
    this.farCuller = new FarPlantCuller(chunks.farPlants, chunks.horizon);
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
      const { lod0, lod1, caster } = this.meshes;
      return {
        ranges: ranges[index],
        spread: spreadOf(plant),
        lod0: lod0?.lists[index],
        lod1: lod1?.lists[index],
        caster: caster?.lists[index],
        impostor: library.plants[index].impostor && this.impostorList,
        halo: plant.glow > 0 || plant.spores > 0 ? this.haloList : undefined,
      };
    });
    this.farReach = Math.max(0, ...ranges.map(({ end, inFarTiles }) => (inFarTiles ? end : 0)));
    const treeEnds = ranges.map(({ end }, index) => (plants[index].placement === 'woodland' ? end : 0));
    graphics.frame.uTreeReach[0] = Math.max(LEAST_TREE_REACH_METRES, ...treeEnds);
    graphics.frame.uWoodsTint.set(woodsTint(plants, season));
    graphics.setUniform('uPlants[0]', plantTable(plants, library, ranges, season));
    graphics.setUniform('uPlantKinds[0]', plantKinds(plants, library));
    graphics.setUniform('uCrowns[0]', crownTable(plants, library, season));
    graphics.setUniform('uHalos[0]', haloTable(plants, ranges));
  }

  /** Has everything culled afresh, for another library, registry or quality. A change of season alone needs none. */
  invalidate(): void {
    this.chunks.horizon.woodsAreBare =
      this.library.plants.some(({ bare }) => bare) || isOpenBeneath(this.chunks.recipe.flora.plants);
    this.nearInvalidation.forget();
    this.farInvalidation.forget();
    this.shadowViewRevision = -1;
  }

  update(): void {
    const { graphics, chunks } = this;
    if (this.nearInvalidation.isDue(chunks.horizon.surveys)) this.cullNear(this.nearInvalidation.frustum);
    if (this.farInvalidation.isDue(chunks.horizon.surveys)) this.cullFar(this.farInvalidation.frustum);
    const hasTime = !graphics.stage.loading.finished || SHADOW_SLICE.isDue(graphics.app);
    const news = hasTime && chunks.plantRevision !== this.castingRevision;
    if (news || graphics.shadowViewRevision !== this.shadowViewRevision) this.cullCasters();
    this.meshes.lod0?.show();
    this.meshes.lod1?.show();
    this.meshes.caster?.show();
    this.nearImpostors.show();
    this.far.show();
  }

  destroy(): void {
    for (const draw of [...Object.values(this.meshes), this.nearImpostors, this.halos, this.far]) draw.destroy();
    this.horizonMap.destroy();
    this.shown.destroy();
    this.coming?.destroy();
    this.graphics.casterRevision++;
  }

  private cullNear(frustum: PaddedFrustum): void {
    const { nearPlants, horizon } = this.chunks;
    horizon.follow(frustum);
    cullNearPlants(nearPlants, this.lists, frustum, horizon);
    this.meshes.lod0?.commit();
    this.meshes.lod1?.commit();
    this.nearImpostors.take(this.impostorList);
    this.halos.take(this.haloList);
  }

  private cullFar(frustum: PaddedFrustum): void {
    const { horizon } = this.chunks;
    horizon.follow(frustum);
    const count = this.farCuller.pick(frustum, this.farReach, this.far.words);
    if (count >= 0) this.far.commit(count);
    this.horizonMap.show(horizon);
  }

  private cullCasters(): void {
    const { graphics, chunks } = this;
    this.shadowViewRevision = graphics.shadowViewRevision;
    this.castingRevision = chunks.plantRevision;
    const reach = graphics.frame.uShadowReach[0] + WALK_BEFORE_REDRAW_METRES;
    cullCasters(chunks.nearPlants, this.lists, graphics.stage.view.eye, reach, graphics.frame.uKeyDirection);
    this.meshes.caster?.commit();
    graphics.casterRevision++;
  }
}
