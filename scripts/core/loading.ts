interface Task {
  weight: number;
  progress: () => number;
}

/** The work that must be done before the view is complete, and anything that stopped it. */
export class Loading {
  /** Set once the view is complete, as the loading screen lifts. */
  finished = false;
  failure: Error | null = null;
  private readonly tasks = new Set<Task>();
  private lastJobs: (() => void)[] | null = [];
  private announce!: (error: Error) => void;
  /** Resolves with `failure` when there is one, during loading or after it. */
  readonly failed = new Promise<Error>((resolve) => {
    this.announce = resolve;
  });

  /** Holds `ready` back until `progress` reaches 1. `weight` is the task's rough cost beside the others. */
  track(weight: number, progress: () => number): { destroy(): void } {
    const task = { weight, progress };
    this.tasks.add(task);
    return { destroy: () => this.tasks.delete(task) };
  }

  /** Leaves work that the view does not need until the loading screen is fading, or does it at once if that is past. */
  doLast(job: () => void): void {
    if (this.lastJobs) this.lastJobs.push(job);
    else job();
  }

  /** For when the scripts that left them are gone. */
  dropLastJobs(): void {
    this.lastJobs?.splice(0);
  }

  runLastJobs(): void {
    const jobs = this.lastJobs ?? [];
    this.lastJobs = null;
    for (const job of jobs) job();
  }

  /** Reports a fault that play cannot go on from. The first one is the cause, so it is kept. */
  fail(error: Error): void {
    this.failure ??= error;
    this.announce(this.failure);
  }

  get progress(): number {
    let done = 0;
    let total = 0;
    for (const task of this.tasks) {
      done += task.weight * Math.min(1, task.progress());
      total += task.weight;
    }
    return total > 0 ? done / total : 1;
  }
}
