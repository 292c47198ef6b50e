import { expect, test, vi } from 'vitest';
import { PatientWorker } from '../../scripts/features/terrain/patient-worker';

test('jobs go at once while loading; in play they go in order, with their buffers, once the task is over', async () => {
  const sent = [];
  const loading = { finished: false };
  const worker = new PatientWorker({ postMessage: (...message) => sent.push(message), terminate() {} }, loading);
  const spare = new ArrayBuffer(8);
  worker.postMessage('first', []);
  loading.finished = true;
  worker.postMessage('second', [spare]);
  worker.postMessage('third', []);
  await Promise.resolve();
  expect(sent).toEqual([['first', []]]);
  await vi.waitFor(() => expect(sent.map(([job]) => job)).toEqual(['first', 'second', 'third']));
  expect(sent[1][1][0]).toBe(spare);
  worker.terminate();
});
