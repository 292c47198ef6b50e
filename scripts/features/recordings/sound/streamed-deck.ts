import type { Patch } from '../../../engine/audio/patch';
import type { Deck, DeckOptions } from './deck';

/** A long recording. The browser fetches and decodes it as it plays, so it takes little memory however long it is. */
export class StreamedDeck implements Deck {
  /** Some browsers fetch nothing until they are asked to play. Its clock waits for the sound by itself. */
  readonly ready = true;
  private readonly media = document.createElement('audio');
  private readonly source: MediaElementAudioSourceNode;
  private readonly listening = new AbortController();
  private wanted = false;
  private lapped = 0;
  private lastSeconds = 0;

  constructor(private readonly options: DeckOptions) {
    const { context, address, loop, onFault } = options;
    const { signal } = this.listening;
    Object.assign(this.media, { preload: 'auto', loop, src: address });
    this.source = (context as AudioContext).createMediaElementSource(this.media);
    this.media.addEventListener('error', () => onFault(new Error('it is missing, or this browser cannot play it.')), {
      signal,
    });
    // A hidden page has no frames to pause it in.
    context.addEventListener('statechange', () => this.settle(), { signal });
  }

  get length(): number {
    return this.media.duration > 0 ? this.media.duration : Infinity;
  }

  get seconds(): number {
    const { currentTime, ended, loop } = this.media;
    if (loop && currentTime < this.lastSeconds - this.length / 2) this.lapped += this.length;
    this.lastSeconds = currentTime;
    return ended ? this.length : this.lapped + currentTime;
  }

  play(patch: Patch, fromSeconds: number): void {
    this.source.connect(patch.destination);
    this.lastSeconds = fromSeconds % this.length;
    this.lapped = fromSeconds - this.lastSeconds;
    this.media.currentTime = this.lastSeconds;
    this.wanted = true;
    this.settle();
  }

  stop(): void {
    this.wanted = false;
    this.source.disconnect();
    this.settle();
  }

  destroy(): void {
    this.listening.abort();
    this.source.disconnect();
    // This ends the download, and frees what has come.
    this.media.removeAttribute('src');
    this.media.load();
  }

  private settle(): void {
    const { context, onFault } = this.options;
    if (!this.wanted || context.state !== 'running') this.media.pause();
    else this.media.play().catch((error: Error) => error.name === 'AbortError' || onFault(error));
  }
}
