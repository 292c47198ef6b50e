import { quantity, type Settings } from '../../../core/attributes';
import { RADIANS_PER_DEGREE, smoothstep, TAU, wrap } from '../../../core/math/scalar';
import { sharedNoise } from '../../../core/math/shared-noise';
import type { Point } from '../../../core/math/vector';
import type { WindState } from './weather-state';

export const windAttributes = {
  direction: quantity(20, [0, 360], '°', 'The bearing that the wind blows towards.'),
  wander: quantity(25, [0, 180], '°', 'How far it slowly veers to either side.'),
  strength: quantity(1, [0, 4], '', 'In fine weather. The weather multiplies it.'),
  frequency: quantity(1, [0, 5], '', 'How quickly plants sway.'),
  gustStrength: quantity(0.6, [0, 1.4], '', 'How much stronger a gust is than a lull.'),
  gustSize: quantity(11, [2, 200], 'm', 'How far apart gusts are.'),
  gustSpeed: quantity(2.6, [0, 20], 'm/s', 'How fast gusts cross the land in fine weather.'),
};

export type WindSettings = Settings<typeof windAttributes>;

/** The shared noise has this many broad features across its tile. */
const GUSTS_PER_TILE = 8;
/** A lull lies below the first value of that noise, and a full gust above the second. */
export const GUST_NOISE = [0.3, 0.85] as const;
const PHASE_WRAP = TAU * 100;

/** One wind for the grass, the trees, the rain, the clouds and the ear. */
export class Wind {
  /** What `uWindPhase` and `uGusts` hold; wind.glsl reads the gusts from the same noise as `gustAt`. */
  phase = 0;
  tilesPerMetre = 0;
  private seconds = 0;
  private blownX = 0;
  private blownZ = 0;

  advance(settings: WindSettings, weatherFactor: number, listener: Point, dt: number, state: WindState): void {
    this.seconds += dt;
    const veer = 0.7 * Math.sin(this.seconds / 47) + 0.3 * Math.sin(this.seconds / 19);
    const bearing = (settings.direction + settings.wander * veer) * RADIANS_PER_DEGREE;
    const haste = Math.sqrt(weatherFactor) * dt;
    state.x = Math.cos(bearing);
    state.z = Math.sin(bearing);
    state.strength = settings.strength * weatherFactor;
    this.phase = (this.phase + settings.frequency * haste) % PHASE_WRAP;
    this.tilesPerMetre = 1 / (settings.gustSize * GUSTS_PER_TILE);
    this.blownX += state.x * settings.gustSpeed * haste;
    this.blownZ += state.z * settings.gustSpeed * haste;
    state.gust = this.gustAt(listener.x, listener.z);
  }

  gustAt(x: number, z: number): number {
    return smoothstep(GUST_NOISE[0], GUST_NOISE[1], sharedNoise().smooth.at(this.noiseU(x), this.noiseV(z)));
  }

  noiseU(x: number): number {
    return wrap((x - this.blownX) * this.tilesPerMetre, 1);
  }

  noiseV(z: number): number {
    return wrap((z - this.blownZ) * this.tilesPerMetre, 1);
  }
}
