import type { Job, JobResult, Jobs } from './chunk-jobs';

/** The part of a web worker that the pool uses. */
export interface JobWorker {
  postMessage(job: Job, transfer: ArrayBuffer[]): void;
  onmessage: ((event: MessageEvent<JobResult>) => void) | null;
  terminate(): void;
}

interface Lane {
  worker: JobWorker;
  /** A worker answers in the order that it was asked. */
  waiting: ((result: never) => void)[];
}

/** Shares jobs among workers, giving each to the one with the least to do. */
export class WorkerPool {
  /** No more than this many of the workers are given new jobs, though one always is. */
  limit = Number.POSITIVE_INFINITY;
  private readonly lanes: Lane[];
  private jobsAside = 0;

  constructor(workers: JobWorker[]) {
    this.lanes = workers.map((worker) => {
      const lane: Lane = { worker, waiting: [] };
      worker.onmessage = ({ data }) => lane.waiting.shift()?.(data as never);
      return lane;
    });
  }

  /** How many jobs the least busy worker has. */
  get backlog(): number {
    return this.idlest().waiting.length;
  }

  run<Kind extends keyof Jobs>(job: Job & { kind: Kind }, done: (result: Jobs[Kind]['result']) => void): void {
    this.send(this.idlest(), job, done);
  }

  /** For a long job that is not a tile. The last worker takes it, whatever the limit, and no tile queues behind it. */
  runAside<Kind extends keyof Jobs>(job: Job & { kind: Kind }, done: (result: Jobs[Kind]['result']) => void): void {
    this.jobsAside++;
    this.send(this.lanes[this.lanes.length - 1], job, (result) => {
      this.jobsAside--;
      done(result);
    });
  }

  runOnAll(job: Job): Promise<unknown> {
    return Promise.all(this.lanes.map((lane) => new Promise((resolve) => this.send(lane, job, resolve))));
  }

  destroy(): void {
    for (const { worker } of this.lanes) {
      worker.onmessage = null;
      worker.terminate();
    }
  }

  private idlest(): Lane {
    const { lanes } = this;
    const free = Math.min(lanes.length - Number(this.jobsAside > 0), this.limit);
    let idlest = lanes[0];
    for (let index = 1; index < free; index++) {
      if (lanes[index].waiting.length < idlest.waiting.length) idlest = lanes[index];
    }
    return idlest;
  }

  private send(lane: Lane, job: Job, done: (result: never) => void): void {
    lane.waiting.push(done);
    lane.worker.postMessage(job, 'spare' in job && job.spare ? [job.spare] : []);
  }
}
