import { type Change, isSame, isWholeEntity, originsOf } from '../../scene/edit-scene';
import type { Path } from '../../scene/merge';
import type { Data, Rule } from '../../scene/rules';
import type { Scene } from '../../scene/scene-format';
import { valueAt, withValue } from '../../scene/scene-paths';
import { familyOf, freshId, makeWayFor, withEntityChange } from './entity-changes';
import { subtree } from './entity-plan';
import { History } from './history';
import { type Conflict, rebase, type Side } from './rebase';

/** A way of looking at the world is no part of it. */
const isView = (path: Path): boolean => path[5] === 'chunkStreamer' && path[7] === 'debugView';
const matters = ({ base, value }: Change): boolean => !isSame(base, value);

/** The changes that are not saved yet, kept in step with the files as others change them. */
export class Draft {
  /** What Save sends. One that is in conflict keeps the base that it was made on until the user has chosen. */
  changes: Change[] = [];
  conflicts: Conflict[] = [];
  /** Earlier changes keep their bases, so they are merged with the files like any others when they are brought back. */
  readonly history = new History<Change[]>();
  private view: Change | undefined;
  private takenIds: readonly string[] = [];
  private built: { from: Change[]; scene: Scene } | undefined;
  /** By the whole conflict, so that if either side changes again, the question is asked again. */
  private readonly answers = new Map<string, { side: Side; path: Path }>();
  private readonly askedBy = new WeakMap<Conflict, Path>();

  /** `saved` is what the files come to, without the changes. */
  constructor(
    public saved: Scene,
    private readonly format: () => Rule,
  ) {}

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
    const make = (scene: Scene, change: Change): Scene => {
      const { path, value } = change;
      if (isWholeEntity(path)) return withEntityChange(scene, change, this.format());
      return valueAt(scene, path.slice(0, -1)) === undefined ? scene : (withValue(scene, path, value) as Scene);
    };
    if (this.built?.from !== this.changes)
      this.built = { from: this.changes, scene: this.changes.reduce(make, this.saved) };
    return this.built.scene;
  }

  /** The value at a path, with any change that is not saved yet. */
  valueAt(path: Path): unknown {
    return [this.view, ...this.changes].find((one) => isSame(one?.path, path))?.value ?? valueAt(this.scene, path);
  }

  /** In a list, the items keep their places, but for those after the index that is `removed`. New ones go at the end. */
  set(path: Path, value: unknown, removed = Infinity): void {
    const saved = valueAt(this.saved, path);
    if (isView(path)) {
      this.view = { path, base: saved, value };
      return;
    }
    const added = this.changes.find(
      (one) => one.value && isWholeEntity(one.path) && isSame(one.path, path.slice(0, 2)),
    );
    if (added) {
      const entity = withValue(added.value, path.slice(2), value);
      this.step(this.changes.map((one) => (one === added ? { ...one, value: entity } : one)));
      return;
    }
    const last = this.changes.find((one) => isSame(one.path, path)) ?? { path, base: saved, value: saved };
    const known = originsOf(last).toSpliced(removed, 1);
    const origins = Array.isArray(value) ? value.map((_, index) => known[index] ?? null) : undefined;
    this.step([...this.changes.filter((one) => one !== last), { path, base: last.base, value, origins }]);
  }

  /** Adds an entity, as a file would write it. Returns its id, which is `name` and a number. */
  add(name: string, entity: Data): string {
    const id = freshId(name, [...this.takenIds, ...subtree(this.saved), ...subtree(this.scene)]);
    this.step([...this.changes, { path: ['entities', id], value: entity }]);
    return id;
  }

  /** Removes an entity, with all that is under it. */
  remove(id: string): void {
    const isSaved = Object.hasOwn(this.saved.entities, id);
    const gone = new Set<unknown>([...subtree(this.scene, id), ...(isSaved ? subtree(this.saved, id) : [])]);
    const removal = isSaved ? [{ path: ['entities', id], base: familyOf(this.saved, id), value: null }] : [];
    this.step([...this.changes.filter(({ path }) => !gone.has(path[1])), ...removal]);
  }

  travel(way: 'undo' | 'redo'): void {
    this.changes = this.history[way](this.changes);
    this.settle();
  }

  discard(): void {
    this.step([]);
  }

  /** Takes in what the files have come to. */
  follow(saved: Scene, takenIds: readonly string[] = []): void {
    this.saved = saved;
    this.takenIds = takenIds;
    if (this.view && !isSame(this.view.base, valueAt(saved, this.view.path))) this.view = undefined;
    this.settle();
  }

  choose(conflict: Conflict, side: Side): void {
    this.answers.set(JSON.stringify(conflict), { side, path: this.askedBy.get(conflict) as Path });
    this.settle();
  }

  /** Forgets changes that have been saved, and the way back. They go by path, as a reload may have rebased them. */
  drop(changes = this.changes): void {
    this.changes = this.changes.filter((one) => !changes.some(({ path }) => isSame(path, one.path)));
    this.history.clear();
    this.settle();
  }

  private step(changes: Change[]): void {
    const before = this.changes;
    this.changes = changes;
    this.settle();
    if (!isSame(before, this.changes)) this.history.record(before);
  }

  private settle(): void {
    this.conflicts = [];
    const disputed: Path[] = [];
    this.changes = makeWayFor(this.saved, this.takenIds, this.changes).flatMap((change) => {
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
