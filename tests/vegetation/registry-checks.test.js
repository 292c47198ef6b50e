import { expect, test } from 'vitest';
import { checksOf, settingsFrom } from '../../scripts/core/attributes';
import { Vegetation } from '../../scripts/features/vegetation';

const moss = { name: 'moss', density: 8, spacing: 0 };
const oaks = (length) => Array.from({ length }, (_, at) => ({ name: `oak ${at}`, form: 'oak', drawing: 'hybrid' }));
const inTens = (plants) =>
  plants.flatMap(({ name }, at) => (at % 10 === 0 ? [{ name, plants: plants.slice(at, at + 10) }] : []));

test.each([
  [{ plants: [moss] }, undefined],
  [{ plants: [moss, {}] }, 'needs a "name"'],
  [{ plants: [{ ...moss, lowestZone: 'alpine' }] }, '"moss" could grow nowhere'],
  [{ plants: [{ ...moss, lowestZone: 'alpine', highestZone: 'alpine' }] }, undefined],
  [{ plants: [moss, moss] }, 'Two plants are called "moss"'],
  [{ plants: [moss, { name: 'fern' }], density: 10 }, 'limit of 80. Lower the "density" of "moss"'],
  [{ plants: [{ ...moss, spacing: 0.5 }, { name: 'fern' }], density: 10 }, undefined],
  [{ plants: [{ ...moss, drawing: 'hybrid', reach: 300 }] }, 'limit of 2'],
  [{ plants: oaks(60) }, undefined],
  [{ plants: oaks(300) }, '900 shapes need billboards at once'],
  [{ plants: oaks(300), regions: inTens(oaks(300)) }, undefined],
  [{ regions: [{ name: 'fen' }, { name: 'fen' }] }, 'Two regions are called "fen"'],
  [{ plants: [moss], regions: [{ name: 'fen', plants: [{ name: 'mos' }] }] }, 'Did you mean "moss"?'],
  [{ plants: [moss], regions: [{ name: 'fen', ground: { carpet: 'heath' } }] }, '"heath" is not a scattered plant'],
])('a registry that is ambiguous or would hang the workers is refused: %#', (written, cause) => {
  const [check] = checksOf(Vegetation.declared);
  expect(check(settingsFrom(Vegetation.declared, written))?.cause).toEqual(cause && expect.stringContaining(cause));
});
