import { expect, test } from 'vitest';
import { checksOf, settingsFrom } from '../../scripts/core/attributes';
import { Vegetation } from '../../scripts/features/vegetation';

const moss = { name: 'moss', density: 8, spacing: 0 };

test.each([
  [{ plants: [moss] }, undefined],
  [{ plants: [moss, {}] }, 'needs a "name"'],
  [{ plants: [{ ...moss, lowestZone: 'alpine' }] }, '"moss" could grow nowhere'],
  [{ plants: [{ ...moss, lowestZone: 'alpine', highestZone: 'alpine' }] }, undefined],
  [{ plants: [moss, moss] }, 'Two plants are called "moss"'],
  [{ plants: [moss, { name: 'fern' }], density: 10 }, 'limit of 80. Lower the "density" of "moss"'],
  [{ plants: [{ ...moss, spacing: 0.5 }, { name: 'fern' }], density: 10 }, undefined],
  [{ plants: [{ ...moss, drawing: 'hybrid', reach: 300 }] }, 'limit of 2'],
])('a registry that is ambiguous or would hang the workers is refused: %#', (written, cause) => {
  const [check] = checksOf(Vegetation.declared);
  expect(check(settingsFrom(Vegetation.declared, written))?.cause).toEqual(cause && expect.stringContaining(cause));
});
