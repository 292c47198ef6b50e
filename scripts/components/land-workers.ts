import type { Loading } from '../state/loading';
import type { CloseUps } from '../world/chunk-jobs';
import { WorkerPool } from '../world/worker-pool';

export const WORKERS = 2;

export interface LandWorkers {
  pool: WorkerPool;
  /** These are the same in every scene, so they are begun at once. */
  closeUps: Promise<CloseUps>;
}

let waiting: LandWorkers | undefined;

function startWorker(loading: Loading): Worker {
  const worker = new Worker(new URL('chunk-worker.js', document.baseURI), { type: 'module' });
  worker.onerror = (event): void => {
    event.preventDefault();
    const cause = event.message || 'chunk-worker.js could not be loaded';
    loading.fail(new Error(`The worker that makes the land failed: ${cause}`));
  };
  return worker;
}

function start(loading: Loading): LandWorkers {
  const pool = new WorkerPool(Array.from({ length: WORKERS }, () => startWorker(loading)));
  return { pool, closeUps: new Promise((resolve) => pool.run({ kind: 'closeUps' }, resolve)) };
}

/** A worker cannot start while the page is busy, so these start before the engine and the scene do. */
export function startWorkersEarly(loading: Loading): void {
  waiting = start(loading);
}

/** The workers that were started early, or else new ones. The caller must destroy the pool. */
export function takeWorkers(loading: Loading): LandWorkers {
  const workers = waiting ?? start(loading);
  waiting = undefined;
  return workers;
}

/** For a scene that turns out to have no land. */
export function dismissWaitingWorkers(): void {
  waiting?.pool.destroy();
  waiting = undefined;
}
