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
import { hasLevel, LODS, picturedVariants } from '../sim/grow-plant';
import { InstanceList } from '../sim/instance-list';
import { cullCasters, cullNearPlants, FarPlantCuller, type PlantLists } from '../sim/plant-culling';
import { spreadOf } from '../sim/plant-form';
import { plantRanges } from '../sim/plant-ranges';
import { ROOM_FOR_GAPS } from '../sim/plants-in-reach';
import { turnsInAutumn } from '../sim/regions/region-ground';
import type { SeasonMix } from '../sim/seasons';
import { crownTable, woodsTint } from './crown-colours';
import { GpuLibrary } from './gpu-library';
import { HorizonMap } from './horizon-map';
import { Impostors } from './impostors';
import { createHalos, type ListedPlants } from './listed-plants';
import { PlantMeshes } from './plant-meshes';
import { PlantTable } from './plant-table';

export const NEAR_PLANT_SLICE = new TimeSlice(3);
export const FAR_PLANT_SLICE = new TimeSlice(5);
const MOST = { nearImpostors: 8000, farImpostors: 48000, halos: 1500 };
/** Of new plants in one frame. It leaves room in the budget for a sprint. */
const UPLOAD_BYTES = 128 * 1024;
/** From the start there is room for all of the registry, or else for this many times what is in reach. */
const MOST_SPARE = 2;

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
  readonly held: GpuLibrary;
  private readonly table: PlantTable;
  private lists: PlantLists[] = [];
  private farReach = 0;
  private shadowViewRevision = -1;
  private castingRevision = -1;

  constructor(
    private readonly graphics: Graphics,
    private readonly chunks: ChunkStream,
  ) {
    const { library, recipe } = chunks;
    const { plants, regions } = recipe.flora;
    const inReach = picturedVariants(plants.filter((_, index) => library.plants[index]));
    const streamed = regions.length > 0;
    const spare = streamed ? ROOM_FOR_GAPS * Math.min(MOST_SPARE, (picturedVariants(plants) + 1) / (inReach + 1)) : 1;
    // Many regions' pictures would take a third of the heap.
    this.held = new GpuLibrary(graphics, library, spare, !streamed);
    this.table = new PlantTable(graphics, plants.length);
    const builtIn = plants.every(({ own }) => !own);
    for (const detail of LODS) {
      const kinds = plants.filter((plant) => hasLevel(plant, detail)).length;
      if (kinds > 0) this.meshes[detail] = new PlantMeshes(graphics, detail, this.held.levels[detail], kinds, builtIn);
    }
    this.nearImpostors = new Impostors(graphics, MOST.nearImpostors);
    this.halos = createHalos(graphics, MOST.halos);
    this.far = new Impostors(graphics, MOST.farImpostors);
    this.horizonMap = new HorizonMap(graphics);
    this.nearInvalidation = new CullInvalidation(graphics, NEAR_PLANT_SLICE);
    this.farInvalidation = new CullInvalidation(graphics, FAR_PLANT_SLICE);
    this.farCuller = new FarPlantCuller(chunks.farPlants, chunks.horizon);
  }

  /** Whether these draws suit the plants of `chunks`, in any season. */
  suits(chunks: ChunkStream | null): boolean {
    return chunks === this.chunks && chunks.library === this.held.library;
  }

  /** Uploads a little more of any new plants. When `held.revision` has risen, they must be dressed again. */
  takeIn(): void {
    if (!this.graphics.stage.loading.finished) this.held.upload(Number.POSITIVE_INFINITY);
    // Those frames have lists of their own to upload.
    else if (!this.nearInvalidation.mayBeDue && !this.farInvalidation.mayBeDue) this.held.upload(UPLOAD_BYTES);
  }

  /** Sets what changes seldom: how far each level reaches, and how the season dresses each plant. */
  dress(quality: Quality, season: SeasonMix): void {
    const { graphics } = this;
    const { plants, regions } = this.chunks.recipe.flora;
    const held = this.held.plants;
    for (const level of Object.values(this.meshes)) level.enrol(held);
    const ranges = plants.map((plant) => plantRanges(plant, quality));
    this.lists = plants.map((plant, index) => {
      const { lod0, lod1, caster } = this.meshes;
      return {
        ranges: ranges[index],
        spread: spreadOf(plant),
        lod0: lod0?.listOf(index),
        lod1: lod1?.listOf(index),
        caster: caster?.listOf(index),
        impostor: held[index]?.grown.impostor && this.impostorList,
        halo: held[index] && (plant.glow > 0 || plant.spores > 0) ? this.haloList : undefined,
      };
    });
    this.farReach = Math.max(0, ...ranges.map(({ end, inFarTiles }) => (inFarTiles ? end : 0)));
    const treeEnds = ranges.map(({ end }, index) => (plants[index].placement === 'woodland' ? end : 0));
    graphics.frame.uTreeReach[0] = Math.max(LEAST_TREE_REACH_METRES, ...treeEnds);
    // Regions say for themselves how much of their woods is evergreen.
    graphics.frame.uWoodsTint.set(woodsTint(regions.length > 0 ? plants.filter(turnsInAutumn) : plants, season));
    this.table.write(plants, held, ranges, season);
    graphics.setUniform(
      'uCrowns[0]',
      crownTable(
        plants,
        held.map((one) => one?.grown),
        season,
      ),
    );
  }

  /** Has everything culled afresh, for other plants, or another registry or quality. A change of season alone needs none. */
  invalidate(): void {
    const held = this.held.plants;
    const inReach = this.chunks.recipe.flora.plants.filter((_, index) => held[index]);
    this.chunks.horizon.woodsAreBare = held.some((one) => one?.grown.bare) || isOpenBeneath(inReach);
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
    this.table.destroy();
    this.held.destroy();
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
