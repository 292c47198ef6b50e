import type { NoiseFunction2D } from 'simplex-noise';
import { lerp } from '../../../core/math/scalar';
import type { LandSettings } from '../land-attributes';
import { worldNoise } from './noise';

/** The most by which noise moves the edges of the altitude zones, for each 1 of `zoneBlend`. */
export const ZONE_SHIFT_METRES = 2.6;
const FREQUENCY = 0.045;

/** Makes the zones' edges ragged. A zone is judged by the height divided by `zoneBlend`, with the shift added. */
export class Zones {
  private readonly noise: NoiseFunction2D;
  private readonly blend: number;

  constructor({ seed, zoneBlend }: LandSettings) {
    this.noise = worldNoise(seed, 'zones');
    this.blend = zoneBlend;
  }

  shiftAt(x: number, z: number): number {
    const broad = FREQUENCY / this.blend;
    const shift = this.noise(x * broad, z * broad);
    if (this.blend === 1) return ZONE_SHIFT_METRES * shift;
    const fine = FREQUENCY / Math.sqrt(this.blend);
    return ZONE_SHIFT_METRES * lerp(shift, this.noise(x * fine, z * fine), 0.3);
  }

  /** A height as the limits of plants and of skiing judge it. With a `zoneBlend` of 1 they keep to the contours. */
  heightAt(x: number, z: number, height: number): number {
    return this.blend > 1 ? height + (this.blend - 1) * this.shiftAt(x, z) : height;
  }
}
