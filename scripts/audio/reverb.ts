import { seededRandom } from '../math/random';
import { lerp } from '../math/scalar';

interface Space {
  seconds: number;
  /** The envelope is an early and a late decay, each at its own rate a second. */
  earlyDecay: number;
  lateDecay: number;
  lateLevel: number;
  /** Until then the response is mostly separate echoes. */
  echoSeconds: number;
  /** The share of the treble that is left at the end. */
  lateBrightness: number;
}

export const SPACES = {
  /** Hillsides, for thunder. */
  valley: { seconds: 5, earlyDecay: 2.5, lateDecay: 0.5, lateLevel: 0.4, echoSeconds: 0.3, lateBrightness: 0.02 },
  /** Trunks, for calls. */
  woods: { seconds: 1.1, earlyDecay: 9, lateDecay: 3.5, lateLevel: 0.5, echoSeconds: 0.05, lateBrightness: 0.25 },
} satisfies Record<string, Space>;

export type SpaceName = keyof typeof SPACES;

/** Fills an impulse response, with an energy of a half: each ear hears it twice, so a send is as loud as its sound. */
function paintResponse(samples: Float32Array, space: Space): void {
  const random = seededRandom(1);
  const step = space.seconds / samples.length;
  const earlyFall = Math.exp(-space.earlyDecay * step);
  const lateFall = Math.exp(-space.lateDecay * step);
  let [early, late, dulled, energy] = [1, space.lateLevel, 0, 0];
  for (let i = 0; i < samples.length; i++) {
    const share = i / samples.length;
    const density = i * step >= space.echoSeconds ? 1 : random() < 0.008 ? 2 : 0.3;
    dulled += ((random() * 2 - 1) * density - dulled) * lerp(1, space.lateBrightness, Math.sqrt(share));
    samples[i] = dulled * (early + late) * Math.min(1, (1 - share) * 3);
    energy += samples[i] * samples[i];
    early *= earlyFall;
    late *= lateFall;
  }
  const gain = 1 / Math.sqrt(2 * energy);
  for (let i = 0; i < samples.length; i++) samples[i] *= gain;
}

/** One ear has the echoes of this long ago added, and the other has them taken away. The two then have nothing in common. */
const WIDENING_SECONDS = 0.023;

/** A convolver that is in the graph only while something rings in it. Making one takes long: do it while loading. */
export class Reverb {
  readonly input: ConvolverNode;
  private readonly late: DelayNode;
  private readonly ears: ChannelMergerNode;
  private ringsUntil = 0;
  private connected = false;

  constructor(
    context: BaseAudioContext,
    private readonly destination: AudioNode,
    private readonly space: Space,
  ) {
    const response = context.createBuffer(1, Math.round(space.seconds * context.sampleRate), context.sampleRate);
    paintResponse(response.getChannelData(0), space);
    this.input = context.createConvolver();
    this.input.normalize = false;
    this.input.buffer = response;
    // A response for each ear would be twice the work.
    this.late = context.createDelay(WIDENING_SECONDS);
    this.late.delayTime.value = WIDENING_SECONDS;
    this.late.delayTime.automationRate = 'k-rate';
    const inverted = context.createGain();
    inverted.gain.value = -1;
    this.ears = context.createChannelMerger(2);
    this.late.connect(this.ears, 0, 0);
    this.late.connect(inverted).connect(this.ears, 0, 1);
  }

  /** Keeps the reverb running for a sound that ends at `endSeconds`. */
  ringFor(endSeconds: number): void {
    this.ringsUntil = Math.max(this.ringsUntil, endSeconds + this.space.seconds);
    if (this.connected) return;
    for (const ear of [0, 1]) this.input.connect(this.ears, 0, ear);
    this.input.connect(this.late);
    this.ears.connect(this.destination);
    this.connected = true;
  }

  restIfQuiet(nowSeconds: number): void {
    if (!this.connected || nowSeconds < this.ringsUntil) return;
    this.input.disconnect();
    this.ears.disconnect();
    this.connected = false;
  }
}
