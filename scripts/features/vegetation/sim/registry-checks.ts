import type { Objection } from '../../../core/attributes';
import { quote } from '../../../core/nearest-name';
import { ZONES } from '../../terrain/sim';
import type { Plant } from '../plant-attributes';
import { AS_FORM, SHAPE_LIMITS } from '../shape-attributes';
import { plantRanges } from './plant-ranges';

/** The most plants in a square metre that the workers can keep up with: in all, and of those that are seen from afar. */
const MOST_DENSITY = { near: 80, far: 2 };

function objectToNames(plants: readonly Plant[]): Objection | undefined {
  const names = plants.map(({ name }) => name);
  const at = names.findIndex((name, index) => name === '' || names.indexOf(name) < index);
  if (at < 0) return undefined;
  const cause = names[at] ? `Two plants are called ${quote(names[at])}.` : 'Every plant needs a "name".';
  return { path: `plants.${at}`, cause };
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

/** What is wrong with a registry whose plants are each in order. */
export function objectToRegistry(flora: { plants: readonly Plant[]; density: number }): Objection | undefined {
  const { plants, density } = flora;
  return (
    objectToNames(plants) ??
    objectToZones(plants) ??
    objectToShapes(plants) ??
    objectToCrowd(plants, density, 'near') ??
    objectToCrowd(plants, density, 'far')
  );
}
