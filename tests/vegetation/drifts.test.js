import { expect, test } from 'vitest';
import { settingsFrom } from '../../scripts/core/attributes';
import { plantAttributes } from '../../scripts/features/vegetation/plant-attributes';
import { growPlant } from '../../scripts/features/vegetation/sim/grow-plant';

test('the drifts of flowers have the same triangles, so that they share their draws', () => {
  const levels = ['bells', 'heath', 'iris', 'spires', 'cushion'].map(
    (form) => growPlant(settingsFrom(plantAttributes, { name: form, form, variants: 1 }), 'summer').levels,
  );
  for (const detail of ['lod0', 'lod1']) expect(new Set(levels.map((level) => level[detail].topology)).size).toBe(1);
});
