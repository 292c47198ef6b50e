import type { Patch } from '../../../engine/audio/patch';

/** A recording that is being fetched, or is ready to play. */
export interface Deck {
  readonly ready: boolean;
  /** How far it has got, counting each turn of a loop. Once it has ended, this is its length or more. */
  readonly seconds: number;
  /** Infinite until it is known. */
  readonly length: number;
  play(patch: Patch, fromSeconds: number): void;
  /** It may go on for so long, while it is faded out. */
  stop(afterSeconds: number): void;
  destroy(): void;
}

export interface DeckOptions {
  context: BaseAudioContext;
  address: string;
  loop: boolean;
  onFault(error: Error): void;
}
