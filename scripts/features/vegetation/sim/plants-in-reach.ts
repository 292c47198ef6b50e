import type { FloraSettings } from '../plant-attributes';
import { picturedVariants } from './grow-plant';
import { sidesFor } from './impostors';
import { homesOf } from './regions/residents';

/** Far plants are seldom in sight from more regions than this at once. */
const REGIONS_IN_SIGHT = 7;
/** Plants that come and go leave gaps among the pictures, so they need this much more room. */
export const ROOM_FOR_GAPS = 1.25;

/** The registry's numbers for the plants that are wanted wherever the player is. */
export function commonPlants(flora: FloraSettings): number[] {
  return homesOf(flora).flatMap((home, index) => (home ? [] : [index]));
}

/** How many shapes may need their impostors at once: the common plants', and those of the regions that have most. */
export function variantsInSight(flora: FloraSettings): number {
  const homes = homesOf(flora);
  const variantsIn = (regions: number[]): number =>
    picturedVariants(
      flora.plants.filter((_, plant) => regions.some((region) => homes[plant]?.[region]) || !homes[plant]),
    );
  const counts = flora.regions.map((_, region) => variantsIn([region]));
  return variantsIn([...counts.keys()].sort((a, b) => counts[b] - counts[a]).slice(0, REGIONS_IN_SIGHT));
}

/** How many sides there is room to picture each plant from. */
export function impostorSides(flora: FloraSettings): number {
  return sidesFor(variantsInSight(flora) * (flora.regions.length > 0 ? ROOM_FOR_GAPS : 1));
}
