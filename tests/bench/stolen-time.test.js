import { expect, test } from 'vitest';
import { quietestRuns, stolenPercent } from './stolen-time.js';

const EARLIER = 'cpu  1000 10 200 5000 40 0 5 70 0 0\ncpu0 500 5 100 2500 20 0 2 35 0 0\n';

test('stolen time is a share of the time wanted, however long the machine was idle', () => {
  expect(stolenPercent(EARLIER, 'cpu  1060 10 215 9000 90 0 5 95 0 0\n')).toBe(25);
  expect(stolenPercent(EARLIER, 'cpu  1000 10 200 9000 40 0 5 70 0 0\n')).toBe(0);
});

test('a system that keeps no count has no figure', () => {
  expect(stolenPercent(undefined, undefined)).toBeUndefined();
});

async function choose(losses, count, mostStolen) {
  const waiting = [...losses];
  const { kept, leftOut } = await quietestRuns(async () => ({ stolen: waiting.shift() }), count, mostStolen);
  return [kept, leftOut].map((runs) => runs.map(({ stolen }) => stolen));
}

test('a run that lost too much is measured again, and is still reported', async () => {
  expect(await choose([4, 30, 1, 0], 2, 5)).toEqual([[4, 1], [30]]);
});

test('on a host that stays busy, the tries end and the quietest runs count', async () => {
  expect(await choose([20, 9, 40, 12, 8, 50, 0], 2, 5)).toEqual([
    [9, 8],
    [20, 40, 12, 50],
  ]);
});

test('with no limit, or no count of stolen time, nothing is measured again', async () => {
  expect(await choose([54, 100, 0], 2, 100)).toEqual([[54, 100], []]);
  expect(await choose([undefined, undefined, 0], 2, 0)).toEqual([[undefined, undefined], []]);
});
