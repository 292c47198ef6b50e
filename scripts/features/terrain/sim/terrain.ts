import type { NoiseFunction2D } from 'simplex-noise';
import { length2 } from '../../../core/math/scalar';
import { hasEdit } from '../edit-attributes';
import type { LandSettings } from '../land-attributes';
import { ZONES } from './biomes';
import { createFlowMap } from './flow-map';
import { GroundTypes } from './ground-types';
import { createRelief, type HeightField, type Relief } from './height-field';
import { worldNoise } from './noise';
import { Zones } from './zones';

const SLOPE_STEP_METRES = 0.5;

export function hasInlandWater(land: LandSettings): boolean {
  const { inlandWater, terraces } = land;
  return terraces.step > 0 ? inlandWater.riverWidth > 0 || inlandWater.lakes > 0 : hasRivers(land);
}

/** Whether that water runs down planned channels, and not along terraces. */
export function hasRivers(land: LandSettings): boolean {
  return land.terraces.step === 0 && (land.inlandWater.riverWidth > 0 || hasEdit(land, 'river'));
}

/** Whether the land is painted: with ground types, or with the water of terraces. */
export function hasFeatures(land: LandSettings): boolean {
  return land.groundTypes.length > 0 || (land.terraces.step > 0 && hasInlandWater(land));
}

/** The fields that the land's settings give, each a pure function of a world position. */
export class Terrain {
  readonly relief: Relief;
  readonly heightAt: HeightField;
  readonly groundTypes: GroundTypes;
  readonly flowAt: (x: number, z: number) => number;
  readonly zones: Zones;
  readonly dirtNoise: NoiseFunction2D;

  constructor(private readonly land: LandSettings) {
    const { seed } = land;
    this.relief = createRelief(land);
    this.heightAt = this.relief.heightAt;
    this.groundTypes = new GroundTypes(land, this.relief.edits);
    this.flowAt = createFlowMap(this.heightAt, seed);
    this.zones = new Zones(land);
    this.dirtNoise = worldNoise(seed, 'dirt');
  }

  /**
   * How high the spot that `heightAt` last gave would lie if the nearest water were at the water level. Shores, and
   * plants that go by the water, judge by this, and so treat a river's banks as they do a lake's.
   */
  strandOf(height: number): number {
    const { water } = this.relief;
    return water ? Math.min(height, this.land.levels.water + water.above) : height;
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
