import type { Assets } from '../../core/assets';
import { choice } from '../../core/attributes';
import { component, settingsOf } from '../../core/component';
import { landlessGround, type Plot } from '../../core/ground';
import type { Point } from '../../core/math/vector';
import { graphicsOf } from '../../engine/graphics';
import { frameOf } from '../../engine/internals/frame-count';
import { seasonOf } from '../vegetation/sim';
import { HeightmapFeed } from './heightmap-feed';
import { type LandSettings, landAttributes } from './land-attributes';
import { LAND_CONDITIONS } from './land-conditions';
import { takeWorkers, WORKERS } from './land-workers';
import { plotEdits } from './plot-edits';
import { DebugView } from './render/debug-view';
import { Land } from './render/land';
import { plainCloseUps } from './render/plain-close-ups';
import { DEBUG_VIEWS } from './sim/debug-views';
import { ChunkStream, PLAYING_JOBS } from './streaming/chunk-stream';
import { StreamedGround } from './streaming/streamed-ground';

const attributes = {
  ...landAttributes,
  debugView: choice(
    'none',
    DEBUG_VIEWS,
    'Colours the land by what it is made of. `overdraw` darkens with each layer drawn.',
  ),
};

/** News of a tile has all instances chosen again and the shadows redrawn. Tiles come early, so the news can wait. */
const ANNOUNCE_FRAMES = 20;
/** Ground tiles a frame. One is 24 KB, or 40 KB in a scene with ground types. */
const UPLOADS = { playing: 2, revising: 5, loading: 400 };

/** While loading, the page is often too busy to ask for more tiles, so a worker is asked for this many ahead. */
const LOADING_JOBS = 96;

/** Makes the endless land in workers, nearest first, and draws it. Others learn of it through `stage.ground`. */
export class ChunkStreamer extends component('chunkStreamer', attributes) {
  static readonly runsAfter = ['savedGame'];
  static readonly standIns = [{ saveAs: 'seed', perScene: true, attributes: ['seed'] }];
  static readonly conditions = LAND_CONDITIONS;

  private settings!: LandSettings;
  private readonly cores = navigator.hardwareConcurrency;
  private edited = false;
  private ground!: StreamedGround;
  private feed: HeightmapFeed | null = null;
  private plots: readonly Plot[] = [];
  private chunks!: ChunkStream;
  private land!: Land;
  private debug!: DebugView;

  override initialize(): void {
    const { stage } = this;
    this.publishGround();
    this.on('attr', () => {
      this.edited = true;
    });
    this.once('destroy', () => {
      this.feed?.destroy();
      stage.ground = landlessGround(stage);
      stage.chunks = stage.land = null;
      stage.seeds.scene = undefined;
    });
  }

  /** By now the plant registry is published. The ground needs it too, for the shade and the litter under trees. */
  override postInitialize(): void {
    const { stage } = this;
    const { pool, closeUps } = takeWorkers(stage.loading);
    this.chunks = new ChunkStream(
      { land: this.settings, flora: stage.flora },
      this.own(pool),
      stage.quality,
      seasonOf(this.stage),
    );
    this.land = this.own(new Land(graphicsOf(this), this.chunks));
    this.own(plainCloseUps(graphicsOf(this)));
    void closeUps.then((pixels) => this.land.paint(pixels));
    this.debug = this.own(new DebugView(graphicsOf(this)));
    stage.chunks = this.chunks;
    this.own(stage.loading.track(10, () => this.chunks.progress));
    this.own(stage.loading.track(8, () => Number(!this.chunks.libraryAwaited)));
    this.own(stage.loading.track(1, () => Number(this.land.painted)));
    // The workers need not wait for the rest of the scene to be built, but must for a heightmap's tiles.
    this.chunks.paused = this.feed !== null;
    this.stream(stage.requests.placement ?? stage.player.position);
  }

  override follows(attribute: string): boolean {
    return attribute !== 'reach';
  }

  override update(): void {
    const { chunks } = this;
    const { view, flora, quality } = this.stage;
    this.edited ||= this.plots !== this.stage.plots;
    if (this.edited || this.heightmapAsset?.revision !== this.settings.held?.revision) this.publishGround();
    const renewal = this.feed?.follow(this.settings, view.eye, chunks);
    if (renewal === 'land') this.publishGround();
    if (renewal === 'ground') this.stage.ground = new StreamedGround(this.settings, this.stage, this.ground.relief);
    if (this.settings !== chunks.recipe.land || flora !== chunks.recipe.flora)
      chunks.revise({ land: this.settings, flora });
    chunks.reachFor(quality);
    this.stream(view.eye);
  }

  override postUpdate(dt: number): void {
    this.land.update(dt);
    this.debug.show(this.debugView);
  }

  private get heightmapAsset(): Assets['heightmap'] {
    return this.heightmap.file ? this.stage.assets.heightmap : undefined;
  }

  private stream(around: Pick<Point, 'x' | 'z'>): void {
    const { chunks } = this;
    const { loading } = this.stage;
    // Tiles leave a core for the frame and the plants' shapes, unless someone is waiting to see an edit.
    chunks.workers.limit = chunks.revising ? WORKERS : this.cores - 1;
    chunks.jobsPerWorker = loading.finished ? PLAYING_JOBS : LOADING_JOBS;
    const uploads = loading.finished ? (chunks.revising ? UPLOADS.revising : UPLOADS.playing) : UPLOADS.loading;
    const announce = frameOf(this.app) % ANNOUNCE_FRAMES === 0 || (!loading.finished && chunks.progress === 1);
    if (announce) chunks.growFor(seasonOf(this.stage));
    chunks.update(around, uploads, this.land.map.upload, announce);
  }

  private publishGround(): void {
    const { stage } = this;
    this.edited = false;
    stage.seeds.scene = this.seed;
    const loaded = this.heightmapAsset;
    if (loaded?.revision !== this.feed?.held.revision) {
      this.feed?.destroy();
      this.feed = loaded ? new HeightmapFeed(loaded) : null;
    }
    // A copy, because the engine changes a colour in place.
    this.settings = { ...structuredClone(settingsOf(this, landAttributes)), seed: stage.seeds.chosen ?? this.seed };
    if (this.feed) this.settings.held = this.feed.held;
    this.plots = stage.plots;
    if (this.plots.length > 0) {
      const added = plotEdits(this.plots, new StreamedGround(this.settings, stage));
      this.settings = { ...this.settings, edits: [...this.settings.edits, ...added] };
    }
    stage.land = this.settings;
    stage.ground = this.ground = new StreamedGround(this.settings, stage);
  }
}
