import { component } from '../../core/component';
import { graphicsOf } from '../../engine/graphics';
import { showNotice } from '../../engine/page/notices';
import { explainFailedLoad } from '../../engine/page/site-files';
import { Panel } from '../signs';
import type { MenuViews } from './menu-views';
import { type MenuModel, menuOf } from './sim/menu-model';
import { MenuButton } from './ui/menu-button';

const MOST_SHAPES = 1400;

/** The one menu, as a dialog on a screen and as a board in VR. What shows it is loaded when it is first wanted. */
export class Menu extends component('menu', {}) {
  views: MenuViews | null = null;
  private model!: MenuModel;
  private panel: Panel | null = null;
  private fetching = false;
  private holding = false;

  override initialize(): void {
    const { stage } = this;
    this.model = menuOf(stage);
    this.own(new MenuButton(() => this.toggle(), stage.launch.hud === false));
    // Made now, so that its shader is linked while the world loads.
    if (this.app.xr?.supported) this.panel = this.own(new Panel(graphicsOf(this), MOST_SHAPES, 1));
    for (const event of ['disable', 'destroy']) {
      this.on(event, () => {
        this.model.close();
        this.show(0);
      });
    }
  }

  override postUpdate(dt: number): void {
    const { intents, view } = this.stage;
    if (intents.menu) this.toggle();
    if (view.inVr && !this.views && !this.fetching) void this.fetchViews();
    this.show(dt);
  }

  private toggle(): void {
    if (!this.enabled || !this.stage.loading.finished) return;
    if (this.model.open) this.model.close();
    else this.model.show();
    if (this.views) this.show(0);
    else void this.fetchViews();
  }

  private show(dt: number): void {
    const { requests } = this.stage;
    this.views?.update(dt);
    if (this.holding !== this.model.open)
      this.holding = requests.holdStill = requests.pointersClaimed = this.model.open;
  }

  private async fetchViews(): Promise<void> {
    this.fetching = true;
    try {
      const { MenuViews } = await import('./menu-views');
      if (this.enabled) this.views ??= this.own(new MenuViews(this.app, this.stage, this.panel));
      this.show(0);
    } catch (error) {
      this.model.close();
      showNotice(`The menu could not be loaded. ${await explainFailedLoad('menu-views.js', String(error))}`);
    }
  }
}
