import { element, setText } from '../../engine/page/element';
import { type Placeable, placeablesIn } from './catalogue';
import type { Placer } from './placer';
import { followPointer } from './pointer';
import { selectableIds } from './things';

const TURN_DEGREES = 15;
const TAKES_KEYS = 'input:not([type="checkbox"]), textarea, dialog';

const button = (textContent: string, title: string, onclick: () => void): HTMLButtonElement =>
  element('button', { type: 'button', textContent, title, onclick });

function hintFor({ tool, pathEnd, selection }: Placer): string {
  if (tool === 'select')
    return selection ? 'Drag it, or one of its handles.' : 'Click a thing or an outline to select it.';
  if (!tool?.isPath) return `Click where the ${tool?.name} goes.`;
  return pathEnd ? 'Click the next point. Double-click the last.' : `Click where the ${tool.name} starts.`;
}

/** The inspector's rows of tools, and their keys. */
export class Toolbar {
  readonly element = element('div', { className: 'tools' });
  private readonly life = new AbortController();
  private readonly select = button('Select', 'Select, move, turn and remove things and edits', () =>
    this.placer.take(this.placer.tool === 'select' ? undefined : 'select'),
  );
  private readonly list = element('select', { ariaLabel: 'Place' });
  private readonly undo = button('Undo', 'Ctrl+Z or ⌘Z', () => this.placer.travel('undo'));
  private readonly redo = button('Redo', 'Ctrl+Shift+Z or ⇧⌘Z', () => this.placer.travel('redo'));
  private readonly hint = element('span');
  private readonly done = button('Done (Esc)', 'Ends the path, or puts the tool down', () => this.placer.finish());
  private readonly name = element('strong');
  private readonly holder = button('Parent', 'Selects the entity that carries it', () =>
    this.placer.select({ id: this.parent as string }),
  );
  private readonly turn = button('Turn', 'R, or Shift+R for the other way', () => this.placer.turn(TURN_DEGREES));
  private readonly remove = button('Remove', 'Delete', () => this.placer.remove());
  private readonly hintRow = element('div', { className: 'in-use' }, this.hint, this.done);
  private readonly selectionRow = element('div', {}, this.name, this.holder, this.turn, this.remove);
  private placeables: Placeable[] = [];
  private listedFor: unknown;

  /** While it `isBusy`, the draft is being saved, and must not change. */
  constructor(
    private readonly placer: Placer,
    private readonly isBusy: () => boolean,
  ) {
    const { signal } = this.life;
    this.element.append(
      element('div', {}, this.select, this.list, this.undo, this.redo),
      this.hintRow,
      this.selectionRow,
    );
    this.list.onchange = () => placer.take(this.placeables[this.list.selectedIndex - 1]);
    this.element.addEventListener('click', (event) => isBusy() && event.stopPropagation(), true);
    // Each press begins a step, in the panel too, so that a dragged slider is undone at once.
    window.addEventListener('pointerdown', () => placer.draft.history.endStep(), { signal, capture: true });
    window.addEventListener('keydown', (event) => this.press(event), { signal, capture: true });
    followPointer(placer, isBusy, signal);
  }

  destroy(): void {
    this.life.abort();
  }

  refresh(): void {
    const { placer } = this;
    const { tool, selection, edit, draft } = placer;
    if (this.listedFor !== draft.saved) this.fillList();
    const inHand = tool === 'select' ? undefined : tool;
    this.list.selectedIndex =
      1 + this.placeables.findIndex(({ group, name }) => group === inHand?.group && name === inHand.name);
    this.list.classList.toggle('in-use', Boolean(inHand));
    this.select.ariaPressed = String(tool === 'select');
    this.undo.disabled = !draft.history.canUndo && !placer.pathEnd;
    this.redo.disabled = !draft.history.canRedo;
    this.hintRow.hidden = !tool;
    setText(this.hint, hintFor(placer));
    this.selectionRow.hidden = !selection;
    if (!selection) return;
    setText(
      this.name,
      'id' in selection ? draft.scene.entities[selection.id].name : `Edit ${selection.edit + 1}: ${edit?.kind}`,
    );
    setText(this.remove, placer.removesPoint ? 'Remove point' : 'Remove');
    this.holder.hidden = this.parent === undefined;
    this.turn.hidden = edit?.path.length === 0;
  }

  private get parent(): string | undefined {
    const { selection, draft } = this.placer;
    const parent = selection && 'id' in selection && draft.scene.entities[selection.id].parent;
    return selectableIds(draft.scene).find((id) => id === parent);
  }

  private fillList(): void {
    this.listedFor = this.placer.draft.saved;
    this.placeables = placeablesIn(this.placer.draft.saved);
    const groups = [...new Set(this.placeables.map(({ group }) => group))].map((label) => {
      const members = this.placeables.filter(({ group }) => group === label);
      return element('optgroup', { label }, ...members.map(({ name }) => new Option(name)));
    });
    this.list.replaceChildren(new Option('Place…'), ...groups);
  }

  private commandFor({ key, code, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): (() => void) | undefined {
    const { placer } = this;
    // A keyboard with no Latin letters has its shortcuts where an English one does.
    const letter = /^[a-z]$/i.test(key) ? key.toUpperCase() : code.replace('Key', '');
    if (altKey) return undefined;
    if (ctrlKey || metaKey) {
      if (letter === 'Z' || letter === 'Y') return () => placer.travel(shiftKey || letter === 'Y' ? 'redo' : 'undo');
    } else if (placer.tool) {
      if (key === 'Escape') return () => placer.finish();
      if (key === 'Delete' || key === 'Backspace') return () => placer.remove();
      if (code === 'KeyR') return () => placer.turn(shiftKey ? -TURN_DEGREES : TURN_DEGREES);
    }
    return undefined;
  }

  private press(event: KeyboardEvent): void {
    if (!event.repeat) this.placer.draft.history.endStep();
    const command = this.commandFor(event);
    if (!command || (event.target as Element).closest?.(TAKES_KEYS)) return;
    event.preventDefault();
    event.stopPropagation();
    if (!this.isBusy()) command();
  }
}
