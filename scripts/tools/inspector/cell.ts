import type { AppBase } from 'playcanvas';
import { KNOWN_SCRIPTS } from '../../app/known-scripts';
import { idlenessIn } from '../../scene/applies';
import type { Change } from '../../scene/edit-scene';
import type { Path } from '../../scene/merge';
import type { Data } from '../../scene/rules';
import type { Draft } from '../live/draft';
import { scriptDefault } from './script-defaults';

/** One value in the scene. */
export interface Cell {
  get(): unknown;
  set(value: unknown): void;
  /** Whether it, or what is at `within` it, can have any effect as the scene stands. */
  acts(within?: Path): boolean;
  /** A part of it that changes by itself: a field of a group, or an item with a name. */
  part(name: string): Cell;
}

/** A part of a value that is set whole, such as a plain list. Save finds which parts differ. */
export function pieceOf(whole: Cell, key: string | number): Cell {
  const piece: Cell = {
    get: () => (whole.get() as Data | undefined)?.[key],
    set: (value) => whole.set(Object.assign(structuredClone(whole.get()) as Data, { [key]: value })),
    acts: (within = []) => whole.acts([key, ...within]),
    part: (name) => pieceOf(piece, name),
  };
  return piece;
}

/** The cells of a draft, by their paths. `onChange` follows each change. */
export function cellsOf(app: AppBase, draft: Draft, onChange: () => void): (path: Path) => Cell {
  let judged: { changes: Change[]; whyIdle: ReturnType<typeof idlenessIn> } | undefined;
  const whyIdle = (path: Path): string | undefined => {
    if (judged?.changes !== draft.changes)
      judged = { changes: draft.changes, whyIdle: idlenessIn(draft.scene, KNOWN_SCRIPTS) };
    return judged.whyIdle(path);
  };
  const cellAt = (path: Path): Cell => ({
    get: () => draft.valueAt(path) ?? scriptDefault(app, path),
    set(value) {
      draft.set(path, value);
      onChange();
    },
    acts: (within = []) => !whyIdle([...path, ...within]),
    part: (name) => cellAt([...path, name]),
  });
  return cellAt;
}
