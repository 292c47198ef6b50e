import type { ChunkStream } from './streaming/chunk-stream';

/** Holds something that is drawn from the streamed land, and remakes or drops it when a scene edit changes the streamer. */
export class BuiltOnLand<Built extends { destroy(): void }> {
  private chunks: ChunkStream | null = null;
  private built: Built | null = null;

  constructor(private readonly build: (chunks: ChunkStream) => Built) {}

  get current(): Built | null {
    return this.built;
  }

  on(chunks: ChunkStream | null): Built | null {
    if (chunks !== this.chunks) {
      this.destroy();
      this.chunks = chunks;
      this.built = chunks && this.build(chunks);
    }
    return this.built;
  }

  destroy(): void {
    this.built?.destroy();
    this.built = null;
  }
}
