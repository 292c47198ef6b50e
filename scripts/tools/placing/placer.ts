import type { Edit } from '../../features/terrain/sim';
import type { Draft } from '../live/draft';
import { pairItems } from '../live/pair-items';
import type { Workbench } from '../live/workbench';
import type { Placeable, Site } from './catalogue';
import {
  editsOf,
  metresBetween,
  remove,
  roundedSpot,
  type Selection,
  type Spot,
  setEdit,
  turnEntity,
  turnedEdit,
} from './operations';

export type Tool = 'select' | Placeable;

/** A click this near a path's end is the second of a double click. A path may be no shorter. */
const SAME_POINT_METRES = 1.2;

/** The tool in hand, what is selected, and the commands that act on it. It knows nothing of the screen. */
export class Placer {
  readonly draft: Draft;
  tool: Tool | undefined;
  /** The selected point of the selected path. */
  point: number | undefined;
  /** The first point of a path, which is not in the scene until it has a second. */
  private start: Spot | undefined;
  private chosen: Selection | undefined;
  /** The list that a chosen edit's index counts in. */
  private edits: readonly Edit[] = [];

  constructor(
    readonly workbench: Workbench,
    /** The draft has changed. */
    readonly onChange: () => void,
    /** Only the tool or the selection has. */
    private readonly onChoice: () => void,
  ) {
    this.draft = workbench.draft;
  }

  /** It follows its edit as others come and go, by undo or in the file, and lets go of what has gone. */
  get selection(): Selection | undefined {
    const { chosen, draft } = this;
    if (chosen && 'id' in chosen) return Object.hasOwn(draft.scene.entities, chosen.id) ? chosen : undefined;
    const edits = editsOf(draft);
    if (chosen && edits !== this.edits) {
      const pair = pairItems(this.edits, edits)[chosen.edit];
      this.chosen = pair && { edit: pair.at };
    }
    this.edits = edits;
    return this.chosen;
  }

  get edit(): Edit | undefined {
    const { selection } = this;
    return selection && 'edit' in selection ? this.edits[selection.edit] : undefined;
  }

  /** Where the path that is being clicked out has got to. */
  get pathEnd(): Spot | undefined {
    return this.tool !== 'select' && this.tool?.isPath ? (this.edit?.path.at(-1) ?? this.start) : undefined;
  }

  take(tool: Tool | undefined): void {
    this.tool = tool;
    this.start = undefined;
    this.select(tool === 'select' ? this.selection : undefined);
  }

  /** Ends a path, and leaves it selected; or else puts the tool down. */
  finish(): void {
    this.take(this.pathEnd && this.edit ? 'select' : undefined);
  }

  select(selection: Selection | undefined, point?: number): void {
    this.chosen = selection;
    this.point = point;
    this.edits = editsOf(this.draft);
    this.onChoice();
  }

  place(tool: Placeable, site: Site): void {
    const { pathEnd, edit } = this;
    if (tool.isPath && !pathEnd) this.start = site.spot;
    else if (pathEnd && metresBetween(pathEnd, site.spot) < SAME_POINT_METRES) {
      if (edit) this.finish();
    } else if (pathEnd && edit)
      this.step(() => this.reshape({ ...edit, path: [...edit.path, roundedSpot(site.spot)] }));
    else this.step(() => this.select(tool.place(this.draft, site, pathEnd)));
  }

  turn(degrees: number): void {
    const { selection, edit, draft } = this;
    if (edit) this.step(() => this.reshape(turnedEdit(edit, degrees)));
    else if (selection && 'id' in selection)
      this.step(() => turnEntity(draft, selection.id, draft.scene.entities[selection.id], degrees));
  }

  /** Whether `remove` would take only a point out of a path. */
  get removesPoint(): boolean {
    const length = this.edit?.path.length ?? 0;
    return length > 2 && (this.point ?? length) < length;
  }

  remove(): void {
    const { selection, edit, removesPoint } = this;
    if (!selection) return;
    this.step(() => {
      if (edit && removesPoint) this.reshape({ ...edit, path: edit.path.toSpliced(this.point as number, 1) });
      else remove(this.draft, selection);
      this.start = undefined;
      this.select(removesPoint ? selection : undefined);
    });
  }

  travel(way: 'undo' | 'redo'): void {
    if (way === 'undo' && this.start && !this.edit) this.start = undefined;
    else this.draft.travel(way);
    this.point = undefined;
    this.onChange();
  }

  private reshape(edit: Edit): void {
    setEdit(this.draft, (this.selection as { edit: number }).edit, edit);
  }

  private step(work: () => void): void {
    this.draft.history.endStep();
    work();
    this.draft.history.endStep();
    this.onChange();
  }
}
