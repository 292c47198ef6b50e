import type { Texture, WebglGraphicsDevice } from 'playcanvas';
import { rgb, setColour, toLinear } from '../../../core/math/colour';
import type { Graphics } from '../../../engine/graphics';
import { createWordTexture, writeWordRows } from '../../../engine/textures';
import type { Plant } from '../plant-attributes';
import { formOf } from '../sim/plant-form';
import type { PlantRanges } from '../sim/plant-ranges';
import { SEASONS, type SeasonMix } from '../sim/seasons';
import type { HeldPlant } from './gpu-library';

const TEXELS_PER_PLANT = 5;
/** A far tile may list a plant that is not up yet. It then has no share, and next to no reach. */
const ABSENT = [0, 0, 0, 0, 0, 1, 1, 1];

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

/** Where a whole number and a share are added, the shader takes them apart again. */
function rowOf(plant: Plant, { grown, firstPicture }: HeldPlant, ranges: PlantRanges, mix: SeasonMix): number[] {
  const { wind, solid, trunk, crown } = formOf(plant);
  const { stem, branch, leaf } = plant.wind;
  const kinds = Number(wind === 'herb') + 2 * Number(grown.bare) + 4 * Number(solid?.kind === 'rock');
  const { colour, share } = seasonalLook(plant, mix);
  const { end, thinning, detail, mesh, inFarTiles } = ranges;
  const { halfWidth = 0, halfHeight = 0 } = grown.impostor ?? {};
  return [
    wind === 'none' ? [0, 0, 0] : [stem, branch, leaf],
    kinds + thinning,
    [share, end, detail, mesh],
    colour,
    [halfWidth, halfHeight, firstPicture, plant.glow],
    // Only plants that are chosen one by one have halos, and in the far tiles none are.
    [trunk ? 0.76 : 0.6, trunk ? 1.9 * crown : 1.3, plant.spores, inFarTiles ? mesh : end],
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
    const floats = new Float32Array(this.words.buffer);
    for (const [index, plant] of plants.entries())
      floats.set(held[index] ? rowOf(plant, held[index], ranges[index], mix) : ABSENT, 4 * TEXELS_PER_PLANT * index);
    writeWordRows(this.graphics.device as WebglGraphicsDevice, this.texture, 0, this.words);
  }

  destroy(): void {
    this.graphics.release('uPlants', this.texture);
  }
}
