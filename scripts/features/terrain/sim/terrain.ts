import type { NoiseFunction2D } from 'simplex-noise';
import { length2 } from '../../../core/math/scalar';
import type { LandSettings } from '../land-attributes';
import { ZONES } from './biomes';
import { createFlowMap } from './flow-map';
import { GroundTypes } from './ground-types';
import { createRelief, type HeightField, type Relief } from './height-field';
import { worldNoise } from './noise';

/** The most by which noise moves the edges of the altitude zones. */
export const ZONE_SHIFT_METRES = 2.6;
const SLOPE_STEP_METRES = 0.5;

/** Whether the clipmap needs its `features`: ground types, or water above the water level. */
export function hasFeatures(land: LandSettings): boolean {
  return land.groundTypes.length > 0 || land.inlandWater.riverWidth > 0 || land.inlandWater.lakes > 0;
}

/** The fields that the land's settings give, each a pure function of a world position. */
export class Terrain {
  readonly relief: Relief;
  readonly heightAt: HeightField;
  readonly groundTypes: GroundTypes;
  readonly flowAt: (x: number, z: number) => number;
  readonly dirtNoise: NoiseFunction2D;

  constructor(private readonly land: LandSettings) {
    const { seed } = land;
    this.relief = createRelief(land);
    this.heightAt = this.relief.heightAt;
    this.groundTypes = new GroundTypes(land, this.relief.edits);
    this.flowAt = createFlowMap(this.heightAt, seed);
    this.dirtNoise = worldNoise(seed, 'dirt');
  }

  slopeAt(x: number, z: number, height: number): number {
    const rise = length2(
      this.heightAt(x + SLOPE_STEP_METRES, z) - height,
      this.heightAt(x, z + SLOPE_STEP_METRES) - height,
    );
    return rise / SLOPE_STEP_METRES;
  }

  footOf(zone: (typeof ZONES)[number]): number {
    return zone === ZONES[0] ? Number.NEGATIVE_INFINITY : this.topOf(ZONES[ZONES.indexOf(zone) - 1]);
  }

  /** The height at which a zone gives way to the next. */
  topOf(zone: (typeof ZONES)[number]): number {
    const { levels } = this.land;
    switch (zone) {
      case 'forest':
        return levels.subalpine;
      case 'subalpine':
        return levels.treeline;
      case 'treeline':
        return levels.alpine;
      case 'alpine':
        return levels.snow;
      case 'snow':
        return Number.POSITIVE_INFINITY;
    }
  }
}
