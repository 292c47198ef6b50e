/** Notices when one of the stage's counters has risen. */
export class Rise {
  constructor(private last: number) {}

  seen(count: number): boolean {
    const risen = count > this.last;
    this.last = count;
    return risen;
  }
}
