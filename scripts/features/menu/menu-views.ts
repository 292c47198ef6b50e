import type { AppBase } from 'playcanvas';
import type { Stage } from '../../core/stage';
import { mayInspect, requestInspector } from '../../engine/page/inspector-request';
import { Benchmark } from '../benchmark';
import { controlsFor, DEEDS } from '../player/sim';
import type { Panel } from '../signs';
import { MenuBoard } from './render/menu-board';
import type { MenuEntry } from './sim/menu-entries';
import { type MenuModel, menuOf } from './sim/menu-model';
import { MenuDialog } from './ui/menu-dialog';
import { linkEntries, sceneCards, worldEntries } from './world-entries';

const CHANGED_BY: Partial<Record<string, MenuEntry['changes']>> = { Time: 'clock', Weather: 'weather' };

function controlEntries({ intents, preferences }: Stage): MenuEntry[] {
  return DEEDS.map((deed) => {
    const text = (): string => controlsFor(intents.device, preferences)[deed] ?? '';
    return { kind: 'note', label: deed, text, changes: CHANGED_BY[deed], shown: () => text() !== '' };
  });
}

function inspectorEntry(stage: Stage, menu: MenuModel): MenuEntry {
  return {
    kind: 'action',
    label: 'Inspector',
    description: 'Shows every value that the scene is made from, to change as you watch. Its key is I.',
    shown: () => !stage.view.inVr && mayInspect(stage),
    run: () => {
      menu.close();
      requestInspector();
    },
  };
}

/** All of the menu that nobody needs until it is opened. */
export class MenuViews {
  readonly board: MenuBoard | null;
  private readonly menu: MenuModel;
  private readonly dialog: MenuDialog;
  private readonly benchmark: Benchmark;
  private readonly offers: { destroy(): void }[];
  private worlds: { destroy(): void } | undefined;
  private wasOpen = false;

  constructor(
    app: AppBase,
    private readonly stage: Stage,
    panel: Panel | null,
  ) {
    const menu = menuOf(stage);
    this.menu = menu;
    this.dialog = new MenuDialog(stage, menu);
    this.board = panel && new MenuBoard(stage, panel, menu);
    this.benchmark = new Benchmark(app, stage, menu);
    this.offers = [
      menu.offer('Worlds', [sceneCards(stage)], 'first'),
      menu.offer('Worlds', linkEntries(stage)),
      menu.offer('Graphics', [inspectorEntry(stage, menu)], 'last'),
      menu.offer('Controls', controlEntries(stage)),
      menu.offer('Benchmark', this.benchmark.entries),
    ];
  }

  update(dt: number): void {
    const { open } = this.menu;
    const { inVr } = this.stage.view;
    if (!open && !this.wasOpen) return;
    if (!this.wasOpen) {
      // Another tab, or an edit to the seed, may have left a world since.
      this.worlds?.destroy();
      this.worlds = this.menu.offer('Worlds', worldEntries(this.stage));
    }
    this.wasOpen = open;
    this.menu.update(dt);
    if (open && !inVr) this.dialog.update(dt);
    else this.dialog.hide();
    if (open && inVr) this.board?.update(dt);
    else this.board?.hide();
  }

  destroy(): void {
    for (const part of [this.dialog, this.board, this.benchmark, this.worlds, ...this.offers]) part?.destroy();
  }
}
