import { cellRandom, nameSeed } from '../../../core/math/random';
import { lerp, smoothstep } from '../../../core/math/scalar';
import type { Plant } from '../plant-attributes';
import type { Habitat } from './habitat';

/** The patches that a scattered plant keeps to. */
export class Patches {
  /** Seeds all that is left to chance in where the plant grows. */
  readonly salt: number;
  private readonly offset: number;

  constructor(
    private readonly terrain: Habitat,
    private readonly plant: Plant,
  ) {
    this.salt = nameSeed(plant.name) + terrain.recipe.land.seed * 16;
    this.offset = 1000 * cellRandom(0, 0, this.salt);
  }

  /** How much of its density a spot has, from 0 to 1. */
  at(x: number, z: number): number {
    const { patchSize, clustering } = this.plant;
    return lerp(
      1,
      smoothstep(0.15, 0.6, this.terrain.clusterNoise(x / patchSize + this.offset, z / patchSize)),
      clustering,
    );
  }

  /** A number from 0 to 1 that is the same all over a patch. */
  luckAt(x: number, z: number): number {
    const { patchSize } = this.plant;
    return cellRandom(Math.floor(x / patchSize + this.offset), Math.floor(z / patchSize), this.salt);
  }
}
