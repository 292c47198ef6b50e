import type { FloraSettings } from '../../plant-attributes';

/** For each plant of the registry, its `share` in each region; or null if no region lists it, and so it is in all. */
export function homesOf({ plants, regions }: FloraSettings): (number[] | null)[] {
  return plants.map(({ name }) => {
    const listed = regions.map((region) => region.plants.find((resident) => resident.name === name));
    return listed.some(Boolean) ? listed.map((resident) => resident?.share ?? 0) : null;
  });
}
