import { expect, test } from 'vitest';
import { Loading } from '../../scripts/core/loading';

test('last jobs wait to be run, once, and later ones are done at once', () => {
  const loading = new Loading();
  const done = [];
  loading.doLast(() => done.push('early'));
  expect(done).toEqual([]);
  loading.runLastJobs();
  loading.doLast(() => done.push('late'));
  loading.runLastJobs();
  expect(done).toEqual(['early', 'late']);
});
