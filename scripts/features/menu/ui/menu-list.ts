import { element } from '../../../engine/page/element';
import type { MenuEntry } from '../sim/menu-entries';
import type { MenuModel, MenuPage } from '../sim/menu-model';
import { createRow, type Row } from './menu-rows';

/** Marks the ends of a list beyond which there is more, since scroll bars are hidden on phones and Macs. */
export function signScrolling(list: HTMLElement): void {
  list.classList.toggle('more-above', list.scrollTop > 4);
  list.classList.toggle('more-below', list.scrollHeight - list.clientHeight - list.scrollTop > 14);
}

/** The rows of the menu's open page. One that stays as others come and go is left alone, with its focus and its place. */
export class MenuList {
  readonly root = element('section', { className: 'menu-page', onscroll: () => signScrolling(this.root) });
  private rows = new Map<MenuEntry, Row>();
  private page: MenuPage | undefined;
  /** Where the player was on the page, while a question is in its place. */
  private beforeQuestion: { scrollTop: number; focused: MenuEntry | undefined } | undefined;

  constructor(private readonly menu: MenuModel) {}

  refresh(): void {
    const { root, menu } = this;
    const had = [...this.rows.keys()];
    const focusedAt = [...this.rows.values()].findIndex((row) => row.root.contains(document.activeElement));
    const { scrollTop } = root;
    this.showEntries(menu.entries);

    let wanted: MenuEntry | undefined;
    if (menu.page !== this.page) {
      this.page = root.ariaLabel = menu.page;
      this.beforeQuestion = undefined;
      root.scrollTop = 0;
    } else if (menu.asking && !this.beforeQuestion) {
      this.beforeQuestion = { scrollTop, focused: had[focusedAt] };
      root.scrollTop = 0;
    } else if (!menu.asking && this.beforeQuestion) {
      root.scrollTop = this.beforeQuestion.scrollTop;
      wanted = this.beforeQuestion.focused;
      this.beforeQuestion = undefined;
    }
    if (focusedAt >= 0 && !root.contains(document.activeElement)) {
      wanted ??= had.slice(0, focusedAt).findLast((entry) => entry.kind !== 'note' && this.rows.has(entry));
      const holder = (wanted && this.rows.get(wanted)?.root) ?? root;
      holder.querySelector<HTMLElement>('button, input')?.focus();
    }
    signScrolling(root);
  }

  private showEntries(entries: readonly MenuEntry[]): void {
    const { root, rows } = this;
    for (const [entry, row] of rows) if (!entries.includes(entry)) row.root.remove();
    this.rows = new Map(entries.map((entry) => [entry, rows.get(entry) ?? createRow(entry, this.menu)]));
    for (const [index, row] of [...this.rows.values()].entries()) {
      if (root.children[index] !== row.root) root.insertBefore(row.root, root.children[index] ?? null);
      row.refresh();
    }
  }
}
