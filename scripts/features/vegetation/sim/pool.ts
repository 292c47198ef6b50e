interface Run {
  first: number;
  count: number;
  users: number;
}

/** Hands out runs of numbered places, lowest first. Those who ask with the same key share a run. */
export class Pool {
  private readonly runs = new Map<unknown, Run>();

  /** The first place beyond all that are taken. */
  get end(): number {
    return Math.max(0, ...Array.from(this.runs.values(), ({ first, count }) => first + count));
  }

  has(key: unknown): boolean {
    return this.runs.has(key);
  }

  /** Returns the run's first place. */
  take(key: unknown, count = 1): number {
    const run = this.runs.get(key) ?? { first: this.firstGap(count), count, users: 0 };
    this.runs.set(key, run);
    run.users++;
    return run.first;
  }

  release(key: unknown): void {
    const run = this.runs.get(key);
    if (run && --run.users === 0) this.runs.delete(key);
  }

  private firstGap(count: number): number {
    let free = 0;
    for (const run of [...this.runs.values()].sort((a, b) => a.first - b.first)) {
      if (run.first - free >= count) break;
      free = Math.max(free, run.first + run.count);
    }
    return free;
  }
}
