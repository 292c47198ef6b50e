import type { FloraSettings } from '../plant-attributes';
import { picturedVariants } from './grow-plant';
import { sidesFor } from './impostors';

/** The registry's numbers for the plants that are wanted wherever the player is. */
export function commonPlants({ plants }: FloraSettings): number[] {
  return [...plants.keys()];
}

/** How many sides there is room to picture each plant from. */
export function impostorSides({ plants }: FloraSettings): number {
  return sidesFor(picturedVariants(plants));
}
