import { createRig } from './studio/rig.js';

const PARAMS = [
  'gain',
  'delayTime',
  'frequency',
  'detune',
  'Q',
  'playbackRate',
  'pan',
  'positionX',
  'positionY',
  'positionZ',
];
const LIMITER_PARAMS = ['threshold', 'ratio', 'knee', 'attack', 'release'];
const KINDS = [
  'Gain',
  'Oscillator',
  'BufferSource',
  'BiquadFilter',
  'ChannelMerger',
  'Panner',
  'StereoPanner',
  'Convolver',
  'Delay',
  'DynamicsCompressor',
  'WaveShaper',
];

/** Refuses what a browser would refuse, and takes the last value that it was sent towards. */
class Param {
  value = 0;
  setValueAtTime(value, time) {
    if (!Number.isFinite(value) || !(time >= 0 && time < Infinity)) throw new RangeError(`${value} at ${time}`);
    this.value = value;
  }
  linearRampToValueAtTime(value, time) {
    this.setValueAtTime(value, time);
  }
  cancelScheduledValues() {}
  setTargetAtTime(value, time) {
    this.setValueAtTime(value, time);
  }
  setValueCurveAtTime(values, time, seconds) {
    if (values.length < 2 || !(seconds > 0)) throw new RangeError('A curve needs two values and some time.');
    for (const value of values) this.setValueAtTime(value, time);
  }
  exponentialRampToValueAtTime(value, time) {
    if (value <= 0) throw new RangeError('An exponential ramp cannot reach zero.');
    this.setValueAtTime(value, time);
  }
}

/** A context that makes no sound and keeps count: of the nodes in its graph, and the sources not yet told to stop. */
export function countingContext() {
  const connected = new Set();
  const unstopped = new Set();
  class Node {
    connect(target) {
      connected.add(this);
      return target;
    }
    disconnect() {
      connected.delete(this);
    }
    start(seconds) {
      this.startSeconds = seconds;
      unstopped.add(this);
    }
    stop() {
      unstopped.delete(this);
    }
    setPeriodicWave() {}
  }
  for (const name of [...PARAMS, ...LIMITER_PARAMS]) {
    Object.defineProperty(Node.prototype, name, {
      get() {
        return Object.defineProperty(this, name, { value: new Param() })[name];
      },
    });
  }
  const listener = {
    calls: 0,
    setPosition: (...position) => Object.assign(listener, { position, calls: listener.calls + 1 }),
    setOrientation: (...axes) => Object.assign(listener, { axes, calls: listener.calls + 1 }),
  };
  return {
    ...Object.fromEntries(KINDS.map((kind) => [`create${kind}`, () => Object.assign(new Node(), { kind })])),
    currentTime: 0,
    sampleRate: 8000,
    destination: {},
    listener,
    connected,
    unstopped,
    inGraph: (kind) => [...connected].filter((node) => node.kind === kind),
    createPeriodicWave: () => ({}),
    createBuffer: (_channels, length, rate) => ({
      duration: length / rate,
      getChannelData: () => new Float32Array(length),
    }),
  };
}

/** The real mixer and scapes on a counting context. `heard` lists each sound that they asked for. */
export function listen(only, seed = 1) {
  const context = countingContext();
  const rig = createRig(context, seed, only);
  const heard = [];
  const play = rig.mixer.play.bind(rig.mixer);
  rig.mixer.play = (channel, cue, sound, ...details) => {
    heard.push({ name: sound.name, time: context.currentTime, details, ...cue });
    play(channel, cue, sound, ...details);
  };
  const run = (seconds, eachFrame, dt = 0.05) => {
    for (let frame = 0; frame < Math.round(seconds / dt); frame++) {
      context.currentTime += dt;
      eachFrame?.(context.currentTime);
      rig.update(dt);
    }
  };
  /** The sounds asked for in the next `seconds`. */
  const during = (seconds) => {
    const before = heard.length;
    run(seconds);
    return heard.slice(before);
  };
  return { ...rig, context, heard, run, during };
}
