import { type Attribute, choice, quantity, type Settings } from '../../../core/attributes';
import type { Quality, QualityName } from '../../../core/quality';

function effect(description: string): Attribute<'auto' | 'on' | 'off'> {
  return choice('auto', ['auto', 'on', 'off'], description);
}

export const effectAttributes = {
  bloom: effect('Bright things spill light round themselves.'),
  bloomStrength: quantity(1, [0, 10], '×', 'How much light spills.'),
  bloomThreshold: quantity(0.9, [0, 4], '', 'Only light above this blooms. White paper in the sun is about 1.5.'),
  taa: effect('Blends each frame with the ones before, which calms fine grass and leaves but softens them.'),
  taaSharpness: quantity(0.5, [0, 1], '', 'How much is sharpened again after the frames are blended.'),
  ambientOcclusion: effect('Darkens creases, and the gaps between blades and leaves.'),
  occlusionStrength: quantity(1, [0, 4], '×', 'How dark the creases get.'),
  occlusionRadius: quantity(1.2, [0.1, 10], 'm', 'How far a thing darkens what is round it.'),
  sunShafts: effect('The air shines where the sun or the moon gets between the trees.'),
  shaftStrength: quantity(1, [0, 10], '×', 'How brightly the air shines.'),
  autoExposure: effect('The eye adapts to what it is looking at, as well as to the hour and the weather.'),
  exposureRange: quantity(0.6, [0, 3], 'stops', 'How far it may brighten or darken the view.'),
  volumetricClouds: effect('Clouds are drawn finer, with frayed edges and shadows within them.'),
  skyLighting: effect('Shade takes its colour from the sky and the clouds that are really overhead.'),
  skyLightingStrength: quantity(0.7, [0, 1], '', 'How far the measured sky replaces the palette’s shade.'),
};

export type EffectSettings = Settings<typeof effectAttributes>;

/** What the menu calls each effect. */
export const EFFECT_LABELS = {
  bloom: 'Bloom',
  taa: 'Temporal anti-aliasing',
  ambientOcclusion: 'Ambient occlusion',
  sunShafts: 'Sun shafts',
  autoExposure: 'Auto-exposure',
  volumetricClouds: 'Volumetric clouds',
  skyLighting: 'Lighting from the sky',
} as const;

export type EffectName = keyof typeof EFFECT_LABELS;
export type EffectSwitches = Record<EffectName, boolean>;
export const EFFECT_NAMES = Object.keys(EFFECT_LABELS) as EffectName[];

/** What `auto` turns on at the `high` tier. At the others it turns on nothing. */
const ON_AT_HIGH: readonly EffectName[] = ['bloom', 'ambientOcclusion', 'sunShafts', 'volumetricClouds', 'skyLighting'];

export function isEffectOn(name: EffectName, settings: EffectSettings, tier: QualityName, inVr: boolean): boolean {
  if (inVr) return false;
  return settings[name] === 'auto' ? tier === 'high' && ON_AT_HIGH.includes(name) : settings[name] === 'on';
}

/** Multiplies the strength of an effect that is on. One that the tier turned on fades as the quality eases off. */
export function effectShare(name: EffectName, settings: EffectSettings, quality: Quality): number {
  return settings[name] === 'auto' ? quality.effectShare : 1;
}

export function createEffectSwitches(): EffectSwitches {
  return Object.fromEntries(EFFECT_NAMES.map((name) => [name, false])) as EffectSwitches;
}
