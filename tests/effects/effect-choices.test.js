import { expect, test } from 'vitest';
import { settingsFrom } from '../../scripts/core/attributes';
import { QUALITY_NAMES } from '../../scripts/core/quality';
import {
  EFFECT_NAMES,
  effectAttributes,
  effectShare,
  isEffectOn,
} from '../../scripts/features/effects/sim/effect-choices';
import { qualityAt } from '../../scripts/features/quality/sim/quality-levels';

const all = (choice) => Object.fromEntries(EFFECT_NAMES.map((name) => [name, choice]));
const effectsOn = (written, tier, inVr = false) =>
  EFFECT_NAMES.filter((name) => isEffectOn(name, settingsFrom(effectAttributes, written), tier, inVr));

test.each(QUALITY_NAMES)('on %s, no effect is ever on in VR', (tier) => {
  expect(['auto', 'on'].flatMap((choice) => effectsOn(all(choice), tier, true))).toEqual([]);
});

test('left to themselves, effects come on only at high, and not those that blur or pump the picture', () => {
  expect([effectsOn({}, 'low'), effectsOn({}, 'medium')]).toEqual([[], []]);
  expect(effectsOn({}, 'high')).toContain('bloom');
  expect(effectsOn({}, 'high').filter((name) => name === 'taa' || name === 'autoExposure')).toEqual([]);
});

test.each(EFFECT_NAMES)('a choice for %s beats the tier, and touches no other effect', (name) => {
  expect(effectsOn({ [name]: 'on' }, 'low')).toEqual([name]);
  expect(effectsOn({ [name]: 'off' }, 'high')).toEqual(effectsOn({}, 'high').filter((other) => other !== name));
});

test('every switch among the attributes is an effect that the menu can name', () => {
  const switches = Object.entries(settingsFrom(effectAttributes)).filter(([, value]) => value === 'auto');
  expect(switches.map(([name]) => name).sort()).toEqual(EFFECT_NAMES.toSorted());
});

test('as quality eases down from high, an effect fades out before it goes, unless the player chose it', () => {
  const strengthsOf = (bloom) =>
    Array.from({ length: 17 }, (_, step) => {
      const [settings, quality] = [settingsFrom(effectAttributes, { bloom }), qualityAt(2 - step / 16)];
      return isEffectOn('bloom', settings, quality.name, false) ? effectShare('bloom', settings, quality) : 0;
    });
  const fading = strengthsOf('auto');
  expect([fading[0], fading.at(-1)]).toEqual([1, 0]);
  expect(Math.max(...fading.slice(1).map((strength, step) => Math.abs(strength - fading[step])))).toBeLessThan(0.15);
  expect(new Set(strengthsOf('on'))).toEqual(new Set([1]));
});
