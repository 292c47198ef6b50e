import type { Texture } from 'playcanvas';
import type { CloseUps } from '../world/chunk-jobs';
import type { ChunkStream } from '../world/chunk-stream';
import { CRAGS_SIZE } from '../world/crags';
import { GROUND_DETAIL_SIZE } from '../world/ground-detail';
import { LAND_REACH_METRES } from '../world/land-patches';
import type { Graphics } from './graphics';
import { GroundMap } from './ground-map';
import { GroundPalette } from './ground-palette';
import { DRAW_ORDER } from './material';
import { PatchChooser } from './patch-chooser';
import { PatchDrawable } from './patch-drawable';
import { GROUND_DETAIL_METRES } from './shader-constants';
import { SlicedPass } from './sliced-pass';
import { createPixelTexture } from './textures';
import { hasTurn } from './turns';
import { NEWS_FRAMES, ViewWatch } from './view-watch';

/** Travel alone leaves more than this share of the tiles in place. */
const SETTLED_SHARE = 0.95;
const SHADE_SLICES = 8;
/** A runner gets new tiles all the time. They are far off, or only add detail, so their shade can wait this long. */
const RESHADE_FRAMES = 120;

/** The ground as it is seen: its map on the GPU, its patches, and the long shadows of its hills and woods. */
export class Land {
  readonly map: GroundMap;
  private readonly palette: GroundPalette;
  /** Most of the near land has neither rock nor snow, and is drawn by a much shorter shader. */
  private readonly soft: PatchDrawable;
  private readonly stony: PatchDrawable;
  /** Nor does far stone need the shadow map, the ground's fine tile, or close-up relief. */
  private readonly farStony: PatchDrawable;
  private readonly chooser: PatchChooser;
  private readonly horizonWatch: ViewWatch;
  private readonly shade: SlicedPass;
  private closeUps: Texture[] = [];
  /** At the last survey an edit or a far jump had left tiles to come, so news of them cannot wait. */
  private awaited = false;
  private snowedOn = false;
  private toon = false;
  private shadedRevision = -1;
  private readonly shadedFrom = new Float32Array(3);
  private shadedFrame = 0;
  private slicesOwed = 0;

  constructor(
    private readonly graphics: Graphics,
    private readonly chunks: ChunkStream,
  ) {
    graphics.frame.uLandReach[0] = LAND_REACH_METRES;
    this.palette = new GroundPalette(graphics);
    this.palette.update(chunks.recipe.land);
    this.map = new GroundMap(graphics, chunks);
    this.soft = new PatchDrawable(graphics, { shader: 'land', defines: { SOFT_GROUND: true } }, DRAW_ORDER.land);
    this.stony = new PatchDrawable(graphics, { shader: 'land' }, DRAW_ORDER.land + 1);
    this.farStony = new PatchDrawable(graphics, { shader: 'land', defines: { FAR_GROUND: true } }, DRAW_ORDER.land + 2);
    this.chooser = new PatchChooser(graphics, chunks, 'land', (level, x, z, stony, range) =>
      this.drawableFor(stony, range).add(level, x, z),
    );
    this.horizonWatch = new ViewWatch(graphics, 'horizon');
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
    detail.anisotropy = 2;
    for (const { material } of [this.soft, this.stony]) material.setParameter('uGroundDetail', detail);
    for (const { material } of [this.stony, this.farStony]) material.setParameter('uCrags', crags);
    this.closeUps = [detail, crags];
  }

  get painted(): boolean {
    return this.closeUps.length > 0;
  }

  update(dt: number): void {
    this.palette.update(this.chunks.recipe.land);
    this.map.update(dt);
    this.surveyHorizon();
    this.choosePatches();
    this.reshade();
  }

  destroy(): void {
    this.graphics.share('uLandShade', null);
    for (const part of [this.map, this.soft, this.stony, this.farStony, this.shade, ...this.closeUps]) part.destroy();
  }

  private choosePatches(): void {
    const snowedOn = this.graphics.stage.weather.snowCover > 0;
    if (snowedOn !== this.snowedOn) this.chooser.forget();
    this.snowedOn = snowedOn;
    this.toon = this.graphics.toonLand;
    if (!this.chooser.choose()) return;
    this.soft.finish();
    this.stony.finish();
    this.farStony.finish();
  }

  private drawableFor(stony: boolean, range: number): PatchDrawable {
    if (this.toon || !(stony || this.snowedOn)) return this.soft;
    return range < Math.max(GROUND_DETAIL_METRES, this.graphics.stage.quality.shadowReachMetres)
      ? this.stony
      : this.farStony;
  }

  private surveyHorizon(): void {
    const { chunks, horizonWatch } = this;
    const revision = chunks.groundRevision + chunks.plantRevision;
    if (!horizonWatch.isDue(revision, this.awaited || chunks.revising ? 0 : NEWS_FRAMES)) return;
    chunks.horizon.survey(horizonWatch.cone, revision);
    this.awaited = chunks.revising || chunks.progress < SETTLED_SHARE;
  }

  private reshade(): void {
    const { loading } = this.graphics.stage;
    if (!loading.finished && this.chunks.progress < 1) return;

    const key = this.graphics.frame.uKeyDirection;
    const from = this.shadedFrom;
    const turned = Math.abs(key[0] - from[0]) + Math.abs(key[1] - from[1]) + Math.abs(key[2] - from[2]);
    const { frame } = this.graphics.app;
    const canWait = loading.finished && frame - this.shadedFrame < RESHADE_FRAMES;
    if (turned > 0 || (this.shadedRevision !== this.chunks.groundRevision && !canWait)) {
      from.set(key);
      this.shadedFrame = frame;
      this.shadedRevision = this.chunks.groundRevision;
      this.slicesOwed = SHADE_SLICES;
    }
    // A racing sun needs the bands sooner, or they would show shadows from different hours.
    if (this.slicesOwed <= 0 || (loading.finished && turned < 0.005 && !hasTurn(this.graphics.app, 'upkeep'))) return;
    const slices = loading.finished ? 1 : SHADE_SLICES;
    this.shade.advance(slices);
    this.slicesOwed -= slices;
  }
}
