import type { Loading } from '../../core/loading';
import type { Job, JobResult } from './streaming/chunk-jobs';
import type { JobWorker } from './streaming/worker-pool';

/**
 * During play, a worker gets its jobs once the running task is over. One that is woken in the middle of a
 * frame is often given the frame's own core.
 */
export class PatientWorker implements JobWorker {
  private readonly held: [Job, ArrayBuffer[]][] = [];
  /** A timer would do, but a browser may slow timers down while a headset shows the page. */
  private readonly nextTask = new MessageChannel();

  constructor(
    private readonly worker: Worker,
    private readonly loading: Loading,
  ) {
    this.nextTask.port1.onmessage = (): void => {
      for (const [job, transfer] of this.held.splice(0)) worker.postMessage(job, transfer);
    };
  }

  set onmessage(listener: ((event: MessageEvent<JobResult>) => void) | null) {
    this.worker.onmessage = listener;
  }

  postMessage(job: Job, transfer: ArrayBuffer[]): void {
    if (!this.loading.finished) this.worker.postMessage(job, transfer);
    else if (this.held.push([job, transfer]) === 1) this.nextTask.port2.postMessage(null);
  }

  terminate(): void {
    this.nextTask.port1.close();
    this.worker.terminate();
  }
}
