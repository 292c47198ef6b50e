import { wrap } from '../../../core/math/scalar';
import type { Stage } from '../../../core/stage';
import { element, setText } from '../../../engine/page/element';
import { statusLine } from '../../hud/sim';
import { Press } from '../../player';
import { MENU_PAGES, type MenuModel } from '../sim/menu-model';
import { MenuList, signScrolling } from './menu-list';

const REFRESH_SECONDS = 0.25;
const STICK_PUSH = 0.5;
const STICK_REPEAT_SECONDS = 0.2;

/** The menu on a screen: a modal dialog at the side, which leaves the view to show what each choice does. */
export class MenuDialog {
  private readonly status = element('p');
  private readonly message = element('p', { className: 'menu-message', role: 'status' });
  private readonly list: MenuList;
  private readonly tabs = MENU_PAGES.map((page) => element('button', { onclick: () => this.menu.show(page) }, page));
  private readonly nav = element('nav', { ariaLabel: 'Pages', onscroll: () => signScrolling(this.nav) }, ...this.tabs);
  /** `unseen` lets it open under `hud=0`. */
  private readonly dialog = element('dialog', { className: 'menu unseen', ariaLabel: 'Menu' });
  private refreshSeconds = 0;
  private stickSeconds = 0;
  private readonly confirm = new Press();

  constructor(
    private readonly stage: Stage,
    private readonly menu: MenuModel,
  ) {
    const { dialog } = this;
    this.list = new MenuList(menu);
    const close = element('button', { ariaLabel: 'Close', onclick: () => menu.close() }, '×');
    const header = element('header', {}, element('h2', {}, 'Endless Forest'), this.status, close);
    dialog.append(element('div', {}, header, this.nav, this.list.root, this.message));
    dialog.addEventListener('cancel', () => menu.close());
    dialog.addEventListener('input', () => this.refresh());
    dialog.addEventListener('click', ({ target }) => {
      // A click on the backdrop comes as one on the dialog itself.
      if (target === dialog) menu.close();
      if (target === dialog || target instanceof HTMLButtonElement) this.refresh();
    });
    document.body.append(dialog);
  }

  update(dt: number): void {
    if (!this.dialog.open) {
      document.exitPointerLock?.();
      this.dialog.showModal();
      this.refresh();
      this.tabs[MENU_PAGES.indexOf(this.menu.page)].focus();
    }
    this.followGamepad(dt);
    this.refreshSeconds -= dt;
    if (this.refreshSeconds <= 0) this.refresh();
  }

  hide(): void {
    if (!this.dialog.open) return;
    this.dialog.close();
    // Left inside the closed dialog, the focus would keep the keys from the game.
    if (this.dialog.contains(document.activeElement)) (document.activeElement as HTMLElement).blur();
  }

  destroy(): void {
    this.dialog.remove();
  }

  private refresh(): void {
    const { menu } = this;
    const { pages } = menu;
    if (!menu.open) this.hide();
    this.refreshSeconds = REFRESH_SECONDS;
    for (const [index, tab] of this.tabs.entries()) {
      tab.hidden = !pages.includes(MENU_PAGES[index]);
      tab.ariaCurrent = MENU_PAGES[index] === menu.page ? 'page' : null;
    }
    setText(this.status, statusLine(this.stage));
    setText(this.message, menu.message);
    this.list.refresh();
    signScrolling(this.nav);
  }

  /** The left stick steps through the controls, or moves a slider sideways, and A presses. Keys give no intents in here. */
  private followGamepad(dt: number): void {
    const { intents } = this.stage;
    const focused = document.activeElement as HTMLElement;
    if (this.confirm.began(intents.jump)) focused.click();
    const sideways = Math.abs(intents.strafe) > Math.abs(intents.forward);
    const push = sideways ? intents.strafe : -intents.forward;
    this.stickSeconds = Math.abs(push) < STICK_PUSH ? 0 : this.stickSeconds - dt;
    if (this.stickSeconds >= 0) return;
    this.stickSeconds = STICK_REPEAT_SECONDS;
    if (sideways && focused instanceof HTMLInputElement && focused.type === 'range') {
      focused.stepUp(Math.sign(push));
      focused.dispatchEvent(new Event('input', { bubbles: true }));
      return;
    }
    const controls = [...this.dialog.querySelectorAll<HTMLElement>('button:not([hidden]), input')];
    controls[wrap(controls.indexOf(focused) + Math.sign(push), controls.length)].focus({
      focusVisible: true,
    } as FocusOptions);
  }
}
