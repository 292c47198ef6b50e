import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seededRandom } from '../../scripts/core/math/random';
import { EditIndex } from '../../scripts/features/terrain/sim/edit-index';
import { strengthOf } from '../../scripts/features/terrain/sim/footprint';
import { LandEdits } from '../../scripts/features/terrain/sim/land-edits';
import { readSceneOnDisk } from '../../scripts/tools/cli/scene-on-disk';
import { userFolder } from '../tools/cli/support';

const within = (min, max) => fc.integer({ min, max });
const anyEdit = fc.record({
  kind: fc.constantFrom('level', 'raise', 'raise', 'clear'),
  x: within(-300, 300),
  z: within(-300, 300),
  radius: within(1, 250),
  feather: within(1, 100),
  height: within(-20, 20),
});

test('overlapping edits do together what they do one after the other', () => {
  const places = fc.array(fc.tuple(within(-700, 700), within(-700, 700)), { minLength: 30, maxLength: 30 });
  fc.assert(
    fc.property(fc.array(anyEdit, { minLength: 7, maxLength: 150, size: 'max' }), places, (edits, spots) => {
      const together = new LandEdits(edits);
      const singly = edits.map((edit) => new LandEdits([edit]));
      for (const [x, z] of spots) {
        const height = singly.reduce((before, one) => one.reshape(x, z, before), 3);
        const left = singly.reduce((before, one) => before * one.unlevelled(x, z), 1);
        expect(together.reshape(x, z, 3)).toBeCloseTo(height, 5);
        expect(together.unlevelled(x, z)).toBeCloseTo(left, 5);
        expect(together.clearing(x, z)).toBe(Math.max(...singly.map((one) => one.clearing(x, z))));
      }
    }),
    { seed: 1, numRuns: 60 },
  );
});

test.each(['raise', 'level', 'clear', 'repaint'])('under 5,000 wide %s edits, a spot pays for few of them', (kind) => {
  const random = seededRandom(1);
  const place = () => 400 * random() - 200;
  const edits = Array.from({ length: 5000 }, () => ({
    kind,
    x: place(),
    z: place(),
    radius: 250,
    feather: 4,
    height: 1,
  }));
  const index = new EditIndex(edits);
  for (const [x, z] of Array.from({ length: 20 }, () => [place(), place()])) {
    expect(edits.filter((edit) => strengthOf(edit, x, z) > 0).length).toBeGreaterThan(1500);
    expect(index.near(x, z).length).toBeLessThan(250);
  }
});

test.each([
  ['heaped raises', 'raise', 0.2, [expect.stringMatching(/^About \d+ "raise" edits overlap/)]],
  ['scattered raises', 'raise', 100, []],
  ['heaped levels', 'level', 0.2, []],
])('a scene with 1,000 %s opens, and is warned only if it will be slow', async (_, kind, spacing, expected) => {
  const edits = Array.from({ length: 1000 }, (_, at) => ({ kind, x: spacing * at, z: 0, radius: 250, height: 1 }));
  const land = { components: { script: { scripts: { chunkStreamer: { attributes: { edits } } } } } };
  const { folder } = await userFolder({ 'land.json': { extends: 'forest', entities: { land } } });
  const { scene, problems } = await readSceneOnDisk(`${folder}/land.json`);
  expect(scene).toBeDefined();
  expect(problems.map(({ cause }) => cause)).toEqual(expected);
});
