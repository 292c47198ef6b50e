import { expect, test } from 'vitest';
import { settingsFrom } from '../../scripts/core/attributes';
import { plantAttributes } from '../../scripts/features/vegetation/plant-attributes';
import { growPlant } from '../../scripts/features/vegetation/sim/grow-plant';

const grow = (form, season) =>
  growPlant(
    settingsFrom(plantAttributes, { name: form, form, variants: 1, drawing: 'hybrid', winter: { bare: true } }),
    season,
  );

/** How much of the light a impostor's side view stops at a mip level. */
function opacity({ pictures }, level) {
  const [pixels] = pictures.impostorAlbedo.mips[level];
  return pixels.reduce((sum, value, at) => (at % 4 === 3 ? sum + value : sum), 0) / (pixels.length / 4) / 255;
}

test('a bare oak can be seen through, and neither thickens nor fades with distance', () => {
  const [summer, winter] = [grow('oak', 'summer'), grow('oak', 'winter')];
  expect([summer.bare, winter.bare]).toEqual([false, true]);
  expect(opacity(winter, 0) / opacity(summer, 0)).toSatisfy((share) => share > 0.15 && share < 0.7);
  expect(opacity(winter, 4)).toBeCloseTo(opacity(winter, 0), 2);
});

test('a pine has no leaves to shed', () => {
  expect(grow('pine', 'winter').bare).toBe(false);
});
