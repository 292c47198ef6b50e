import { Pane } from 'tweakpane';
import { asError } from '../../app/faults';
import type { Play } from '../../app/play';
import { siteFile } from '../../engine/page/site-files';
import { isSame } from '../../scene/edit-scene';
import { type Workbench, workbenchFor } from '../live/workbench';
import { Placer } from '../placing/placer';
import { Toolbar } from '../placing/toolbar';
import { refresh } from './blades';
import { showConflicts } from './conflict-cards';
import { handKeysBack } from './hand-keys-back';
import { make } from './make';
import { guardChanges, saveScene, savesInPlace } from './save-scene';
import { sceneFolders } from './scene-folders';
import { Stats } from './stats';

/** The panel: Save, the tools for placing, the stats, and a control for everything that the scene can set. */
class Inspector {
  private readonly element = make('aside', { id: 'inspector', ariaLabel: 'Inspector' });
  private readonly status = make('p', { role: 'status' });
  private readonly save = make('button', { type: 'button', onclick: () => this.saveChanges() });
  private readonly discard = make('button', {
    type: 'button',
    textContent: 'Discard',
    onclick: () => this.dropChanges(),
  });
  private readonly conflicts = make('div', { className: 'conflicts' });
  private readonly body = make('div', { className: 'controls' });
  private readonly stats: Stats;
  private readonly placer: Placer;
  private readonly toolbar: Toolbar;
  private readonly selected = make('div', { className: 'selected' });
  private pane: Pane | undefined;
  private selectionPane: Pane | undefined;
  /** The entities and the selection that the panes were made for. */
  private madeFor = { entities: '', selection: '' };

  constructor(private readonly workbench: Workbench) {
    this.stats = new Stats(workbench.play);
    this.placer = new Placer(
      workbench,
      () => this.followDraft(),
      () => this.showChanges(),
    );
    this.toolbar = new Toolbar(this.placer, () => this.body.inert);
    const close = make('button', { type: 'button', textContent: '×', ariaLabel: 'Close the inspector' });
    close.onclick = () => toggleInspector(workbench.play);
    const header = make('header');
    header.append(make('h2', { textContent: 'Inspector' }), this.discard, this.save, close);
    this.body.append(this.selected, this.stats.element);
    this.element.append(
      make('link', { rel: 'stylesheet', href: siteFile('inspector.css') }),
      header,
      this.toolbar.element,
      this.conflicts,
      this.body,
      // Last, so that no control moves from under the pointer as it comes and goes.
      this.status,
    );
    document.body.append(this.element);
    document.exitPointerLock?.();
    handKeysBack(this.element);
    guardChanges(workbench);
    // A typed value counts only once its field is left, and a click on a disabled button would be lost by then.
    this.body.addEventListener('input', () => {
      this.save.disabled = this.discard.disabled = false;
    });
    this.body.addEventListener('focusout', () => this.showButtons());
    workbench.onReload = () => this.rebuild();
    this.rebuild();
    if (workbench.draft.conflicts.length > 0) void workbench.showDraft();
  }

  destroy(): void {
    this.workbench.onReload = undefined;
    this.stats.destroy();
    this.toolbar.destroy();
    this.pane?.dispose();
    this.selectionPane?.dispose();
    this.element.remove();
  }

  private rebuild(): void {
    this.madeFor.entities = '';
    this.status.textContent = '';
    this.showChanges();
  }

  /** Makes the controls again if there are other entities, or something else is selected. */
  private makePanes(): void {
    const { body, madeFor, workbench } = this;
    const { selection } = this.placer;
    const wanted = {
      entities: Object.keys(workbench.draft.scene.entities).join(),
      selection: JSON.stringify(selection),
    };
    if (isSame(wanted, madeFor)) return;
    this.madeFor = wanted;
    const { scrollTop } = body;
    const folders = sceneFolders(workbench, () => this.followDraft());
    if (wanted.entities !== madeFor.entities) {
      this.pane?.dispose();
      this.pane = new Pane({ container: body });
      folders.addScene(this.pane);
    }
    this.selectionPane?.dispose();
    this.selectionPane = selection && new Pane({ container: this.selected });
    if (selection) folders.addSelection(this.selectionPane as Pane, selection);
    body.scrollTop = selection && wanted.selection !== madeFor.selection ? 0 : scrollTop;
  }

  private followDraft(): void {
    void this.workbench.showDraft();
    this.status.textContent = '';
    this.showChanges();
  }

  private showChanges(): void {
    const { draft } = this.workbench;
    showConflicts(this.conflicts, draft.conflicts, (conflict, side) => {
      draft.choose(conflict, side);
      this.followDraft();
    });
    this.makePanes();
    for (const pane of [this.pane, this.selectionPane]) if (pane) refresh(pane);
    this.toolbar.refresh();
    this.showButtons();
  }

  private showButtons(): void {
    const count = this.workbench.draft.changes.length;
    const verb = savesInPlace(this.workbench) ? 'Save' : 'Save a copy';
    this.save.textContent = count > 0 ? `${verb} (${count})` : verb;
    // With room for the count, Discard does not move from under a click.
    this.save.style.minWidth = `${verb.length + 7}ch`;
    this.save.disabled = this.discard.disabled = count === 0 || this.body.inert;
  }

  private async saveChanges(): Promise<void> {
    // Until the file has been read back, a change would be made on values that it no longer has.
    this.body.inert = true;
    this.showButtons();
    const said = await saveScene(this.workbench).catch((error) => `Nothing was saved. ${asError(error).message}`);
    this.body.inert = false;
    this.showChanges();
    this.status.textContent = said;
  }

  private dropChanges(): void {
    this.workbench.draft.discard();
    this.followDraft();
  }
}

let inspector: Inspector | undefined;

/** Changes outlast the panel: they stay in the world until they are saved or discarded. */
export function toggleInspector(play: Play): void {
  const wasOpen = inspector !== undefined;
  inspector?.destroy();
  inspector = wasOpen ? undefined : new Inspector(workbenchFor(play));
}
