import { Texture } from 'playcanvas';
import type { Graphics } from '../../../engine/graphics';
import { frameOf } from '../../../engine/internals/frame-count';
import { RENDER_QUEUE } from '../../../engine/material';
import { SlicedPass } from '../../../engine/sliced-pass';
import { createPixelTexture } from '../../../engine/textures';
import { TimeSlice, UPKEEP } from '../../../engine/time-slice';
import { CRAGS_SIZE } from '../sim/crags';
import { FLOOR_SIZE } from '../sim/floor-tile';
import { GRAVEL_SIZE, paintGravel } from '../sim/gravel-tile';
import { GROUND_DETAIL_SIZE } from '../sim/ground-detail';
import { GROUND_LIMITS } from '../sim/ground-limits';
import { GROUND, GROUND_SHADERS, groundShaderFor } from '../sim/ground-shading';
import type { QuarterVisitor } from '../sim/land-patches';
import { isFarLand } from '../sim/land-reach';
import { ONE_SQUARE, visitShoreSquares } from '../sim/shore-squares';
import type { CloseUps } from '../streaming/chunk-jobs';
import type { ChunkStream } from '../streaming/chunk-stream';
import { Clipmap } from './clipmap';
import { CullInvalidation, PATIENCE_FRAMES } from './cull-invalidation';
import { FarLand } from './far-land';
import { GroundPalette } from './ground-palette';
import { MountainFaces } from './mountain-faces';
import { PatchCuller } from './patch-culler';
import { PatchDrawable } from './patch-drawable';

const { NEAR, HAS_TURF, HAS_SHORE, HAS_SNOW, HAS_WOODS } = GROUND;

/** The horizon leads the round, since all else is culled by it. */
export const HORIZON_SLICE = new TimeSlice(0);
export const LAND_SLICE = new TimeSlice(1);
/** Land is dear to shade, so it comes after the grass and the plants that stand before it. */
const DRAW_ORDER = RENDER_QUEUE.opaque + 40;
/** A shore that is nearer than this is drawn square by square. None of it has begun to morph. */
const SQUARED_SHORE_METRES = 3;
/** Travel alone leaves more than this share of the tiles in place. */
const SETTLED_SHARE = 0.95;
const SHADE_SLICES = 8;
/** A runner gets new tiles all the time. They are far off, or only add detail, so their shade can wait this long. */
const RESHADE_FRAMES = 120;

/** The ground as it is seen: its map on the GPU, its patches, and the long shadows of its hills and woods. */
export class Land {
  readonly map: Clipmap;
  private readonly palette: GroundPalette;
  private readonly faces: MountainFaces;
  /** By their places in `GROUND_SHADERS`. */
  private readonly drawables = new Map<number, PatchDrawable>();
  private readonly culler: PatchCuller;
  private readonly horizonInvalidation: CullInvalidation;
  private readonly shade: SlicedPass;
  private readonly far: FarLand | null;
  private gravel: Texture | null = null;
  private closeUps: Record<string, Texture> = {};
  /** At the last survey an edit or a far jump had left tiles to come, so news of them cannot wait. */
  private awaited = false;
  private snowedOn = false;
  private treeReach = 0;
  private toon: boolean;
  private shadedRevision = -1;
  private readonly shadedFrom = new Float32Array(3);
  private shadedFrame = 0;
  private slicesOwed = 0;

  constructor(
    private readonly graphics: Graphics,
    private readonly chunks: ChunkStream,
  ) {
    graphics.frame.uLandReach[0] = chunks.reachMetres;
    graphics.frame.uCoarsestLevel[0] = chunks.ground.length - 1;
    this.far = isFarLand(chunks.ground.length) ? new FarLand(graphics, chunks) : null;
    this.palette = new GroundPalette(graphics);
    this.palette.update(chunks.recipe.land);
    this.palette.strew(chunks.recipe.flora);
    this.faces = new MountainFaces(graphics, chunks);
    this.map = new Clipmap(graphics, chunks);
    this.toon = graphics.toonLand;
    // Each that play may come to is made now, so that it is linked behind the loading screen.
    for (const needs of GROUND_SHADERS) this.drawableFor(needs);
    this.culler = new PatchCuller(graphics, chunks, LAND_SLICE, this.addQuarter);
    this.horizonInvalidation = new CullInvalidation(graphics, HORIZON_SLICE);
    this.shade = new SlicedPass(graphics, {
      shader: 'land-shade',
      width: 512,
      height: 512,
      slices: SHADE_SLICES,
      repeats: 'both',
    });
    graphics.share('uLandShade', this.shade.texture);
  }

  paint(pixels: CloseUps): void {
    const { device } = this.graphics;
    const detail = createPixelTexture(device, 'ground detail', GROUND_DETAIL_SIZE, pixels.detail);
    const crags = createPixelTexture(device, 'crags', CRAGS_SIZE, pixels.crags);
    const floor = new Texture(device, { name: 'floor', width: FLOOR_SIZE, height: FLOOR_SIZE, levels: pixels.floor });
    for (const texture of [detail, crags, floor]) texture.anisotropy = 2;
    this.closeUps = { uGroundDetail: detail, uCrags: crags, uFloor: floor };
    for (const [name, texture] of Object.entries(this.closeUps)) this.graphics.setUniform(name, texture);
  }

  get painted(): boolean {
    return 'uCrags' in this.closeUps && !this.faces.awaited;
  }

  update(dt: number): void {
    this.palette.update(this.chunks.recipe.land);
    this.palette.strew(this.chunks.recipe.flora);
    this.faces.update();
    if (!this.gravel && this.graphics.has('RIVERS')) this.layGravel();
    this.map.update(dt);
    this.surveyHorizon();
    this.cullPatches();
    this.reshade();
    this.far?.update();
  }

  destroy(): void {
    this.far?.destroy();
    this.graphics.share('uLandShade', null);
    if (this.gravel) this.graphics.release('uGravel', this.gravel);
    for (const [name, texture] of Object.entries(this.closeUps)) this.graphics.release(name, texture);
    for (const part of [this.palette, this.faces, this.map, ...this.drawables.values(), this.shade]) part.destroy();
  }

  private layGravel(): void {
    this.gravel = createPixelTexture(this.graphics.device, 'gravel', GRAVEL_SIZE, paintGravel());
    this.gravel.anisotropy = 2;
    this.graphics.setUniform('uGravel', this.gravel);
  }

  private cullPatches(): void {
    const snowedOn = this.graphics.stage.weather.snowCover > GROUND_LIMITS.UNSEEN_SNOW;
    const treeReach = this.graphics.frame.uTreeReach[0];
    if (snowedOn !== this.snowedOn || treeReach < this.treeReach) this.culler.forget();
    this.treeReach = treeReach;
    this.snowedOn = snowedOn;
    this.toon = this.graphics.toonLand;
    if (!this.culler.cull()) return;
    for (const drawable of this.drawables.values()) drawable.finish();
  }

  private readonly addQuarter: QuarterVisitor = (level, x, z, materials, nearest, farthest) => {
    const { ground, recipe } = this.chunks;
    const byWater = level === 0 && nearest < SQUARED_SHORE_METRES && materials & HAS_TURF && materials & HAS_SHORE;
    if (byWater && !this.toon) visitShoreSquares(ground[0], recipe.land.levels, x, z, materials, this.addSquare);
    else this.drawableFor(this.needsOf(materials, nearest, farthest)).add(level, x, z);
  };

  private readonly addSquare = (x: number, z: number, materials: number): void =>
    this.drawableFor(this.needsOf(materials, 0, 0)).add(ONE_SQUARE, x, z);

  private needsOf(materials: number, nearest: number, farthest: number): number {
    const { frame, stage } = this.graphics;
    const needs = this.snowedOn && materials & HAS_TURF ? materials | HAS_SNOW : materials;
    if (nearest < Math.max(GROUND_LIMITS.GROUND_DETAIL_METRES, stage.quality.shadowReachMetres)) return needs | NEAR;
    return farthest > GROUND_LIMITS.FAR_WOODS_START * frame.uTreeReach[0] ? needs | HAS_WOODS : needs;
  }

  private drawableFor(needs: number): PatchDrawable {
    // Toon land is all flat colours.
    const index = groundShaderFor(this.toon ? (needs & NEAR) | HAS_TURF | HAS_SHORE : needs);
    return this.drawables.get(index) ?? this.addDrawable(index);
  }

  private addDrawable(index: number): PatchDrawable {
    const has = Object.entries(GROUND).map(([name, bit]) => [name, (GROUND_SHADERS[index] & bit) !== 0]);
    // Near land hides far land, so it goes first.
    const order = DRAW_ORDER + Number((GROUND_SHADERS[index] & NEAR) === 0);
    const drawable = new PatchDrawable(this.graphics, { shader: 'land', defines: Object.fromEntries(has) }, order);
    this.drawables.set(index, drawable);
    return drawable;
  }

  private surveyHorizon(): void {
    const { chunks, horizonInvalidation } = this;
    const revision = chunks.groundRevision + chunks.plantRevision;
    if (!horizonInvalidation.isDue(revision, this.awaited || chunks.revising ? 0 : PATIENCE_FRAMES)) return;
    chunks.horizon.survey(horizonInvalidation.frustum, revision);
    this.awaited = chunks.revising || chunks.progress < SETTLED_SHARE;
  }

  private reshade(): void {
    const { loading } = this.graphics.stage;
    if (!loading.finished && this.chunks.progress < 1) return;

    const key = this.graphics.frame.uKeyDirection;
    const from = this.shadedFrom;
    const turned = Math.abs(key[0] - from[0]) + Math.abs(key[1] - from[1]) + Math.abs(key[2] - from[2]);
    const frame = frameOf(this.graphics.app);
    const canWait = loading.finished && frame - this.shadedFrame < RESHADE_FRAMES;
    if (turned > 0 || (this.shadedRevision !== this.chunks.groundRevision && !canWait)) {
      from.set(key);
      this.shadedFrame = frame;
      this.shadedRevision = this.chunks.groundRevision;
      this.slicesOwed = SHADE_SLICES;
    }
    // A racing sun needs the bands sooner, or they would show shadows from different hours.
    if (this.slicesOwed <= 0 || (loading.finished && turned < 0.005 && !UPKEEP.isDue(this.graphics.app))) return;
    const slices = loading.finished ? 1 : SHADE_SLICES;
    this.shade.advance(slices);
    this.slicesOwed -= slices;
  }
}
