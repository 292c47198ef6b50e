import { type Change, isSame, originsOf } from '../../scene/edit-scene';
import type { Path } from '../../scene/merge';
import type { Scene } from '../../scene/scene-format';
import { valueAt, withValue } from '../../scene/scene-paths';
import { type Conflict, rebase, type Side } from './rebase';

/** A way of looking at the world is no part of it. */
const isView = (path: Path): boolean => path[5] === 'chunkStreamer' && path[7] === 'debugView';
const matters = ({ base, value }: Change): boolean => !isSame(base, value);

/** The changes that are not saved yet, kept in step with the files as others change them. */
export class Draft {
  /** What Save sends. One that is in conflict keeps the base that it was made on until the user has chosen. */
  changes: Change[] = [];
  conflicts: Conflict[] = [];
  private view: Change | undefined;
  /** By the whole conflict, so that if either side changes again, the question is asked again. */
  private readonly answers = new Map<string, { side: Side; path: Path }>();
  private readonly askedBy = new WeakMap<Conflict, Path>();

  /** `saved` is what the files come to, without the changes. */
  constructor(public saved: Scene) {}

  /** The changes as they would be made to `saved` with every conflict going their way. */
  get merged(): Change[] {
    return this.changes.map((change) => rebase(change, this.saved, () => 'mine'));
  }

  /** What the world shows. */
  get shown(): Change[] {
    return this.view ? [...this.merged, this.view] : this.merged;
  }

  /** The scene as the controls show it. */
  get scene(): Scene {
    const placed = this.changes.filter(({ path }) => valueAt(this.saved, path.slice(0, -1)) !== undefined);
    return placed.reduce((scene, { path, value }) => withValue(scene, path, value) as Scene, this.saved);
  }

  /** The value at a path, with any change that is not saved yet. */
  valueAt(path: Path): unknown {
    return [this.view, ...this.changes].find((one) => isSame(one?.path, path))?.value ?? valueAt(this.saved, path);
  }

  /** In a list, the items keep their places: they are changed where they stand, or added or removed at the end. */
  set(path: Path, value: unknown): void {
    const saved = valueAt(this.saved, path);
    if (isView(path)) {
      this.view = { path, base: saved, value };
      return;
    }
    const last = this.changes.find((one) => isSame(one.path, path)) ?? { path, base: saved, value: saved };
    const known = originsOf(last);
    const origins = Array.isArray(value) ? value.map((_, index) => known[index] ?? null) : undefined;
    this.changes = [...this.changes.filter((one) => one !== last), { path, base: last.base, value, origins }];
    this.settle();
  }

  /** Takes in what the files have come to. */
  follow(saved: Scene): void {
    this.saved = saved;
    if (this.view && !isSame(this.view.base, valueAt(saved, this.view.path))) this.view = undefined;
    this.settle();
  }

  choose(conflict: Conflict, side: Side): void {
    this.answers.set(JSON.stringify(conflict), { side, path: this.askedBy.get(conflict) as Path });
    this.settle();
  }

  /** Forgets changes that have been saved, or are not wanted. They go by path, as a reload may have rebased them. */
  drop(changes = this.changes): void {
    this.changes = this.changes.filter((one) => !changes.some(({ path }) => isSame(path, one.path)));
    this.settle();
  }

  private settle(): void {
    this.conflicts = [];
    const disputed: Path[] = [];
    this.changes = this.changes.flatMap((change) => {
      const before = this.conflicts.length;
      const rebased = rebase(change, this.saved, (conflict) => {
        const answer = this.answers.get(JSON.stringify(conflict));
        if (!answer) this.conflicts.push(conflict);
        this.askedBy.set(conflict, change.path);
        return answer?.side ?? 'mine';
      });
      if (this.conflicts.length === before) return matters(rebased) ? [rebased] : [];
      disputed.push(change.path);
      return [change];
    });
    for (const [key, { path }] of this.answers)
      if (!disputed.some((one) => isSame(one, path))) this.answers.delete(key);
  }
}
