import { FloatPacking, type Texture, type WebglGraphicsDevice } from 'playcanvas';
import { rgb, setColour, toLinear } from '../../../core/math/colour';
import type { Graphics } from '../../../engine/graphics';
import { createWordTexture, writeWordRows } from '../../../engine/textures';
import type { Plant } from '../plant-attributes';
import { formOf } from '../sim/plant-form';
import type { PlantRanges } from '../sim/plant-ranges';
import { SEASONS, type SeasonMix } from '../sim/seasons';
import type { HeldPlant } from './gpu-library';

const TEXELS_PER_PLANT = 3;
/** A byte of `wind` counts in steps of this. */
export const WIND_STEP = 1 / 50;
const LARGEST_HALF = 60_000;

/** The season's colour for a plant in linear light, then how far it replaces the plant's own; and the share of it that grows. */
export function seasonalLook(plant: Plant, mix: SeasonMix): { colour: number[]; share: number } {
  const sum = rgb();
  let tint = 0;
  let share = 0;
  for (const season of SEASONS) {
    const weight = mix[season] * plant[season].tint;
    const { r, g, b } = toLinear(plant[season].colour);
    setColour(sum, sum.r + r * weight, sum.g + g * weight, sum.b + b * weight);
    tint += weight;
    share += mix[season] * plant[season].share;
  }
  const divisor = Math.max(tint, 1e-6);
  return { colour: [sum.r / divisor, sum.g / divisor, sum.b / divisor, tint], share };
}

const half = (value: number): number => FloatPacking.float2Half(Math.min(value, LARGEST_HALF));
const halves = (low: number, high: number): number => half(low) | (half(high) << 16);

function rowOf(plant: Plant, { grown, firstPicture }: HeldPlant, ranges: PlantRanges, mix: SeasonMix): number[] {
  const { wind, solid, trunk, crown } = formOf(plant);
  const [stem, branch, leaf] = [plant.wind.stem, plant.wind.branch, plant.wind.leaf].map((response) =>
    wind === 'none' ? 0 : Math.round(response / WIND_STEP),
  );
  const kinds = Number(wind === 'herb') | (Number(grown.bare) << 1) | (Number(solid?.kind === 'rock') << 2);
  const { colour, share } = seasonalLook(plant, mix);
  const { end, thinning, detail, mesh, inFarTiles } = ranges;
  const { halfWidth = 0, halfHeight = 0, sides = 0 } = grown.impostor ?? {};
  return [
    [stem | (branch << 8) | (leaf << 16) | (kinds << 24), halves(detail, mesh), halves(end, thinning)],
    [halves(share, plant.glow), halves(colour[0], colour[1]), halves(colour[2], colour[3])],
    [halves(halfWidth, halfHeight), 8 * firstPicture + sides],
    // Only plants that are chosen one by one have halos, and in the far tiles none are.
    [halves(trunk ? 0.76 : 0.6, trunk ? 1.9 * crown : 1.3), halves(plant.spores, inFarTiles ? mesh : end)],
  ].flat();
}

/** What the shaders know of each plant, as a row of a texture. plant-instance.glsl unpacks it. */
export class PlantTable {
  private readonly words: Uint32Array;
  private readonly texture: Texture;

  constructor(
    private readonly graphics: Graphics,
    rows: number,
  ) {
    this.words = new Uint32Array(4 * TEXELS_PER_PLANT * Math.max(1, rows));
    this.texture = createWordTexture(graphics.device, 'plant table', TEXELS_PER_PLANT, Math.max(1, rows), this.words);
    graphics.setUniform('uPlants', this.texture);
  }

  write(
    plants: readonly Plant[],
    held: readonly (HeldPlant | undefined)[],
    ranges: readonly PlantRanges[],
    mix: SeasonMix,
  ): void {
    for (const [index, plant] of plants.entries()) {
      // A far tile may list a plant that is not up yet. It then has no share and next to no reach.
      const row = held[index] ? rowOf(plant, held[index], ranges[index], mix) : [0, halves(1, 1), halves(1, 0), 0];
      this.words.set(row, 4 * TEXELS_PER_PLANT * index);
    }
    writeWordRows(this.graphics.device as WebglGraphicsDevice, this.texture, 0, this.words);
  }

  destroy(): void {
    this.graphics.release('uPlants', this.texture);
  }
}
