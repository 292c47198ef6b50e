import { type Cast, conditionsOn, needs, needsAny, needsScript, onValue } from '../../core/conditions';
import type { FloraSettings, Plant } from '../vegetation/sim';
import { type Edit, hasEdit, isWay } from './edit-attributes';
import type { LandSettings } from './land-attributes';
import type { GroundType } from './sim';
import { needsNaturalLook } from './sim/needs-natural-look';

const land = conditionsOn<LandSettings>();
const bump = conditionsOn<LandSettings, LandSettings['hills']>('bumps[].');
const type = conditionsOn<LandSettings, GroundType>('groundTypes[].');
const edit = conditionsOn<LandSettings, Edit>('edits[].');

/** With one octave it is "persistence" that is idle. If both were, the inspector would offer no way out. */
const mutesOctaves = ({ octaves, persistence }: LandSettings['hills']): boolean => octaves > 1 && persistence === 0;
const hasCliffs = ({ terraces }: LandSettings): boolean => terraces.step > 0 && terraces.ramps < 1;
const hasLakes = (settings: LandSettings): boolean => hasCliffs(settings) && settings.inlandWater.lakes > 0;

const plantsIn = (cast: Cast): readonly Plant[] => cast.of<FloraSettings>('vegetation')?.plants ?? [];

function isCovered({ name }: GroundType, { groundTypes }: LandSettings): boolean {
  return (
    groundTypes.findIndex((type) => type.name === name) <
    groundTypes.findLastIndex(({ place }) => place === 'everywhere')
  );
}

function liesSomewhere(type: GroundType, settings: LandSettings): boolean {
  const { name, place, share } = type;
  const { edits, inlandWater } = settings;
  const absent = {
    painted: true,
    patches: share === 0,
    lakes: !hasLakes(settings),
    rivers: inlandWater.riverWidth === 0 && !hasEdit(settings, 'river'),
  }[place as string];
  return (
    (!absent && !isCovered(type, settings)) ||
    edits.some(({ kind, groundType }) => kind === 'repaint' && groundType === name)
  );
}

export const LAND_CONDITIONS = [
  // The hills' noise also says how deep the streams cut.
  needsAny('hills.frequency hills.octaves hills.persistence hills.lacunarity', 'hills.height', 'streams.depth'),
  land('hills.persistence hills.lacunarity', 'more than one of "octaves"', ({ own }) => own.hills.octaves > 1),
  land('hills.octaves hills.lacunarity', '"persistence" above 0', ({ own }) => !mutesOctaves(own.hills)),
  bump('frequency octaves persistence lacunarity', '"height" above 0', ({ item }) => item.height > 0),
  bump('persistence lacunarity', 'more than one of "octaves"', ({ item }) => item.octaves > 1),
  bump('octaves lacunarity', '"persistence" above 0', ({ item }) => !mutesOctaves(item)),
  needsAny('streams.frequency streams.warp streams.sharpness', 'streams.depth'),
  needsAny(
    'mountains.frequency mountains.warp mountains.sharpness',
    'mountains.height',
    'mountains.foothillHeight',
    'mountains.valleyDepth',
  ),
  needsAny('mountains.threshold', 'mountains.height', 'mountains.valleyDepth'),
  needsAny('mountains.foothillFrequency', 'mountains.foothillHeight'),

  needsAny('ranges.spacing ranges.foothills ranges.cliffs', 'ranges.height'),

  land(
    'heightmap.x heightmap.z heightmap.size heightmap.heights heightmap.detail heightmap.blend',
    'a "file"',
    ({ own }) => own.heightmap.file !== '',
  ),

  needsAny('terraces.ramps', 'terraces.step'),
  land('terraces.cliffWidth', '"terraces" with a "step" above 0, and "ramps" below 1', ({ own }) => hasCliffs(own)),
  land('inlandWater.lakes', 'rivers, or "terraces" with cliffs', ({ own }) =>
    own.terraces.step > 0 ? hasCliffs(own) : own.inlandWater.riverWidth > 0,
  ),
  needsAny('inlandWater.riverFrequency', 'inlandWater.riverWidth'),
  land('inlandWater.depth', 'rivers or lakes', ({ own }) => own.inlandWater.riverWidth > 0 || hasLakes(own)),

  needsNaturalLook('colours.dirt colours.rock colours.sand colours.snow colours.forest'),
  needs('colours.forest', 'a plant whose "placement" is "woodland"', ({ cast }) =>
    plantsIn(cast).some(({ placement }) => placement === 'woodland'),
  ),

  type('share patchSize', 'a "place" of "patches"', ({ item }) => item.place === 'patches'),
  type('share patchSize', 'no later type whose "place" is "everywhere"', ({ item, own }) => !isCovered(item, own)),
  type('patchSize', 'a "share" between 0 and 1', ({ item }) => item.share > 0 && item.share < 1),
  type(
    'colour glowColour glow pattern pulse pulseSeconds pulseDepth grass',
    'this ground type to lie somewhere: by a "repaint" edit, or by a "place" that the land has and no later type covers',
    ({ item, own }) => liesSomewhere(item, own),
  ),
  type('glowColour pattern pulse pulseSeconds pulseDepth', '"glow" above 0', ({ item }) => item.glow > 0),
  type('pulseSeconds pulseDepth', 'a "pulse" other than "steady"', ({ item }) => item.pulse !== 'steady'),
  type('pulseSeconds', '"pulseDepth" above 0', ({ item }) => item.pulseDepth > 0),
  needsScript('groundTypes[].plants', 'vegetation'),
  onValue(
    type('plants[]', 'the name of one of the "plants" in "vegetation"', ({ value, cast }) =>
      plantsIn(cast).some(({ name }) => name === value),
    ),
  ),

  edit('height', 'a "kind" of "level" or "raise"', ({ item }) => item.kind === 'level' || item.kind === 'raise'),
  edit('groundType', 'a "kind" of "repaint"', ({ item }) => item.kind === 'repaint'),
  edit('x z', 'no "path"', ({ item }) => item.path.length === 0),
  edit('width', 'a "kind" of "trail" or "river"', ({ item }) => isWay(item.kind)),
  edit('radius', 'another "kind": a trail or a river has a "width"', ({ item }) => !isWay(item.kind)),
  edit('feather', 'another "kind": a river makes its own banks', ({ item }) => item.kind !== 'river'),
  edit(
    'x z path radius feather',
    'a "height" to raise the land by',
    ({ item }) => item.kind !== 'raise' || item.height !== 0,
  ),
  edit(
    'x z path radius feather',
    'the script "vegetation", whose plants it clears',
    ({ item, cast }) => item.kind !== 'clear' || Boolean(cast.of('vegetation')),
  ),
];
