import { expect, test } from 'vitest';
import { FRAME_BUDGET } from '../../scripts/tools/inspector/frame-budget';
import { BUDGET, rowsOver } from './budget.js';
import { siteOfCommit } from './earlier-build.js';

test("the inspector's budget is the benchmark's", () => {
  for (const [row, limit] of Object.entries(FRAME_BUDGET)) expect(BUDGET[row].limit, row).toBe(limit);
});

test('counts are gated, `low` more tightly, and neither times nor rows that were left out are', () => {
  const result = { shaderWork: 4, layers: 40, draws: 131, triangles: 750_000, medianMs: 900, readySeconds: 900 };
  expect(rowsOver(result, 'medium')).toEqual(['draws']);
  expect(rowsOver(result, 'low')).toEqual(['shaderWork', 'draws']);
});

test('a commit that is not there is named, with the way round it', () => {
  expect(() => siteOfCommit('no-such-commit')).toThrow(/no commit "no-such-commit".*--beside none/);
});
