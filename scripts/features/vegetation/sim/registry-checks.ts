import type { Objection } from '../../../core/attributes';
import { quote } from '../../../core/nearest-name';
import { ZONES } from '../../terrain/sim';
import type { FloraSettings, Plant } from '../plant-attributes';
import { AS_FORM, SHAPE_LIMITS } from '../shape-attributes';
import { plantRanges } from './plant-ranges';
import { variantsInSight } from './plants-in-reach';
import { objectToResidents } from './regions/region-checks';
import { homesOf } from './regions/residents';

/** The most plants in a square metre that the workers can keep up with: in all, and of those that are seen from afar. */
const MOST_DENSITY = { near: 80, far: 2 };
/** More shapes than this would need more layers of pictures than a texture has. */
const MOST_PICTURED = 600;

function objectToNames(items: readonly { name: string }[], kind: 'plant' | 'region'): Objection | undefined {
  const names = items.map(({ name }) => name);
  const at = names.findIndex((name, index) => name === '' || names.indexOf(name) < index);
  if (at < 0) return undefined;
  const cause = names[at] ? `Two ${kind}s are called ${quote(names[at])}.` : `Every ${kind} needs a "name".`;
  return { path: `${kind}s.${at}`, cause };
}

function objectToZones(plants: readonly Plant[]): Objection | undefined {
  const plant = plants.find(({ lowestZone, highestZone }) => ZONES.indexOf(lowestZone) > ZONES.indexOf(highestZone));
  if (!plant) return undefined;
  return {
    path: `plants.${plant.name}.lowestZone`,
    cause: `${quote(plant.name)} could grow nowhere: its "lowestZone" is above its "highestZone", which is ${quote(plant.highestZone)}.`,
  };
}

function objectToShapes(plants: readonly Plant[]): Objection | undefined {
  for (const { name, shape } of plants) {
    for (const [field, [least, most]] of Object.entries(SHAPE_LIMITS)) {
      const value = shape[field as keyof typeof SHAPE_LIMITS];
      if (value < 0 || value >= least) continue;
      const cause = `The "${field}" of ${quote(name)} must be from ${least} to ${most}, or ${AS_FORM} for its form’s.`;
      return { path: `plants.${name}.shape.${field}`, cause };
    }
  }
  return undefined;
}

function objectToCrowd(plants: readonly Plant[], multiplier: number, range: 'near' | 'far'): Objection | undefined {
  const scattered = plants.filter(
    (plant) => plant.placement === 'scatter' && (range === 'near' || plantRanges(plant).inFarTiles),
  );
  const densities = scattered.map(({ density, spacing }) => Math.min(density * multiplier, 1 / spacing ** 2));
  const total = densities.reduce((sum, density) => sum + density, 0);
  if (total <= MOST_DENSITY[range]) return undefined;
  const { name } = scattered[densities.indexOf(Math.max(...densities))];
  const [which, lever] = range === 'far' ? ['far-reaching', '"density" or "reach"'] : ['scattered', '"density"'];
  return {
    path: `plants.${name}.density`,
    cause: `The ${which} plants come to ${Number(total.toPrecision(3))} a m², more than the limit of ${MOST_DENSITY[range]}. Lower the ${lever} of ${quote(name)}.`,
  };
}

/** Only the plants of one region stand together. */
function objectToCrowds(flora: FloraSettings): Objection | undefined {
  const { plants, regions, density } = flora;
  const homes = homesOf(flora);
  const communities = regions.map((_, region) => plants.filter((_, plant) => (homes[plant]?.[region] ?? 1) > 0));
  return (regions.length > 0 ? communities : [plants])
    .map((together) => objectToCrowd(together, density, 'near') ?? objectToCrowd(together, density, 'far'))
    .find(Boolean);
}

function objectToPictures(flora: FloraSettings): Objection | undefined {
  const pictured = variantsInSight(flora);
  if (pictured <= MOST_PICTURED) return undefined;
  return {
    path: 'plants',
    cause: `${pictured} shapes need billboards at once, more than the limit of ${MOST_PICTURED}. Lower some "variants", or share the plants out among "regions".`,
  };
}

/** What is wrong with a registry whose plants are each in order. */
export function objectToRegistry(flora: FloraSettings): Objection | undefined {
  const { plants, regions } = flora;
  return (
    objectToNames(plants, 'plant') ??
    objectToNames(regions, 'region') ??
    objectToZones(plants) ??
    objectToShapes(plants) ??
    objectToCrowds(flora) ??
    objectToPictures(flora) ??
    objectToResidents(flora)
  );
}
