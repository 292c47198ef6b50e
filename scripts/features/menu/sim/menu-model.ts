import type { Stage } from '../../../core/stage';
import { Choices } from './choices';
import { type Action, accepts, type MenuEntry, type SettingEntry, type SettingValue } from './menu-entries';

export const MENU_PAGES = ['Sky', 'Comfort', 'Sound', 'Graphics', 'Worlds', 'Controls', 'Benchmark'] as const;
export type MenuPage = (typeof MENU_PAGES)[number];

const RANKS = { first: 0, middle: 1, last: 2 } as const;

/** A question's "Yes" comes only after this, so that the second half of a double tap or click cannot land on it. */
const THINKING_SECONDS = 1;

/** What the menu needs of the saved game. */
export interface Saves {
  /** Returns whether the choices have reached storage. */
  saveNow(): boolean;
  /** The score of each of this scene's saved worlds, by seed. */
  scores(): Map<number, number>;
}

interface Offer {
  page: MenuPage;
  entries: readonly MenuEntry[];
  rank: number;
}

/** What the menu holds and where the player is in it. The page's dialog and the headset's panel both show this. */
export class MenuModel extends Choices {
  open = false;
  page: MenuPage = MENU_PAGES[0];
  /** What came of the last action. */
  message = '';
  /** Set by SavedGame. */
  saves: Saves | null = null;
  private readonly offers = new Set<Offer>();
  private question: readonly MenuEntry[] | null = null;
  private askedSeconds = 0;

  /** Adds entries to a page until the result is destroyed, and gives each the value that was saved for it. */
  offer(page: MenuPage, entries: readonly MenuEntry[], position: keyof typeof RANKS = 'middle'): { destroy(): void } {
    const offer = { page, entries, rank: RANKS[position] };
    this.offers.add(offer);
    for (const [name, value] of this.remembered) this.restore(offer, name, value);
    return { destroy: () => this.offers.delete(offer) };
  }

  /** Takes in saved choices. Those that are known already are not applied again. */
  recall(values: Readonly<Record<string, SettingValue>>): void {
    for (const name of this.takeIn(values)) {
      if (this.remembered.has(name)) for (const offer of this.offers) this.restore(offer, name, values[name]);
    }
  }

  /** The pages that have something to show. */
  get pages(): MenuPage[] {
    return MENU_PAGES.filter((page) => this.entriesOn(page).length > 0);
  }

  /** What to show now: the page, or a question in its place. */
  get entries(): readonly MenuEntry[] {
    return this.question?.filter(isShown) ?? this.entriesOn(this.page);
  }

  get asking(): boolean {
    return this.question !== null;
  }

  /** Call in each frame in which the menu shows. */
  update(dt: number): void {
    this.askedSeconds += dt;
  }

  show(page: MenuPage = this.page): void {
    const { pages } = this;
    this.page = pages.includes(page) ? page : (pages[0] ?? page);
    this.open = true;
    this.question = null;
    this.message = '';
  }

  close(): void {
    this.open = false;
  }

  change(entry: SettingEntry, value: SettingValue): void {
    entry.set(value as never);
    if (entry.saveAs) this.remember(entry.saveAs, value);
  }

  async press(action: Action): Promise<void> {
    this.message = '';
    this.question = action.question ? this.ask(action, action.question) : null;
    if (this.question) return;
    try {
      const outcome = await action.run();
      if (typeof outcome === 'string') this.message = outcome;
    } catch (error) {
      this.message = error instanceof Error ? error.message : String(error);
    }
  }

  /** The safe answer comes first, so that it is the one that gets the focus. */
  private ask({ label, run, consequence }: Action, question: string): MenuEntry[] {
    this.askedSeconds = 0;
    return [
      { kind: 'note', label: '', text: () => question },
      { kind: 'action', label: 'No, go back', description: 'Nothing changes.', run: () => {} },
      {
        kind: 'action',
        label: `Yes, ${label.toLowerCase()}`,
        description: consequence ?? 'This cannot be undone.',
        shown: () => this.askedSeconds >= THINKING_SECONDS,
        run,
      },
    ];
  }

  private entriesOn(page: MenuPage): MenuEntry[] {
    if (this.locks.pages.includes(page)) return [];
    const offers = [...this.offers].filter((offer) => offer.page === page);
    const entries = offers.sort((a, b) => a.rank - b.rank).flatMap((offer) => offer.entries);
    return entries.filter((entry) => isShown(entry) && !this.isLocked(entry));
  }

  private isLocked({ changes }: MenuEntry): boolean {
    return changes !== undefined && this.locks[changes];
  }

  private restore({ entries }: Offer, name: string, value: SettingValue): void {
    for (const entry of entries) {
      if (!('saveAs' in entry) || entry.saveAs !== name || entry.setByLink || this.isLocked(entry)) continue;
      if (accepts(entry, value)) entry.set(value as never);
    }
  }
}

function isShown(entry: MenuEntry): boolean {
  return entry.shown?.() ?? true;
}

const menus = new WeakMap<Stage, MenuModel>();

/** The stage's one menu. It takes offers whether or not the scene has a script that shows it. */
export function menuOf(stage: Stage): MenuModel {
  const menu = menus.get(stage) ?? new MenuModel(stage.locks);
  menus.set(stage, menu);
  return menu;
}
