interface Task {
  weight: number;
  progress: () => number;
}

/** The work that must be done before the view is complete, and anything that stopped it. */
export class Loading {
  /** Set once the view is complete and the loading screen has gone. */
  finished = false;
  failure: Error | null = null;
  private readonly tasks: Task[] = [];

  /** Holds `ready` back until `progress` reaches 1. `weight` is the task's rough cost beside the others. */
  track(weight: number, progress: () => number): void {
    this.tasks.push({ weight, progress });
  }

  /** Reports a fault that play cannot go on from. The first one is the cause, so it is kept. */
  fail(error: Error): void {
    this.failure ??= error;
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
