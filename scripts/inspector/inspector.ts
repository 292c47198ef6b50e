import { type FolderApi, Pane } from 'tweakpane';
import type { Play } from '../app/editing';
import { asError } from '../app/faults';
import { type Workbench, workbenchFor } from '../live/workbench';
import { saveScene, savesInPlace } from './save-scene';
import { addSceneFolders } from './scene-folders';
import { Stats } from './stats';

function make<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, properties: object = {}): HTMLElementTagNameMap[Tag] {
  return Object.assign(document.createElement(tag), properties);
}

function foldersIn(parent: FolderApi): FolderApi[] {
  return parent.children.filter((child): child is FolderApi => 'expanded' in child);
}

/** Opens the folders that were open in `model`, which fills them. */
function openLike(parent: FolderApi, model: FolderApi): void {
  for (const open of foldersIn(model).filter(({ expanded }) => expanded)) {
    const folder = foldersIn(parent).find(({ title }) => title === open.title);
    if (!folder) continue;
    folder.expanded = true;
    openLike(folder, open);
  }
}

/** The panel: Save, the stats, and a control for everything that the scene can set. */
class Inspector {
  private readonly element = make('aside', { id: 'inspector', ariaLabel: 'Inspector' });
  private readonly status = make('p', { role: 'status' });
  private readonly save = make('button', { type: 'button', onclick: () => this.saveChanges() });
  private readonly discard = make('button', {
    type: 'button',
    textContent: 'Discard',
    onclick: () => this.dropChanges(),
  });
  private readonly body = make('div', { className: 'controls' });
  private readonly stats: Stats;
  private pane: Pane | undefined;

  constructor(private readonly workbench: Workbench) {
    this.stats = new Stats(workbench.play);
    const close = make('button', { type: 'button', textContent: '×', ariaLabel: 'Close the inspector' });
    close.onclick = () => toggleInspector(workbench.play);
    const header = make('header');
    header.append(make('h2', { textContent: 'Inspector' }), this.discard, this.save, close);
    this.body.append(this.stats.element);
    this.element.append(make('link', { rel: 'stylesheet', href: 'inspector.css' }), header, this.status, this.body);
    document.body.append(this.element);
    document.exitPointerLock?.();
    workbench.onReload = () => this.rebuild();
    this.rebuild();
  }

  destroy(): void {
    this.workbench.onReload = undefined;
    this.stats.destroy();
    this.pane?.dispose();
    this.element.remove();
  }

  private rebuild(): void {
    const { body, pane: last } = this;
    const { scrollTop } = body;
    const pane = new Pane({ container: body });
    addSceneFolders(pane, this.workbench, () => this.showChanges(''));
    if (last) openLike(pane, last);
    last?.dispose();
    this.pane = pane;
    body.scrollTop = scrollTop;
    this.showChanges(this.status.textContent ?? '');
  }

  private showChanges(status: string): void {
    const count = this.workbench.changes.length;
    const verb = savesInPlace(this.workbench) ? 'Save' : 'Save a copy';
    this.save.textContent = count > 0 ? `${verb} (${count})` : verb;
    this.save.disabled = this.discard.disabled = count === 0;
    this.status.textContent = status;
  }

  private async saveChanges(): Promise<void> {
    this.showChanges(await saveScene(this.workbench).catch((error) => `Nothing was saved. ${asError(error).message}`));
  }

  private dropChanges(): void {
    void this.workbench.setChanges([]);
    this.status.textContent = '';
    this.rebuild();
  }
}

let inspector: Inspector | undefined;

/** Changes outlast the panel: they stay in the world until they are saved or discarded. */
export function toggleInspector(play: Play): void {
  const wasOpen = inspector !== undefined;
  inspector?.destroy();
  inspector = wasOpen ? undefined : new Inspector(workbenchFor(play));
}
