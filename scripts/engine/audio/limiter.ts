const THRESHOLD_DB = -6;
const RATIO = 20;
const KNEE = 0.7;
const CEILING = 0.95;
/** A shaper's curve spans −1 to 1, so the signal enters at half size and there is room for overshoot. */
const HEADROOM = 2;

function softCeiling(value: number): number {
  const size = Math.abs(value);
  if (size <= KNEE) return value;
  return Math.sign(value) * (KNEE + (CEILING - KNEE) * Math.tanh((size - KNEE) / (CEILING - KNEE)));
}

/** Passes quiet sound unchanged, turns loud sound down, and rounds off what gets past. Returns its input. */
export function createLimiter(context: BaseAudioContext, destination: AudioNode): AudioNode {
  const compressor = context.createDynamicsCompressor();
  compressor.threshold.value = THRESHOLD_DB;
  compressor.ratio.value = RATIO;
  compressor.knee.value = 0;
  compressor.attack.value = 0.002;
  compressor.release.value = 0.25;

  // The compressor adds gain of its own, by a rule that the Web Audio standard fixes. This takes it off again.
  const makeUpDb = -0.6 * THRESHOLD_DB * (1 - 1 / RATIO);
  const trim = context.createGain();
  trim.gain.value = 10 ** (-makeUpDb / 20) / HEADROOM;

  const ceiling = context.createWaveShaper();
  ceiling.curve = Float32Array.from({ length: 1025 }, (_, i) => softCeiling((i / 512 - 1) * HEADROOM));
  compressor.connect(trim).connect(ceiling).connect(destination);
  return compressor;
}
