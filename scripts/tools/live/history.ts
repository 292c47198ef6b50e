/** Undo and redo, over states that are never changed in place. */
export class History<State> {
  private past: State[] = [];
  private future: State[] = [];
  private inStep = false;

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  /** Notes the state that is being left. All changes up to the next `endStep`, such as those of a drag, are one step. */
  record(before: State): void {
    if (!this.inStep) this.past.push(before);
    this.inStep = true;
    this.future = [];
  }

  endStep(): void {
    this.inStep = false;
  }

  undo(now: State): State {
    return this.move(now, this.past, this.future);
  }

  redo(now: State): State {
    return this.move(now, this.future, this.past);
  }

  clear(): void {
    this.past = [];
    this.future = [];
    this.endStep();
  }

  private move(now: State, from: State[], to: State[]): State {
    this.endStep();
    if (from.length === 0) return now;
    to.push(now);
    return from.pop() as State;
  }
}
