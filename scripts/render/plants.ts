import { FILTER_NEAREST, PIXELFORMAT_RGBA32U, Texture } from 'playcanvas';
import { FORMS } from '../flora/forms';
import type { Plant } from '../flora/plant-attributes';
import { type PlantLibrary, VERTEX_ROW } from '../flora/plant-library';
import { FarPlantPicker, type PlantLists, pickCasters, pickNearPlants } from '../flora/plant-picker';
import { plantRanges } from '../flora/plant-ranges';
import type { SeasonMix } from '../flora/seasons';
import type { Quality } from '../state/quality';
import type { ChunkStream } from '../world/chunk-stream';
import type { InstancedDrawable } from './drawable';
import type { Graphics } from './graphics';
import { DRAW_ORDER } from './material';
import { createBillboardDrawable, createMeshDraw, PlantDraw } from './plant-draws';
import { plantTable } from './plant-table';
import { WALK_BEFORE_REDRAW_METRES } from './sun-shadows';
import { createArrayTexture } from './textures';

const MOST_INSTANCES = { fine: 1500, simple: 3000, caster: 2000, nearBillboards: 8000, farBillboards: 48000 };
const LEVEL_ORDER = { fine: DRAW_ORDER.nearPlants, simple: DRAW_ORDER.farPlants, caster: 'caster' } as const;

interface DrawnPlant extends PlantLists {
  fineDistances?: Float32Array;
  simpleDistances?: Float32Array;
}

/** Draws the registry's plants: a call for each plant's fine and simple mesh, and two for all the billboards. */
export class Plants {
  private readonly registry: readonly Plant[];
  private readonly drawn: DrawnPlant[];
  private readonly viewDraws: PlantDraw[] = [];
  private readonly casterDraws: PlantDraw[] = [];
  private readonly far: InstancedDrawable;
  private readonly farPicker: FarPlantPicker;
  private readonly textures: Record<string, Texture>;
  private farReach = 0;
  private viewRevision = -1;
  private shadowRevision = -1;

  constructor(
    private readonly graphics: Graphics,
    private readonly chunks: ChunkStream,
    private readonly library: PlantLibrary,
  ) {
    this.registry = chunks.recipe.flora.plants;
    this.textures = this.createTextures();
    for (const [name, texture] of Object.entries(this.textures)) graphics.setUniform(name, texture);
    const nearBillboards = new PlantDraw(createBillboardDrawable(graphics, MOST_INSTANCES.nearBillboards));
    this.viewDraws.push(nearBillboards);
    this.far = createBillboardDrawable(graphics, MOST_INSTANCES.farBillboards);
    this.farPicker = new FarPlantPicker(chunks.farPlants, chunks.horizon);

    this.drawn = this.registry.map((plant, index) => {
      const { levels, billboard } = library.plants[index];
      const spread = FORMS[plant.form].crown * plant.stretch[1] * 1.25;
      const drawn: DrawnPlant = { ranges: plantRanges(plant), spread, billboard: billboard && nearBillboards.list };
      for (const detail of ['fine', 'simple', 'caster'] as const) {
        const level = levels[detail];
        if (!level) continue;
        const { draw, distances } = createMeshDraw(graphics, level, LEVEL_ORDER[detail], MOST_INSTANCES[detail]);
        (detail === 'caster' ? this.casterDraws : this.viewDraws).push(draw);
        drawn[detail] = draw.list;
        if (detail !== 'caster') drawn[`${detail}Distances`] = distances;
      }
      return drawn;
    });
  }

  /** Sets what changes seldom: how far each level reaches, and how the season dresses each plant. */
  dress(quality: Quality, season: SeasonMix): void {
    const ranges = this.registry.map((plant) => plantRanges(plant, quality));
    for (const [index, drawn] of this.drawn.entries()) {
      const { detail, mesh } = ranges[index];
      drawn.ranges = ranges[index];
      drawn.fineDistances?.set([0, detail]);
      drawn.simpleDistances?.set([detail, mesh]);
    }
    this.farReach = Math.max(0, ...ranges.map(({ end, inFarTiles }) => (inFarTiles ? end : 0)));
    const treeEnds = ranges.map(({ end }, index) => (this.registry[index].placement === 'woodland' ? end : 0));
    this.graphics.frame.uTreeReach[0] = Math.max(1, ...treeEnds);
    this.graphics.setUniform('uPlants[0]', plantTable(this.registry, this.library, ranges, season));
    this.viewRevision = -1;
    this.shadowRevision = -1;
  }

  update(): void {
    const { graphics, chunks, drawn } = this;
    const viewRevision = graphics.viewRevision() + chunks.nearPlants.revision + chunks.farPlants.revision;
    if (viewRevision !== this.viewRevision) {
      this.viewRevision = viewRevision;
      pickNearPlants(chunks.nearPlants, drawn, graphics.cone, chunks.horizon);
      for (const draw of this.viewDraws) draw.commit();
      const farCount = this.farPicker.pick(graphics.cone, this.farReach, this.far.words);
      if (farCount >= 0) this.far.commit(farCount);
    }

    const shadowRevision = graphics.shadowViewRevision + chunks.nearPlants.revision;
    if (shadowRevision !== this.shadowRevision) {
      this.shadowRevision = shadowRevision;
      const reach = graphics.frame.uShadowReach[0] + WALK_BEFORE_REDRAW_METRES;
      pickCasters(chunks.nearPlants, drawn, graphics.stage.view.eye, reach, graphics.frame.uKeyDirection);
      for (const draw of this.casterDraws) draw.commit();
      graphics.casterRevision++;
    }
  }

  destroy(): void {
    for (const { drawable } of [...this.viewDraws, ...this.casterDraws]) drawable.destroy();
    this.far.destroy();
    for (const [name, texture] of Object.entries(this.textures)) this.graphics.release(name, texture);
    this.graphics.casterRevision++;
  }

  private createTextures(): Record<string, Texture> {
    const { device } = this.graphics;
    const { vertices, surfaces, billboardAlbedo, billboardShape } = this.library;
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
    };
  }
}
