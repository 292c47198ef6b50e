import type { Patch } from '../../../engine/audio/patch';
import type { Deck, DeckOptions } from './deck';

/** By its address, each recording that some deck still holds. */
const decoded = new Map<string, WeakRef<Promise<AudioBuffer>>>();

async function decode({ context, address }: DeckOptions): Promise<AudioBuffer> {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`the host answered ${response.status}.`);
  return context.decodeAudioData(await response.arrayBuffer());
}

/** A short recording, held whole, so that it loops with no gap. */
export class DecodedDeck implements Deck {
  private readonly decoding: Promise<AudioBuffer>;
  private buffer?: AudioBuffer;
  private source?: AudioBufferSourceNode;
  private from = 0;
  private startSeconds = 0;

  constructor(private readonly options: DeckOptions) {
    this.decoding = decoded.get(options.address)?.deref() ?? decode(options);
    decoded.set(options.address, new WeakRef(this.decoding));
    this.decoding.then(
      (buffer) => {
        this.buffer = buffer;
      },
      (error) => {
        decoded.delete(options.address);
        options.onFault(error);
      },
    );
  }

  get ready(): boolean {
    return this.buffer !== undefined;
  }

  get length(): number {
    return this.buffer?.duration ?? Infinity;
  }

  get seconds(): number {
    return this.from + Math.max(0, this.options.context.currentTime - this.startSeconds);
  }

  play(patch: Patch, fromSeconds: number): void {
    const { context, loop } = this.options;
    this.source = Object.assign(patch.keep(context.createBufferSource()), { buffer: this.buffer, loop });
    this.source.connect(patch.destination);
    this.source.start(patch.startSeconds, fromSeconds % this.length);
    this.from = fromSeconds;
    this.startSeconds = patch.startSeconds;
  }

  stop(afterSeconds: number): void {
    this.source?.stop(this.options.context.currentTime + afterSeconds);
    this.source = undefined;
  }

  destroy(): void {}
}
