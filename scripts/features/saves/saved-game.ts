import { quantity } from '../../core/attributes';
import { component } from '../../core/component';
import { showNotice } from '../../engine/page/notices';
import { sceneNameOf } from '../../engine/page/scene-name';
import { type MenuModel, menuOf } from '../menu/sim';
import { startOverEntries, VISITING, visitEntries } from './saved-world-entries';
import { SAVE_PREFIX, SaveStore } from './sim/save-store';
import { syncSettings } from './sim/saved-settings';
import { SavedWorld } from './sim/saved-world';
import { savedScores } from './sim/world-records';

const attributes = {
  saveSeconds: quantity(
    2,
    [0.5, 600],
    's',
    'How often the player’s place is saved. Orbs and choices are saved at once.',
  ),
};

/** A slider that is being dragged is saved no more often than this. */
const SETTINGS_SECONDS = 0.2;

/** Keeps the place, the score, the orbs and the settings between visits. */
export class SavedGame extends component('savedGame', attributes) {
  private readonly store = new SaveStore(() => localStorage, showNotice);
  private menu!: MenuModel;
  private world: SavedWorld | null = null;
  private idle = false;
  private seed = 0;
  private seconds = 0;
  private dismissVisitNotice: (() => void) | null = null;

  override initialize(): void {
    const { stage } = this;
    // It stays off even if the lock is lifted, or a game begun afresh would be saved over the real one.
    this.idle = stage.locks.saving;
    if (this.idle) return;
    this.menu = menuOf(stage);
    syncSettings(this.store, this.menu);
    const seed = this.menu.remembered.get(`seed.${sceneNameOf(stage)}`);
    if (Number.isSafeInteger(seed) && !stage.locks.pages.includes('Worlds')) stage.seeds.chosen ??= seed as number;

    const listening = new AbortController();
    const { signal } = listening;
    for (const type of ['pagehide', 'visibilitychange']) window.addEventListener(type, () => this.save(), { signal });
    window.addEventListener('storage', ({ key }) => this.hearOtherTab(key), { signal });
    this.once('destroy', () => {
      listening.abort();
      this.save();
      this.menu.saves = null;
      this.dismissVisitNotice?.();
      stage.score.taken.keepInMemory();
    });
    this.menu.saves = {
      saveNow: () => {
        this.save();
        return this.enabled && !this.store.isWaiting('settings');
      },
      scores: () => savedScores(this.store, sceneNameOf(stage)),
    };
    const world = (): SavedWorld | null => this.world;
    this.own(this.menu.offer('Worlds', visitEntries(stage, this.menu, world), 'first'));
    this.own(this.menu.offer('Worlds', startOverEntries(stage, this.menu, world), 'last'));
  }

  override postInitialize(): void {
    if (this.idle) return;
    const { requests, loading, locks } = this.stage;
    const place = this.openWorld().resumeAt;
    if (loading.finished) return;
    if (place) requests.placement = place;
    const wayBack = locks.pages.includes('Worlds') ? '' : ' The way back is in the menu, under Worlds.';
    if (this.world?.visiting) this.dismissVisitNotice = showNotice(VISITING + wayBack);
  }

  override update(dt: number): void {
    if (this.idle) return;
    if (this.stage.ground.seed !== this.seed) this.openWorld();
    if (this.dismissVisitNotice && !this.world?.visiting) {
      this.dismissVisitNotice();
      this.dismissVisitNotice = null;
    }
    this.seconds += dt;
    const due = this.menu.unsaved.size > 0 ? SETTINGS_SECONDS : this.saveSeconds;
    if (this.stage.loading.finished && (this.seconds >= due || this.world?.scoreChanged)) this.save();
  }

  private openWorld(): SavedWorld {
    this.seed = this.stage.ground.seed;
    this.seconds = this.saveSeconds;
    this.world = new SavedWorld(this.store, this.stage, sceneNameOf(this.stage));
    return this.world;
  }

  private save(): void {
    const { loading, locks } = this.stage;
    this.store.flush();
    if (!this.enabled || locks.saving || !loading.finished || loading.failure) return;
    this.seconds = 0;
    if (this.menu.unsaved.size > 0) syncSettings(this.store, this.menu);
    this.world?.sync();
  }

  /** `key` is null when all of storage has been cleared. */
  private hearOtherTab(key: string | null): void {
    if (key !== null && !key.startsWith(SAVE_PREFIX)) return;
    this.store.flush();
    syncSettings(this.store, this.menu);
    if (!key?.endsWith(':progress')) this.stage.score.taken.reread();
    this.world?.syncScore();
  }
}
