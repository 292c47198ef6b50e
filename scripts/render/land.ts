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
import { PatchDrawable } from './patch-drawable';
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
  private readonly surface: PatchDrawable;
  private readonly horizonWatch: ViewWatch;
  private readonly shade: SlicedPass;
  private closeUps: Texture[] = [];
  /** At the last survey an edit or a far jump had left tiles to come, so news of them cannot wait. */
  private awaited = false;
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
    this.surface = new PatchDrawable(graphics, chunks, { shader: 'land' }, DRAW_ORDER.land, 'land');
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
    this.surface.material.setParameter('uGroundDetail', detail);
    this.surface.material.setParameter('uCrags', crags);
    this.closeUps = [detail, crags];
  }

  get painted(): boolean {
    return this.closeUps.length > 0;
  }

  update(dt: number): void {
    this.palette.update(this.chunks.recipe.land);
    this.map.update(dt);
    this.surveyHorizon();
    this.surface.update();
    this.reshade();
  }

  destroy(): void {
    this.graphics.share('uLandShade', null);
    for (const part of [this.map, this.surface, this.shade, ...this.closeUps]) part.destroy();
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
