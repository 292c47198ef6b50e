import { conditionsOn, needsScript, onValue, type Provisions } from '../../core/conditions';
import type { FloraSettings, Plant } from './plant-attributes';
import { FORMS, type FormName } from './sim/forms';
import { NEAR_PLANT_REACH_METRES } from './sim/plant-tile';
import { SEASONS } from './sim/seasons';
import { canAge } from './sim/stands';
import { shapeOf, sheds } from './sim/tree/species';
import { fullDensity } from './sim/woodland-density';

const flora = conditionsOn<FloraSettings>();
const plant = conditionsOn<FloraSettings, Plant>('plants[].');

export const PLANT_PROVISIONS: Provisions<FloraSettings> = {
  trees: ({ plants }, cast) =>
    Boolean(cast.of('chunkStreamer')) && plants.some(({ form, density }) => FORMS[form].trunk && density > 0),
};

/** Whether it is grown as one of these forms. What an asset is made of is not known here. */
const isGrownAs = ({ asset, form }: Plant, ...forms: FormName[]): boolean => !asset && forms.includes(form);
const inEachSeason = (name: string): string => SEASONS.map((season) => `${season}.${name}`).join(' ');
const REGIONS_OWN_SOUNDS = ['frogs', 'cicadas', 'bees', 'leaves', 'needles'];
const shines = ({ glow, spores }: Plant): boolean => glow > 0 || spores > 0;

export const PLANT_CONDITIONS = [
  needsScript('groundTint density woodland plants regions', 'chunkStreamer'),
  flora('density', 'a plant whose "placement" is "scatter"', ({ own }) =>
    own.plants.some(({ placement }) => placement === 'scatter'),
  ),
  flora('woodland', 'a plant whose "placement" is "woodland"', ({ own }) =>
    own.plants.some(({ placement }) => placement === 'woodland'),
  ),
  flora('woodland.threshold', 'no "regions", which each have their own "cover"', ({ own }) => own.regions.length === 0),
  flora('climate regions[].likes', 'two "regions" or more', ({ own }) => own.regions.length > 1),
  needsScript('regions[].ground.grassHeight', 'grassField'),
  needsScript('regions[].sound.birds regions[].sound.birdsong', 'birdSounds'),
  needsScript('regions[].sound.crickets', 'cricketSounds'),
  needsScript('regions[].sound.owls', 'owlSounds'),
  needsScript(REGIONS_OWN_SOUNDS.map((name) => `regions[].sound.${name}`).join(' '), 'regionSounds'),

  plant(
    'biome biomeThreshold aboveWater current clustering patchSize spacing',
    'a "placement" of "scatter": "woodland" plants stand on the trees’ grid',
    ({ item }) => item.placement === 'scatter',
  ),
  plant('biomeThreshold', 'a "biome" other than "any"', ({ item }) => item.biome !== 'any'),
  plant('patchSize', '"clustering" above 0', ({ item }) => item.clustering > 0),
  plant(
    'density',
    'the "density" of "vegetation" above 0',
    ({ item, own }) => item.placement === 'woodland' || own.density > 0,
  ),
  onValue(
    plant(
      'density',
      'a smaller "spacing", to fit so many in',
      ({ item, own }) => item.placement === 'woodland' || item.density * own.density * item.spacing ** 2 <= 1,
    ),
  ),
  onValue(
    plant(
      'density',
      'a lower value: the trees stand as thick as they can be walked through. At a "spacing" of 3 m that is at 0.2',
      ({ item, own }) => item.placement === 'scatter' || item.density <= fullDensity(own.woodland.spacing),
    ),
  ),

  plant('meshReach', 'a "drawing" of "hybrid"', ({ item }) => item.drawing === 'hybrid'),
  plant(
    'detailReach wind.branch wind.leaf',
    'a "drawing" of "mesh" or "hybrid"',
    ({ item }) => item.drawing !== 'billboard',
  ),
  plant('detailReach', 'a "form" that has a simpler mesh', ({ item }) =>
    Boolean(item.asset || FORMS[item.form].hasLod1),
  ),
  onValue(
    plant(
      'reach',
      `a "drawing" of "hybrid" or "billboard" to reach beyond ${NEAR_PLANT_REACH_METRES} m`,
      ({ item }) => item.drawing !== 'mesh' || item.reach <= NEAR_PLANT_REACH_METRES,
    ),
  ),

  plant(
    'stemColour',
    'a grown "form" with bark or stalks',
    ({ item }) =>
      !item.asset &&
      !isGrownAs(item, 'fern', 'groundCover', 'tussock', 'sporePod', 'crystals', 'rock', 'ledge', 'crag'),
  ),
  plant(
    `colours ${inEachSeason('colour')} ${inEachSeason('tint')}`,
    'a "form" with leaves, petals or stone. Dead wood takes "stemColour"',
    ({ item }) => shines(item) || !isGrownAs(item, 'log', 'fallenTree', 'stump', 'deadfall'),
  ),
  ...SEASONS.map((season) =>
    plant(`${season}.colour`, `"tint" above 0 in "${season}"`, ({ item }) => item[season].tint > 0),
  ),
  plant(
    inEachSeason('bare'),
    'a grown "oak", "birch" or "shrub", or a "leaf" in its "shape" that is shed',
    ({ item }) => {
      const shape = shapeOf(item);
      return shape !== undefined && sheds(shape);
    },
  ),
  plant('shape', 'a grown "pine", "oak", "birch" or "shrub"', ({ item }) => shapeOf(item) !== undefined),
  plant('ages', 'a grown "pine", "oak" or "birch" whose "placement" is "woodland"', ({ item }) => canAge(item)),

  plant('wind', 'a "form" that sways', ({ item }) => FORMS[item.form].wind !== 'none'),
  needsScript('plants[].wind', 'windDriver'),
  plant(
    'wind.branch',
    'a "form" with branches',
    ({ item }) =>
      !isGrownAs(item, 'fern', 'groundCover', 'flower', 'reeds', 'tussock', 'bells', 'heath', 'iris', 'spires'),
  ),
  plant('wind.leaf', 'a "form" with leaves', ({ item }) => !isGrownAs(item, 'lanternTree')),
];
