import { expect, test } from 'vitest';
import { stolenPercent } from './stolen-time.js';

const EARLIER = 'cpu  1000 10 200 5000 40 0 5 70 0 0\ncpu0 500 5 100 2500 20 0 2 35 0 0\n';

test('stolen time is a share of the time wanted, however long the machine was idle', () => {
  expect(stolenPercent(EARLIER, 'cpu  1060 10 215 9000 90 0 5 95 0 0\n')).toBe(25);
  expect(stolenPercent(EARLIER, 'cpu  1000 10 200 9000 40 0 5 70 0 0\n')).toBe(0);
});

test('a system that keeps no count has no figure', () => {
  expect(stolenPercent(undefined, undefined)).toBeUndefined();
});
