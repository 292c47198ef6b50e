// In each style of land, kind of edit, placement and form, a value changes the world unless a condition says otherwise.
import { expect, test } from 'vitest';
import { KNOWN_SCRIPTS } from '../../scripts/app/known-scripts';
import { settingsFrom } from '../../scripts/core/attributes';
import { landAttributes } from '../../scripts/features/terrain/land-attributes';
import { pulseOf } from '../../scripts/features/terrain/sim/ground-types';
import { floraAttributes } from '../../scripts/features/vegetation/plant-attributes';
import { FORM_NAMES, FORMS } from '../../scripts/features/vegetation/sim/forms';
import { growVariants } from '../../scripts/features/vegetation/sim/grow-plant';
import { Habitat } from '../../scripts/features/vegetation/sim/habitat';
import { squareArea } from '../../scripts/features/vegetation/sim/placed-plant';
import { plantRanges } from '../../scripts/features/vegetation/sim/plant-ranges';
import { idlenessIn } from '../../scripts/scene/applies';
import { plantsIn } from '../terrain/support.js';
import { leavesOf, withValue } from './support/variations.js';

const DECLARED = { chunkStreamer: landAttributes, vegetation: floraAttributes };

/** The values named by `tried` of which the conditions and the `outcome` tell different tales. */
function misjudged(script, written, tried, outcome) {
  const declared = DECLARED[script];
  const attributes = { chunkStreamer: {}, vegetation: {}, windDriver: {}, [script]: written };
  const scripts = Object.entries(attributes).map(([name, values]) => [
    name,
    { enabled: true, attributes: settingsFrom(DECLARED[name] ?? {}, values) },
  ]);
  const components = { script: { enabled: true, scripts: Object.fromEntries(scripts) } };
  const whyIdle = idlenessIn({ entities: { all: { enabled: true, parent: null, components } } }, KNOWN_SCRIPTS);
  const outcomeOf = (values) => JSON.stringify(outcome(settingsFrom(declared, values)));
  const usual = outcomeOf(written);
  const leaves = leavesOf(declared, written).filter(({ name }) => tried.test(name));
  expect(leaves).not.toEqual([]);
  return leaves.flatMap(({ path, others }) => {
    const acts = others.some((other) => outcomeOf(withValue(declared, written, path, other)) !== usual);
    const reason = whyIdle(['entities', 'all', 'components', 'script', 'scripts', script, 'attributes', ...path]);
    return acts === !reason ? [] : [`${path.join('.')} ${reason ? `acts, though: ${reason}` : 'does nothing'}`];
  });
}

const SPOTS = Array.from({ length: 400 }, (_, at) => [
  (at ** 2 / 200) * Math.cos(2.4 * at),
  (at ** 2 / 200) * Math.sin(2.4 * at),
]);

function groundOf(land) {
  const { relief, groundTypes, ...terrain } = new Habitat({ land, flora: settingsFrom(floraAttributes) });
  const lookOf = (type) => [
    type.colour,
    type.glow > 0 && [type.glowColour, type.pattern, type.glow * pulseOf(type, 0.3)],
  ];
  return SPOTS.map(([x, z]) => {
    const height = terrain.heightAt(x, z);
    const shares = groundTypes.survey(x, z, height, 0.45, relief.water);
    const looks = land.groundTypes.flatMap((type, at) => (shares[at] > 0 ? [shares[at], lookOf(type)] : []));
    return [height.toFixed(6), relief.edits.clearing(x, z), groundTypes.grass, looks];
  });
}

const GLOWING = { name: 'reeds', glow: 1, pulse: 'wave', place: 'patches' };
const TYPES = [{ name: 'reed' }, { name: 'reeds', colour: '#123456' }];

test.each([
  [/^(hills|streams|mountains|terraces|inlandWater)/, {}],
  [/^(hills|streams)/, { hills: { height: 0 } }],
  [/^(hills|streams)/, { hills: { height: 0 }, streams: { depth: 0 } }],
  [/^(hills|bumps)/, { hills: { octaves: 1 }, bumps: [{}, { height: 0 }, { octaves: 1 }] }],
  [/^(hills|bumps)/, { hills: { persistence: 0 }, bumps: [{ persistence: 0 }] }],
  [/^mountains/, { mountains: { height: 0 } }],
  [/^mountains/, { mountains: { height: 0, valleyDepth: 0 } }],
  [/^mountains/, { mountains: { height: 0, valleyDepth: 0, foothillHeight: 0 } }],
  [/^(terraces|inlandWater)/, { terraces: { step: 3 } }],
  [/^(terraces|inlandWater)/, { terraces: { step: 3 }, inlandWater: { lakes: 0.3 } }],
  [/^(terraces.(cliff|ramps)|inlandWater)/, { terraces: { step: 3, ramps: 1 }, inlandWater: { lakes: 0.3 } }],
  [/^inlandWater/, { inlandWater: { riverWidth: 20 } }],
  ...['level', 'raise', 'clear', 'repaint'].map((kind) => [
    /^edits/,
    { groundTypes: TYPES, edits: [{ kind, height: 2, groundType: 'reeds' }] },
  ]),
  [/^edits/, { edits: [{ kind: 'raise' }] }],
  ...[
    ...['painted', 'everywhere', 'patches', 'slopes', 'ocean', 'lakes', 'rivers'].map((place) => [
      { ...GLOWING, place },
    ]),
    ...[{ glow: 0 }, { pulse: 'steady' }, { share: 0 }, { share: 1 }].map((more) => [{ ...GLOWING, ...more }]),
    [GLOWING, { name: 'cover', place: 'everywhere' }],
  ].map((groundTypes) => [/^groundTypes...(?!name|plants|place)/, { groundTypes }]),
])('the land: %s in %j', (tried, land) => {
  expect(misjudged('chunkStreamer', land, tried, groundOf)).toEqual([]);
});

const LAND = settingsFrom(landAttributes, { levels: { subalpine: -1, treeline: 3 } });
const placesOf = (flora) =>
  plantsIn(new Habitat({ land: LAND, flora }), squareArea(0, 0, 32)).map(({ entry, ...placed }) => placed);
const PLACING =
  /^(density|woodland|plants...(placement|biome|\w+Zone|aboveWater|density|clustering|patchSize|spacing|size|ages|stretch|variants))/;

test.each([{ placement: 'woodland' }, { placement: 'woodland', form: 'oak' }, {}, { biome: 'any' }, { clustering: 0 }])(
  'where plants stand: %j',
  (plant) => {
    expect(misjudged('vegetation', { plants: [{ name: 'a', ...plant }] }, PLACING, placesOf)).toEqual([]);
  },
);

/** A plant's meshes, and those of its values that plant.vert multiplies by something in them that is not 0. */
function shapeOf({ plants: [plant] }) {
  const [{ vertices }] = growVariants({ ...plant, variants: 1 }, 'lod0', 'winter');
  const { wind, winter, colours } = plant;
  const sways = FORMS[plant.form].wind !== 'none';
  return [
    vertices.map(({ material }) => [material.surface, material.colour]),
    plantRanges(plant).detail,
    vertices.some(({ material }) => material.tint > 0) && [colours, winter.tint, winter.colour],
    sways && [
      wind.stem,
      vertices.some(({ flex }) => flex > 0) && wind.branch,
      vertices.some(({ material }) => material.leafiness > 0) && wind.leaf,
    ],
  ];
}

test.each(FORM_NAMES)('what a %s looks like', (form) => {
  const plants = [{ name: 'a', form, winter: { tint: 0.5 } }];
  const tried = /^plants...(colours|stemColour|detailReach|wind|winter.(?!share))/;
  expect(misjudged('vegetation', { plants }, tried, shapeOf)).toEqual([]);
});

test.each([
  ...['pine', 'oak', 'birch', 'shrub', 'fern'].map((form) => ({ form })),
  { form: 'pine', shape: { leaf: 'fronds' } },
])('the shape of %j', (plant) => {
  const meshOf = ({ plants }) =>
    growVariants(plants[0], 'lod0', 'summer')[0].vertices.map(({ position, corner, u, material }) => [
      position,
      corner,
      u,
      material.surface,
    ]);
  expect(misjudged('vegetation', { plants: [{ name: 'a', variants: 1, ...plant }] }, /shape/, meshOf)).toEqual([]);
});

test.each(['mesh', 'hybrid', 'billboard'])('how far a %s reaches', (drawing) => {
  const rangesOf = ({ plants }) => plantRanges(plants[0]);
  expect(misjudged('vegetation', { plants: [{ name: 'a', drawing }] }, /each$/, rangesOf)).toEqual([]);
});
