import type { NoiseFunction2D } from 'simplex-noise';
import { lerp, smoothstep, TAU } from '../../../core/math/scalar';
import type { LandSettings } from '../land-attributes';
import { MAX_GROUND_TYPES } from '../land-feature-attributes';
import { strengthOf } from './footprint';
import type { LandEdits } from './land-edits';
import { worldNoise } from './noise';
import type { InlandWater } from './relief/inland-water';

export type GroundType = LandSettings['groundTypes'][number];

/** What a ground type's glow is multiplied by at a moment: 1 at the top of its pulse. */
export function pulseOf({ pulse, pulseSeconds, pulseDepth }: GroundType, seconds: number): number {
  const phase = (TAU * seconds) / pulseSeconds;
  switch (pulse) {
    case 'steady':
      return 1;
    case 'wave':
      return 1 - pulseDepth * (1 - Math.sin(phase));
    case 'shimmer':
      return 1 - pulseDepth * (1 - Math.sin(phase * 3.1) * Math.sin(phase * 1.3 + 1));
    case 'bubble':
      return 1 - pulseDepth * (1 - Math.abs(Math.sin(phase + 2 * Math.sin(phase * 0.47))));
  }
}

/** Works out each ground type's share of a spot. What the shares leave short of 1 is natural ground. */
export class GroundTypes {
  readonly shares = new Float32Array(MAX_GROUND_TYPES);
  private readonly noise: NoiseFunction2D;
  private readonly numbers: Map<string, number>;

  constructor(
    private readonly land: LandSettings,
    private readonly edits: LandEdits,
  ) {
    this.noise = worldNoise(land.seed, 'groundTypes');
    this.numbers = new Map(land.groundTypes.map(({ name }, number) => [name, number]));
  }

  /** `inland` must describe this spot. */
  survey(x: number, z: number, height: number, slope: number, inland: InlandWater | null): Float32Array {
    this.shares.fill(0);
    for (const [number, type] of this.land.groundTypes.entries()) {
      this.cover(number, this.claimOf(type, number, x, z, height, slope, inland));
    }
    for (const edit of this.edits.repaints.near(x, z)) {
      this.cover(this.numbers.get(edit.groundType) ?? 0, strengthOf(edit, x, z));
    }
    return this.shares;
  }

  /** How much of the grass grows on the spot last surveyed. */
  get grass(): number {
    return this.land.groundTypes.reduce((grass, type, number) => grass - this.shares[number] * (1 - type.grass), 1);
  }

  private cover(number: number, claim: number): void {
    for (let other = 0; claim > 0 && other < MAX_GROUND_TYPES; other++) {
      this.shares[other] = lerp(this.shares[other], Number(other === number), claim);
    }
  }

  private claimOf(
    type: GroundType,
    number: number,
    x: number,
    z: number,
    height: number,
    slope: number,
    inland: InlandWater | null,
  ): number {
    const { water } = this.land.levels;
    switch (type.place) {
      case 'painted':
        return 0;
      case 'everywhere':
        return 1;
      case 'patches': {
        if (type.share === 0 || type.share === 1) return type.share;
        const u = x / type.patchSize + 100 * number;
        const v = z / type.patchSize;
        const border = 2.5 / type.patchSize;
        return smoothstep(
          -2 * border,
          2 * border,
          this.noise(u, v) + 0.15 * this.noise(5 * u, 5 * v) - (0.75 - 1.5 * type.share),
        );
      }
      case 'slopes':
        return smoothstep(0.3, 0.6, slope);
      case 'ocean':
        return smoothstep(water + 0.5, water, height);
      case 'lakes':
        return height > water ? smoothstep(0, 0.3, inland?.lake ?? 0) : 0;
      case 'rivers':
        return height > water ? smoothstep(0, 0.3, inland?.river ?? 0) : 0;
    }
  }
}
