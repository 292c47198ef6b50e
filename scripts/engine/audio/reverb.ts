import { seededRandom } from '../../core/math/random';
import { lerp } from '../../core/math/scalar';

interface Space {
  /** How long it rings. */
  seconds: number;
  /** A convolver's work goes by its length, so a long space is a short response, and fainter, duller returns of it. */
  returns?: { everySeconds: number; level: number; belowHz: number };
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
  valley: {
    seconds: 5,
    returns: { everySeconds: 1.25, level: 0.24, belowHz: 700 },
    earlyDecay: 2.5,
    lateDecay: 0.5,
    lateLevel: 0.4,
    echoSeconds: 0.3,
    lateBrightness: 0.2,
  },
  /** Trunks, for calls. */
  woods: { seconds: 1.1, earlyDecay: 9, lateDecay: 3.5, lateLevel: 0.5, echoSeconds: 0.05, lateBrightness: 0.25 },
} satisfies Record<string, Space>;

export type SpaceName = keyof typeof SPACES;

/** A low-pass filter with this Q has no peak. */
const FLAT_Q_DB = -3;

/** With its returns it has an energy of a half: each ear hears it twice, so a send is as loud as its sound. */
function paintResponse(samples: Float32Array, space: Space, step: number): void {
  const random = seededRandom(1);
  const earlyFall = Math.exp(-space.earlyDecay * step);
  const lateFall = Math.exp(-space.lateDecay * step);
  let [early, late, dulled, energy] = [1, space.lateLevel, 0, 0];
  for (let i = 0; i < samples.length; i++) {
    const share = i / samples.length;
    const density = i * step >= space.echoSeconds ? 1 : random() < 0.008 ? 2 : 0.3;
    dulled += ((random() * 2 - 1) * density - dulled) * lerp(1, space.lateBrightness, Math.sqrt(share));
    samples[i] = dulled * (early + late) * (space.returns ? 1 : Math.min(1, (1 - share) * 3));
    energy += samples[i] * samples[i];
    early *= earlyFall;
    late *= lateFall;
  }
  const gain = Math.sqrt((1 - (space.returns?.level ?? 0) ** 2) / (2 * energy));
  for (let i = 0; i < samples.length; i++) samples[i] *= gain;
}

/** Sends what reaches `input` round to it again and again. */
function feedBack(context: BaseAudioContext, input: AudioNode, returns: NonNullable<Space['returns']>): void {
  const delay = createSteadyDelay(context, returns.everySeconds);
  const dull = context.createBiquadFilter();
  dull.frequency.value = returns.belowHz;
  dull.Q.value = FLAT_Q_DB;
  const faint = context.createGain();
  faint.gain.value = returns.level;
  input.connect(delay).connect(dull).connect(faint).connect(input);
}

function createSteadyDelay(context: BaseAudioContext, seconds: number): DelayNode {
  const delay = context.createDelay(seconds);
  delay.delayTime.value = seconds;
  delay.delayTime.automationRate = 'k-rate';
  return delay;
}

/** One ear has the echoes of this long ago added, and the other has them taken away. The two then have nothing in common. */
const WIDENING_SECONDS = 0.023;

/** A convolver that is in the graph only while something rings in it. Making one takes long: do it while loading. */
export class Reverb {
  readonly input: GainNode;
  private readonly convolver: ConvolverNode;
  private readonly late: DelayNode;
  private readonly ears: ChannelMergerNode;
  private ringsUntil = 0;
  private connected = false;

  constructor(
    context: BaseAudioContext,
    private readonly destination: AudioNode,
    private readonly space: Space,
  ) {
    const { sampleRate } = context;
    const seconds = space.returns?.everySeconds ?? space.seconds;
    const response = context.createBuffer(1, Math.round(seconds * sampleRate), sampleRate);
    paintResponse(response.getChannelData(0), space, 1 / sampleRate);
    this.convolver = context.createConvolver();
    this.convolver.normalize = false;
    this.convolver.buffer = response;
    this.input = context.createGain();
    this.input.connect(this.convolver);
    if (space.returns) feedBack(context, this.input, space.returns);
    // A response for each ear would be twice the work.
    this.late = createSteadyDelay(context, WIDENING_SECONDS);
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
    for (const ear of [0, 1]) this.convolver.connect(this.ears, 0, ear);
    this.convolver.connect(this.late);
    this.ears.connect(this.destination);
    this.connected = true;
  }

  restIfQuiet(nowSeconds: number): void {
    if (!this.connected || nowSeconds < this.ringsUntil) return;
    this.convolver.disconnect();
    this.ears.disconnect();
    this.connected = false;
  }
}
