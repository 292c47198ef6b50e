import { agesOf, type FloraSettings, impostorSides, turnsInAutumn, type WorldRecipe } from '../../vegetation/sim';
import type { Edit } from '../edit-attributes';
import { type Disc, discsOf, footprintOf } from '../sim/footprint';
import { spansOf } from '../sim/paths/route';
import { hasInlandWater } from '../sim/terrain';

/** An edit changes the flow of water, and so the grass, this far beyond itself. A river's banks add to that. */
const INFLUENCE_METRES = { level: 60, raise: 60, trail: 60, river: 110, clear: 10, repaint: 10 };

/** Attributes that shaders read as they draw: changing them remakes nothing. */
const LOOKS = {
  // A user's own plant is megabytes of arrays; its `ownRevision` stands for it.
  plant: ['own', 'wind', 'glow', 'spores', 'detailReach', 'meshReach', 'spring', 'summer', 'autumn', 'winter'],
  groundType: ['colour', 'glowColour', 'glow', 'pattern', 'pulse', 'pulseSeconds', 'pulseDepth'],
};
/** Attributes that change where plants stand and how each is posed, but not their shapes. */
const PLACING = [
  'placement',
  'biome',
  'biomeThreshold',
  'lowestZone',
  'highestZone',
  'aboveWater',
  'current',
  'density',
  'clustering',
  'patchSize',
  'spacing',
  'size',
  'stretch',
  'colours',
  'reach',
];

function without(values: object, names: readonly string[]): object {
  return Object.fromEntries(Object.entries(values).filter(([name]) => !names.includes(name)));
}

/** Equal for two registries that can share a plant library. */
export function shapeKey(flora: FloraSettings): string {
  const shapes = flora.plants.map((plant) => [without(plant, [...LOOKS.plant, ...PLACING]), agesOf(plant)]);
  return JSON.stringify([shapes, impostorSides(flora)]);
}

function tileKey({ land, flora }: WorldRecipe): string {
  return JSON.stringify([
    without(land, ['colours', 'edits', 'groundTypes', 'held']),
    land.held?.revision,
    // The clipmap is given no tile's water until the land has some.
    hasInlandWater(land),
    land.groundTypes.map((type) => without(type, LOOKS.groundType)),
    without(flora, ['plants', 'regions']),
    flora.regions.map((region) => without(region, ['sound'])),
    flora.regions.length > 0 && flora.plants.map(turnsInAutumn),
    flora.plants.map((plant) => without(plant, LOOKS.plant)),
  ]);
}

/** A path is compared span by span, so that moving one point remakes only the land by it. A river is fitted whole. */
function partsOf(edit: Edit): Edit[] {
  const whole = edit.path.length === 0 || edit.kind === 'river';
  return whole ? [edit] : spansOf(edit.path).map((path) => ({ ...edit, path }));
}

export function discsChangedBy(edit: Edit): Disc[] {
  return discsOf(footprintOf(edit)).map((disc) => ({ ...disc, radius: disc.radius + INFLUENCE_METRES[edit.kind] }));
}

/** Where two recipes make different tiles: everywhere, or only round some edits. */
export function changesBetween(before: WorldRecipe, after: WorldRecipe): 'everywhere' | Edit[] {
  if (tileKey(before) !== tileKey(after)) return 'everywhere';
  const [old, fresh] = [before, after].map(({ land }) =>
    land.edits.flatMap(partsOf).map((edit) => JSON.stringify(edit)),
  );
  const [wasThere, isThere] = [new Set(old), new Set(fresh)];
  const [keptOld, keptFresh] = [old.filter((key) => isThere.has(key)), fresh.filter((key) => wasThere.has(key))];
  // Order matters where edits overlap, and so does saying one twice.
  const moved = [...keptOld.filter((key, place) => key !== keptFresh[place]), ...keptFresh.slice(keptOld.length)];
  const changed = [...old.filter((key) => !isThere.has(key)), ...fresh.filter((key) => !wasThere.has(key)), ...moved];
  const edits: Edit[] = changed.map((key) => JSON.parse(key));
  // A river answers to the land all along it.
  const { inlandWater, terraces } = after.land;
  const reshaped = edits.some(({ kind }) => kind === 'level' || kind === 'raise' || kind === 'river');
  if (!reshaped || terraces.step > 0) return edits;
  return inlandWater.riverWidth > 0
    ? 'everywhere'
    : [...edits, ...after.land.edits.filter(({ kind }) => kind === 'river')];
}
