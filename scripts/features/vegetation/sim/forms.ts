import { BLOCK_TOP } from './forms/block';
import { growLog, growStump, LOG_RADIUS, STUMP_RADIUS } from './forms/debris';
import { driftOf, growCushion } from './forms/drifts';
import { FALLEN_RADIUS, growFallenTree } from './forms/fallen-tree';
import { growDeadfall, growGroundCover, growToadstools } from './forms/floor';
import { cylinders, type Form, treeForm } from './forms/form';
import { growFern, growFlower, growReeds, growTussock } from './forms/herbs';
import { growCrystals, growFungi, growLanternTree, growSporePod, LANTERN_TRUNK } from './forms/luminous';
import { CRAG_CYLINDERS, growCrag, growLedge, growRock, LEDGE_CYLINDERS } from './forms/rock';
import { shrubOf, treeOf } from './tree/grower';
import { SPECIES } from './tree/species';

const herb = (crown: number, grow: Form['grow']): Form => ({ grow, crown, wind: 'herb', hasLod1: true });

const forms = {
  pine: treeOf(SPECIES.pine),
  oak: treeOf(SPECIES.oak),
  birch: treeOf(SPECIES.birch),
  shrub: shrubOf(SPECIES.shrub),
  fern: herb(1.2, growFern),
  flower: herb(0.45, growFlower),
  reeds: herb(0.4, growReeds),
  tussock: herb(0.9, growTussock),
  bells: driftOf('bells'),
  heath: driftOf('heath'),
  iris: driftOf('iris'),
  spires: driftOf('spires'),
  cushion: { grow: growCushion, crown: 1, wind: 'none', hasLod1: true, sprawls: true },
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
  fallenTree: {
    grow: growFallenTree,
    crown: 0.5,
    wind: 'none',
    fallen: FALLEN_RADIUS,
    solid: {
      kind: 'wood',
      cylinders: cylinders(
        1.1 * FALLEN_RADIUS,
        1.5 * FALLEN_RADIUS,
        Array.from({ length: 19 }, (_, at) => (at - 9) / 20),
      ),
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
