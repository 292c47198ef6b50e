import { clamp, length2, smoothstep } from '../../../core/math/scalar';
import { TILE_TEXELS } from '../../terrain/sim';
import type { Plant } from '../plant-attributes';
import type { Form } from './forms/form';
import type { Habitat } from './habitat';
import { type Area, type PlacedPlant, squareArea } from './placed-plant';
import { formOf } from './plant-form';
import { scatterPlant } from './scatter';
import { ageOf, greatestSize } from './stands';
import { shapeOf } from './tree/species';
import { placeWoodland } from './woodland';

/** Under crowns that start higher than this, the view runs on through the woods. */
const HEADROOM_METRES = 7;
const CONTACT_METRES = 0.9;
/** What has no trunk covers the ground out to this share of its crown. */
const FOOT_SHARE = 0.75;

const isLying = (solid: Form['solid']): boolean => solid?.kind === 'wood' && solid.cylinders.length > 1;

/** The trees that a canopy is made of, in the order of their numbers in the clipmap: the woods' first. */
export function canopySpecies(plants: readonly Plant[]): Plant[] {
  const scattered = plants.filter((plant) => plant.placement === 'scatter' && plant.castsShadow && formOf(plant).trunk);
  return [...plants.filter(({ placement }) => placement === 'woodland'), ...scattered];
}

/** Whether some trees have such tall trunks that woods cannot be relied on to hide the plants behind them. */
export function isOpenBeneath(plants: readonly Plant[]): boolean {
  return canopySpecies(plants).some((tree) => (shapeOf(tree)?.bareTrunk ?? 0) * tree.size[1] > HEADROOM_METRES);
}

/** What the plants in and around one tile do to its ground, texel by texel. */
export class Canopy {
  /** The share of the sky that still shows. */
  readonly open = new Float32Array(TILE_TEXELS * TILE_TEXELS).fill(1);
  readonly contact = new Float32Array(TILE_TEXELS * TILE_TEXELS);
  readonly heights = new Float32Array(TILE_TEXELS * TILE_TEXELS);
  /** Which of `canopySpecies` stands tallest. */
  readonly species = new Uint8Array(TILE_TEXELS * TILE_TEXELS);

  constructor(
    private readonly terrain: Habitat,
    private readonly x: number,
    private readonly z: number,
    private readonly step: number,
  ) {
    const { plants } = terrain.recipe.flora;
    const areaFor = (kinds: readonly Plant[]): Area => {
      const reaches = kinds.map((plant) => this.reachOf(formOf(plant), greatestSize(plant) * plant.stretch[1]));
      return squareArea(x, z, TILE_TEXELS * step, Math.max(0, ...reaches));
    };
    const trees = canopySpecies(plants);
    const add = (placed: Readonly<PlacedPlant>): void => this.add(placed, trees.indexOf(plants[placed.plant]));
    placeWoodland(terrain, areaFor(plants.filter(({ placement }) => placement === 'woodland')), add);
    if (step > 1) return;
    plants.forEach((plant, index) => {
      if (plant.placement === 'scatter' && plant.castsShadow) scatterPlant(terrain, index, areaFor([plant]), add);
    });
  }

  /** A tree shades the ground beyond its crown. Anything else shades only what it stands on. */
  private reachOf({ crown, trunk, solid }: Form, width: number): number {
    return crown * width * (trunk ? 1.4 : isLying(solid) ? 1 : FOOT_SHARE) + Math.max(CONTACT_METRES, this.step);
  }

  private add({ plant, variant, x, z, size, stretch, yaw }: Readonly<PlacedPlant>, species: number): void {
    const { step, open, contact, heights } = this;
    const entry = this.terrain.recipe.flora.plants[plant];
    const form = formOf(entry);
    const age = ageOf(entry, variant);
    const crown = form.crown * size * stretch;
    // A trunk that lies down shades a strip, and not the circle that holds it.
    const lying = isLying(form.solid) ? form.solid?.cylinders[0] : undefined;
    const halfLength = Math.abs(lying?.along ?? 0) * size * stretch;
    const base = (form.trunk ?? lying?.radius ?? FOOT_SHARE * form.crown) * size * stretch;
    const [cos, sin] = [Math.cos(yaw), Math.sin(yaw)];
    const reach = this.reachOf(form, size * stretch);
    const lastRow = Math.min(TILE_TEXELS - 1, Math.floor((z + reach - this.z) / step));
    const lastColumn = Math.min(TILE_TEXELS - 1, Math.floor((x + reach - this.x) / step));
    for (let row = Math.max(0, Math.ceil((z - reach - this.z) / step)); row <= lastRow; row++) {
      for (let column = Math.max(0, Math.ceil((x - reach - this.x) / step)); column <= lastColumn; column++) {
        const offsetX = this.x + column * step - x;
        const offsetZ = this.z + row * step - z;
        const along = clamp(offsetX * cos + offsetZ * sin, -halfLength, halfLength);
        const distance = length2(offsetX - along * cos, offsetZ - along * sin);
        const at = row * TILE_TEXELS + column;
        const nearness = smoothstep(base + CONTACT_METRES, base * 0.5, distance);
        if (step === 1) contact[at] = Math.max(contact[at], nearness * Math.min(1, 0.4 + base * 3));
        if (!form.trunk || age === 'snag') continue;
        open[at] *= 1 - (age === 'veteran' ? 0.7 : 0.55) * smoothstep(reach, crown * 0.3, distance);
        const out = distance / (crown + 0.4 * step);
        const height = size * (1 - 0.6 * (form.pointed ? out : out * out));
        if (out >= 1 || height <= heights[at]) continue;
        heights[at] = height;
        this.species[at] = species;
      }
    }
  }
}
