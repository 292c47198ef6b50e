import { lerp, ramp } from '../../../core/math/scalar';
import { INKS, ink, type Panel, SHAPE, TIE } from '../../signs';
import { type Card, capitalised, type MenuEntry, type Slider, snapped } from '../sim/menu-entries';
import type { MenuModel } from '../sim/menu-model';
import type { CardPictures } from './card-pictures';

export const MENU_WIDTH = 1080;
export const MENU_HEIGHT = 760;
const [LEFT, RIGHT, TOP, BOTTOM] = [-270, 500, -275, 270];
const TAB_X = -415;
const ROW = 60;
const LINE = 34;
const SIZE = 26;
const SMALL = 23;
/** Where the controls of a row begin. */
const CONTROLS = 70;
const TRACK = [CONTROLS + 14, RIGHT - 125] as const;
const NO_PICTURE = ink('#35595c');
const CARD = { across: 4, width: 194, height: 166, pictureWidth: 180, pictureHeight: 101 };

/** Something to point at, in the panel's units. */
export interface Target {
  name: string;
  description?: string;
  x: number;
  y: number;
  width: number;
  height: number;
  /** A target that `drags` is used in every frame for which it is held. */
  use(x: number): void;
  drags?: boolean;
}

/** Draws the menu on a panel, and lists what can be pointed at. A page that is too long is split into sheets. */
export class MenuLayout {
  targets: Target[] = [];
  private hovered = '';
  private sheet = 0;
  private first: MenuEntry | undefined;

  constructor(
    private readonly panel: Panel,
    private readonly menu: MenuModel,
    private readonly pictures: CardPictures,
  ) {}

  draw(status: string, hovered: Target | undefined): void {
    const { panel, menu } = this;
    this.targets = [];
    this.hovered = hovered?.name ?? '';
    panel.box(0, 0, MENU_WIDTH + 4, MENU_HEIGHT + 4, 38, INKS.line);
    panel.box(0, 0, MENU_WIDTH, MENU_HEIGHT, 36, INKS.night);
    panel.text('Endless Forest', -495, -325, 32, INKS.text);
    panel.text(status, 340, -325, SMALL, INKS.quiet, 1);
    this.button({ name: 'Close', x: RIGHT - 65, y: -325, width: 130, height: 52, use: () => menu.close() }, 'Close');
    for (const [index, page] of menu.pages.entries()) {
      const tab = {
        name: page,
        x: TAB_X,
        y: TOP + ROW / 2 + 68 * index,
        width: 200,
        height: 68,
        use: () => menu.show(page),
      };
      this.aim(tab, page === menu.page);
      panel.text(page, TAB_X - 80, tab.y, SIZE, page === menu.page ? INKS.accent : INKS.text);
    }
    this.drawSheet();
    const footer = panel.glyphs.lines(menu.message || hovered?.description || '', SMALL, RIGHT - LEFT).slice(0, 3);
    for (const [row, line] of footer.entries()) {
      panel.text(
        line,
        LEFT,
        326 + 28 * (row - (footer.length - 1) / 2),
        SMALL,
        menu.message ? INKS.accent : INKS.quiet,
      );
    }
    panel.shape(SHAPE.ray, 0, 0, 0, 0, 0, INKS.text);
    panel.tieTo(TIE.cursor);
    panel.disc(0, 0, 9, INKS.night);
    panel.disc(0, 0, 6.5, INKS.text);
    panel.tieTo(TIE.panel);
    panel.finish();
  }

  private drawSheet(): void {
    const { entries } = this.menu;
    if (entries[0] !== this.first) this.sheet = 0;
    this.first = entries[0];
    let [sheet, top] = [0, TOP];
    for (const entry of entries) {
      const height = this.heightOf(entry);
      if (top + height > BOTTOM && top > TOP) [sheet, top] = [sheet + 1, TOP];
      if (sheet === this.sheet) this.drawEntry(entry, top + ROW / 2);
      top += height;
    }
    const use = (): void => {
      this.sheet = (this.sheet + 1) % (sheet + 1);
    };
    const more = { name: 'More', x: TAB_X, y: 326, width: 200, height: 52, use };
    if (sheet > 0) this.button(more, `${this.sheet + 1} of ${sheet + 1}  ›`);
    if (this.sheet > sheet) this.sheet = sheet;
  }

  private heightOf(entry: MenuEntry): number {
    if (entry.kind === 'cards') return CARD.height * Math.ceil(entry.cards.length / CARD.across);
    if (entry.kind === 'note') return ROW - LINE + LINE * this.linesOf(entry.label, entry.text()).length;
    return entry.kind === 'choice' && entry.options.length > 3 ? 2 * ROW - 8 : ROW;
  }

  private linesOf(label: string, text: string): string[] {
    return this.panel.glyphs.lines(text, SMALL, RIGHT - LEFT - (label ? 170 : 0));
  }

  private drawEntry(entry: MenuEntry, y: number): void {
    const { panel, menu } = this;
    const { label, description } = entry;
    const row = { name: label, description, x: (LEFT + RIGHT) / 2, y, width: RIGHT - LEFT + 28, height: ROW };
    if (entry.kind === 'action') {
      this.button({ ...row, width: RIGHT - LEFT, use: () => void menu.press(entry) }, label);
      return;
    }
    if (entry.kind === 'cards') {
      for (const [index, card] of entry.cards.entries()) this.drawCard(card, index, y - ROW / 2);
      return;
    }
    panel.text(label, LEFT, y, SIZE, INKS.text);
    if (entry.kind === 'switch') {
      const on = entry.get();
      this.aim({ ...row, use: () => menu.change(entry, !entry.get()) });
      panel.box(RIGHT - 34, y, 68, 36, 18, on ? INKS.accent : INKS.line);
      panel.disc(RIGHT - (on ? 18 : 50), y, 13, on ? INKS.night : INKS.text);
    } else if (entry.kind === 'slider') {
      this.drawSlider(entry, y);
    } else if (entry.kind === 'choice') {
      const [left, at] = entry.options.length > 3 ? [LEFT, y + ROW - 10] : [CONTROLS, y];
      const width = (RIGHT - left + 8) / entry.options.length;
      for (const [index, option] of entry.options.entries()) {
        const place = { x: left - 4 + width * (index + 0.5), y: at, width: width - 8 };
        const use = (): void => menu.change(entry, option);
        this.button(
          { ...row, ...place, name: `${label}: ${option}`, use },
          capitalised(option),
          option === entry.get(),
        );
      }
    } else {
      for (const [index, line] of this.linesOf(label, entry.text()).entries()) {
        panel.text(line, label ? LEFT + 170 : LEFT, y + LINE * index, SMALL, label ? INKS.quiet : INKS.text);
      }
    }
  }

  private drawCard(card: Card, index: number, top: number): void {
    const { panel } = this;
    const { across, width, height, pictureWidth, pictureHeight } = CARD;
    const x = (LEFT + RIGHT) / 2 + width * ((index % across) - (across - 1) / 2);
    const y = top + height * (Math.floor(index / across) + 0.5);
    const { label: name, description, current } = card;
    this.aim({ name, description, x, y, width, height, use: () => void this.menu.press(card) });
    if (current) panel.box(x, y - 20, pictureWidth + 8, pictureHeight + 8, 14, INKS.accent);
    const corners = card.picture && this.pictures.cornersOf(card.picture);
    if (corners) panel.image(x, y - 20, pictureWidth, pictureHeight, corners);
    else {
      panel.box(x, y - 20, pictureWidth, pictureHeight, 10, NO_PICTURE);
      panel.text(name[0], x, y - 20, 48, INKS.text, 0.5);
    }
    const size = Math.min(SMALL, (SMALL * pictureWidth) / panel.glyphs.width(name, SMALL));
    panel.text(name, x, y + 54, size, current ? INKS.accent : INKS.text, 0.5);
  }

  private drawSlider(entry: Slider, y: number): void {
    const { panel } = this;
    const [from, to] = TRACK;
    const knob = lerp(from, to, ramp(...entry.limits, entry.get()));
    const use = (x: number): void => this.menu.change(entry, snapped(entry, lerp(...entry.limits, ramp(from, to, x))));
    const { label: name, description } = entry;
    this.aim({ name, description, x: (from + to) / 2, y, width: to - from + 56, height: ROW, use, drags: true });
    panel.box((from + to) / 2, y, to - from, 6, 3, INKS.line);
    panel.box((from + knob) / 2, y, knob - from, 6, 3, INKS.accent);
    panel.disc(knob, y, 14, INKS.accent);
    panel.text(entry.format(entry.get()), RIGHT, y, SMALL, INKS.quiet, 1);
  }

  private button(target: Target, text: string, chosen = false): void {
    this.panel.box(target.x, target.y, target.width, target.height - 10, 14, chosen ? INKS.accent : INKS.faint);
    this.aim(target);
    this.panel.text(text, target.x, target.y, SMALL + 1, chosen ? INKS.night : INKS.text, 0.5);
  }

  private aim(target: Target, marked = false): void {
    const { x, y, width, height, name } = target;
    this.targets.push(target);
    if (marked) this.panel.box(x, y, width, height - 10, 14, INKS.faint);
    if (name === this.hovered) this.panel.box(x, y, width, height - 10, 14, INKS.hover);
  }
}
