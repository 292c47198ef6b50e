import { BLOCK_TOP } from './forms/block';
import { type Broadleaf, growBroadleaf } from './forms/broadleaf';
import { CONIFER_CROWN, CONIFER_TRUNK, growConifer } from './forms/conifer';
import { growLog, growStump, LOG_RADIUS, STUMP_RADIUS } from './forms/debris';
import { growDeadfall, growGroundCover, growToadstools } from './forms/floor';
import { cylinders, type Form, treeForm } from './forms/form';
import { growFern, growFlower, growReeds, growTussock } from './forms/herbs';
import { growCrystals, growFungi, growLanternTree, growSporePod, LANTERN_TRUNK } from './forms/luminous';
import { CRAG_CYLINDERS, growCrag, growLedge, growRock, LEDGE_CYLINDERS } from './forms/rock';

const OAK: Broadleaf = {
  bark: 'oakBark',
  barkTwist: 0,
  spray: 'oakSpray',
  mass: 'oakMass',
  trunkRadius: 0.023,
  trunkBend: 0.028,
  crownRadius: 0.35,
  crownBase: 0.33,
  forks: [0.27, 0.62],
  limbs: 7,
  limbGirth: 0.52,
  lobesPerLimb: 3,
  stemLobes: [],
  lobeRadius: 0.112,
  lobeHeight: 0.75,
  spraysPerLobe: 6,
  sprayLength: 0.145,
  droop: 0.05,
};

const BIRCH: Broadleaf = {
  bark: 'birchBark',
  barkTwist: 0.38,
  spray: 'birchSpray',
  mass: 'birchMass',
  trunkRadius: 0.0115,
  trunkBend: 0.024,
  crownRadius: 0.18,
  crownBase: 0.35,
  forks: [0.34, 0.8],
  limbs: 10,
  limbGirth: 0.3,
  lobesPerLimb: 2,
  stemLobes: [0.69],
  lobeRadius: 0.064,
  lobeHeight: 1.3,
  spraysPerLobe: 5,
  sprayLength: 0.11,
  droop: 0.7,
};

const SHRUB: Broadleaf = {
  ...BIRCH,
  bark: 'oakBark',
  barkTwist: 0,
  trunkRadius: 0.016,
  crownRadius: 0.66,
  crownBase: -0.14,
  forks: [0, 0.25],
  limbs: 4,
  stemLobes: [],
  lobeRadius: 0.28,
  lobeHeight: 0.9,
  spraysPerLobe: 6,
  sprayLength: 0.54,
  droop: -0.25,
};

const broadleaf = (species: Broadleaf): Form['grow'] => {
  return (mesh, growth) => growBroadleaf(mesh, species, growth);
};

const herb = (crown: number, grow: Form['grow']): Form => ({ grow, crown, wind: 'herb', hasLod1: true });

const forms = {
  pine: { ...treeForm(CONIFER_TRUNK, CONIFER_CROWN, growConifer), pointed: true },
  oak: treeForm(OAK.trunkRadius, OAK.crownRadius, broadleaf(OAK)),
  birch: treeForm(BIRCH.trunkRadius, BIRCH.crownRadius, broadleaf(BIRCH)),
  shrub: { ...herb(SHRUB.crownRadius, broadleaf(SHRUB)), sprawls: true },
  fern: herb(1.2, growFern),
  flower: herb(0.45, growFlower),
  reeds: herb(0.4, growReeds),
  tussock: herb(0.9, growTussock),
  lanternTree: treeForm(LANTERN_TRUNK, 0.42, growLanternTree),
  fungi: { grow: growFungi, crown: 0.7, wind: 'none', hasLod1: true },
  sporePod: { grow: growSporePod, crown: 1, wind: 'none', hasLod1: true },
  crystals: {
    grow: growCrystals,
    crown: 0.55,
    wind: 'none',
    hasLod1: true,
    solid: { kind: 'rock', cylinders: cylinders(0.22, 1) },
  },
  rock: {
    grow: growRock,
    crown: 0.6,
    wind: 'none',
    footprint: 0.5,
    solid: { kind: 'rock', cylinders: cylinders(0.42, BLOCK_TOP) },
  },
  ledge: {
    grow: growLedge,
    crown: 0.75,
    wind: 'none',
    hasLod1: true,
    juts: { leastSlope: 0.8, buried: 0.57 },
    solid: { kind: 'rock', cylinders: LEDGE_CYLINDERS },
  },
  crag: {
    grow: growCrag,
    crown: 0.8,
    wind: 'none',
    hasLod1: true,
    sprawls: true,
    solid: { kind: 'rock', cylinders: CRAG_CYLINDERS },
  },
  log: {
    grow: growLog,
    crown: 0.5,
    wind: 'none',
    footprint: 0.5,
    solid: {
      kind: 'wood',
      cylinders: cylinders(0.07, LOG_RADIUS * 1.6, [-0.44, -0.31, -0.19, -0.06, 0.06, 0.19, 0.31, 0.44]),
    },
  },
  stump: {
    grow: growStump,
    crown: 1,
    wind: 'none',
    footprint: 0.9,
    solid: { kind: 'wood', cylinders: cylinders(STUMP_RADIUS, 1) },
  },
  deadfall: { grow: growDeadfall, crown: 0.55, wind: 'none', sprawls: true },
  toadstools: { grow: growToadstools, crown: 1, wind: 'none' },
  groundCover: { grow: growGroundCover, crown: 1.2, wind: 'herb', sprawls: true },
} satisfies Record<string, Form>;

export type FormName = keyof typeof forms;
export const FORMS: Readonly<Record<FormName, Form>> = forms;
export const FORM_NAMES = Object.keys(forms) as FormName[];
