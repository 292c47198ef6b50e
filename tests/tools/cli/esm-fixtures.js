export const withScripts = (scripts) => ({ components: { script: { scripts } } });

export const world = (attributes, more = {}) => ({
  extends: 'minimal',
  entities: { tower: { name: 'Tower' }, lamp: withScripts({ beacon: { attributes } }), ...more },
});

const MODES = `/** @enum {number} */
export const Mode = { Steady: 0, Flashing: 2 };`;

/** One attribute of each kind that the Editor offers. */
export const beacon = (range = '[0, 10]', step = 1) => `import { Asset, Color, Entity, Script, Vec3 } from 'playcanvas';
import { Mode } from './modes.mjs';

/** @interface */
class Stop {
  /** @type {Entity} */
  at;
  /** @range [0, 60] */
  seconds = 5;
}

export class Beacon extends Script {
  static scriptName = 'beacon';
  static runsAfter = ['skyController'];

  /**
   * How fast it turns.
   * @attribute
   * @range ${range}
   */
  speed = 1;

  /**
   * @attribute
   * @type {Mode}
   */
  mode = Mode.Steady;

  /** @attribute */
  offset = new Vec3(0, 2, 0);

  /** @attribute */
  tint = new Color(1, 0, 0, 0.5);

  /** @attribute */
  turns = 0;

  /**
   * @attribute
   * @type {number[]}
   */
  pauses = [3, 4];

  /**
   * @attribute
   * @type {Entity}
   */
  target;

  /**
   * @attribute
   * @type {Entity[]}
   */
  watchers;

  /**
   * @attribute
   * @type {Asset}
   * @resource json
   */
  signal;

  /**
   * @attribute
   * @type {Stop[]}
   */
  stops;

  initialize() {
    this.code = this.signal?.resource.code;
  }

  update() {
    this.turns += ${step};
  }
}`;

export const FILES = {
  'scripts/beacon.mjs': beacon(),
  'scripts/modes.mjs': MODES,
  'scripts/stock.mjs':
    "export { PerspectiveCorrection } from 'playcanvas/scripts/esm/camera/perspective-correction.mjs';",
  'assets/signals/sos.json': { code: '...---...' },
  'assets/notes.txt': 'Dusk till dawn.',
};

export const SOUND = {
  speed: 4,
  mode: 2,
  offset: [1, 2, 3],
  tint: '#00ff00',
  target: 'tower',
  signal: 'signals/sos.json',
  stops: [{ at: 'tower' }, { at: null, seconds: 9 }],
};
