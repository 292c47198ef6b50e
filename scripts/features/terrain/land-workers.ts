import type { Loading } from '../../core/loading';
import type { CloseUps } from './streaming/chunk-jobs';
import { WorkerPool } from './streaming/worker-pool';
import { explainWorkerFault, workerAddress } from './worker-file';

export const WORKERS = 2;

export interface LandWorkers {
  pool: WorkerPool;
  /** These are the same in every scene, so they are begun at once. */
  closeUps: Promise<CloseUps>;
  /** Both workers are running, or one has failed. */
  awake: Promise<unknown>;
  /** Gives the cause, if a worker ever fails. */
  failed: Promise<string>;
}

let waiting: LandWorkers | undefined;

function start(loading: Loading): LandWorkers {
  const workers = Array.from({ length: WORKERS }, () => new Worker(workerAddress(), { type: 'module' }));
  const failed = new Promise<string>((resolve) => {
    for (const worker of workers) {
      worker.onerror = (event): void => {
        event.preventDefault();
        resolve(explainWorkerFault(event.message, loading.finished));
      };
    }
  });
  const pool = new WorkerPool(workers);
  const awake = Promise.race([failed, pool.runOnAll({ kind: 'wake' })]);
  return { pool, awake, failed, closeUps: new Promise((resolve) => pool.runAside({ kind: 'closeUps' }, resolve)) };
}

/** A worker cannot start while the page is busy, so wait for these before building the scene. They work meanwhile. */
export function startWorkersEarly(loading: Loading): Promise<unknown> {
  waiting = start(loading);
  return waiting.awake;
}

/** The workers that were started early, or else new ones. The caller must destroy the pool. */
export function takeWorkers(loading: Loading): LandWorkers {
  const workers = waiting ?? start(loading);
  waiting = undefined;
  void workers.failed.then((cause) => loading.fail(new Error(`The worker that makes the land failed: ${cause}`)));
  return workers;
}

/** For when nobody will take them. A scene with no land plays even if they have failed. */
export function dismissWaitingWorkers(): void {
  waiting?.pool.destroy();
  waiting = undefined;
}
