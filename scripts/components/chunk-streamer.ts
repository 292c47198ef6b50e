import { graphicsOf } from '../render/graphics';
import { Land } from '../render/land';
import { FLAT_GROUND } from '../state/ground';
import { ChunkStream } from '../world/chunk-stream';
import { type LandSettings, landAttributes } from '../world/land-attributes';
import { StreamedGround } from '../world/streamed-ground';
import { WorkerPool } from '../world/worker-pool';
import { component, settingsOf } from './component';

const WORKERS = 2;
/** A ground tile is 24 KB. */
const UPLOADS_A_FRAME = 2;
const UPLOADS_WHILE_LOADING = 400;

/** Makes the endless land in workers, nearest first, and draws it. Others learn of it through `stage.ground`. */
export class ChunkStreamer extends component('chunkStreamer', landAttributes) {
  private settings!: LandSettings;
  private chunks!: ChunkStream;
  private land!: Land;

  override initialize(): void {
    const { stage } = this;
    this.settings = { ...settingsOf(this, landAttributes), seed: stage.launch.seed ?? this.seed };
    stage.ground = new StreamedGround(this.settings, stage);
    this.once('destroy', () => {
      stage.ground = FLAT_GROUND;
      stage.chunks = null;
    });
  }

  /** By now the plant registry is published. The ground needs it too, for the shade and the litter under trees. */
  override postInitialize(): void {
    const { stage } = this;
    const workers = this.own(new WorkerPool(Array.from({ length: WORKERS }, () => this.startWorker())));
    this.chunks = new ChunkStream({ land: this.settings, flora: stage.flora }, workers, stage.quality);
    this.land = this.own(new Land(graphicsOf(this), this.chunks));
    stage.chunks = this.chunks;
    stage.loading.track(10, () => this.chunks.progress);
    stage.loading.track(1, () => Number(this.land.painted));
  }

  override update(): void {
    const { view, loading } = this.stage;
    this.chunks.update(
      view.eye.x,
      view.eye.z,
      loading.finished ? UPLOADS_A_FRAME : UPLOADS_WHILE_LOADING,
      this.land.map.upload,
    );
    this.chunks.horizon.follow(view.eye, this.chunks.groundRevision);
  }

  override postUpdate(): void {
    this.land.update();
  }

  private startWorker(): Worker {
    const worker = new Worker(new URL('chunk-worker.js', document.baseURI), { type: 'module' });
    worker.onerror = (event): void => {
      event.preventDefault();
      const cause = event.message || 'chunk-worker.js could not be loaded';
      this.stage.loading.fail(new Error(`The worker that makes the land failed: ${cause}`));
    };
    return worker;
  }
}
