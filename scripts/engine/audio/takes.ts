import type { Random } from '../../core/math/random';
import { Patch, RING_SECONDS } from './patch';
import { SAMPLE_RATE } from './textures';

const COUNT = 12;
const LONGEST_SECONDS = 0.8;

/**
 * Playings of a short sound, rendered ahead of time. One that comes several times a second is then a single source,
 * instead of a score of nodes to wire in the frame and to run on the audio thread.
 */
export class Takes {
  /** Until then there are none. It never rejects. */
  readonly recorded: Promise<void>;
  /** The one that has rested longest is first. */
  private buffers: AudioBuffer[] = [];

  constructor(
    private readonly random: Random,
    sound: (patch: Patch) => void,
  ) {
    this.recorded = this.record(sound).catch((error) => console.warn(`A sound could not be rendered ahead. ${error}`));
  }

  /** Any but the half that were heard last. */
  next(): AudioBuffer | undefined {
    const { buffers } = this;
    if (buffers.length === 0) return undefined;
    const [buffer] = buffers.splice(Math.floor((this.random() * COUNT) / 2), 1);
    buffers.push(buffer);
    return buffer;
  }

  /** Side by side, a channel each: one after another, every node would be run for the length of them all. */
  private async record(sound: (patch: Patch) => void): Promise<void> {
    const context = new OfflineAudioContext(COUNT, LONGEST_SECONDS * SAMPLE_RATE, SAMPLE_RATE);
    const channels = context.createChannelMerger(COUNT);
    channels.connect(context.destination);
    const lengths = Array.from({ length: COUNT }, (_, channel) => {
      const output = context.createGain();
      output.connect(channels, 0, channel);
      const patch = new Patch(context, output, this.random, 0, true);
      sound(patch);
      return Math.ceil(Math.min(LONGEST_SECONDS, patch.endSeconds + RING_SECONDS) * SAMPLE_RATE);
    });
    const all = await context.startRendering();
    this.buffers = lengths.map((length, channel) => {
      const buffer = context.createBuffer(1, length, SAMPLE_RATE);
      buffer.getChannelData(0).set(all.getChannelData(channel).subarray(0, length));
      return buffer;
    });
  }
}
