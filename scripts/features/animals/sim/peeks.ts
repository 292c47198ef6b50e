import { choice, flag, list, quantity, type Settings, span } from '../../../core/attributes';
import { between, pick, type Random } from '../../../core/math/random';
import { length2, saturate } from '../../../core/math/scalar';
import type { Stage } from '../../../core/stage';
import { type HidingPlace, type Search, searchForHidingPlace } from './hiding-place';
import { CREATURES, type Creature } from './wildlife-state';

export const peekAttributes = {
  peeking: flag(true, 'Whether any creature comes out. The player can also turn them off.'),
  creatures: list(choice('bear', CREATURES, 'A creature.'), CREATURES, 12, 'Who may come. Each entry is as likely.'),
  waitSeconds: span([12, 37], [0, 3600], 's', 'The time from one creature leaving to the next coming.'),
  distance: span([5, 30], [3, 60], 'm', 'How far from the player its tree may be.'),
  emergeSeconds: quantity(0.8, [0.1, 10], 's', 'How long it takes to come out.'),
  watchSeconds: span([2, 6], [0, 600], 's', 'How long it watches the player.'),
  withdrawSeconds: quantity(0.6, [0.1, 10], 's', 'How long it takes to go back.'),
  shyDistance: quantity(2.5, [0, 20], 'm', 'It goes back early if the player comes this near its tree.'),
  eyeShine: quantity(1, [0, 4], '', 'How brightly eyes shine at night.'),
};

export type PeekSettings = Settings<typeof peekAttributes>;

const RETRY_SECONDS = 2;

/** Decides who peeks out, where and when, and announces each in `stage.wildlife.peek`. */
export class Peeks {
  phase: 'waiting' | 'emerging' | 'watching' | 'withdrawing' = 'waiting';
  creature: Creature = 'bear';
  place: HidingPlace = { x: 0, z: 0, radius: 0, side: 1 };
  /** 0 is wholly behind the trunk, and 1 as far out as it comes. */
  emergence = 0;
  /** Since it began to come out. */
  ageSeconds = 0;
  private seconds = 0;
  private lastsSeconds: number;
  private withdrawnFrom = 1;
  private search: Search | null = null;

  constructor(
    private readonly stage: Stage,
    private readonly settings: PeekSettings,
    private readonly random: Random,
  ) {
    this.lastsSeconds = between(random, ...settings.waitSeconds);
  }

  advance(dt: number): void {
    const { settings, stage } = this;
    const allowed = settings.peeking && stage.preferences.creatures && settings.creatures.length > 0;
    if (this.phase === 'waiting' && !(allowed && stage.loading.finished)) {
      this.search = null;
      return;
    }
    this.seconds += dt;
    this.ageSeconds += dt;
    const share = this.lastsSeconds > 0 ? saturate(this.seconds / this.lastsSeconds) : 1;

    if (this.phase === 'waiting') {
      if (share === 1) this.comeOut();
    } else if (this.phase === 'withdrawing') {
      this.emergence = this.withdrawnFrom * (1 - share ** 3);
      if (share === 1) this.enter('waiting', between(this.random, ...settings.waitSeconds));
    } else if (!allowed || this.isCrowded() || (this.phase === 'watching' && share === 1)) {
      this.withdrawnFrom = this.emergence;
      this.enter('withdrawing', settings.withdrawSeconds);
    } else if (this.phase === 'emerging') {
      this.emergence = 1 - (1 - share) ** 3;
      if (share === 1) this.enter('watching', between(this.random, ...settings.watchSeconds));
    }
  }

  private isCrowded(): boolean {
    const { eye } = this.stage.view;
    return length2(eye.x - this.place.x, eye.z - this.place.z) < this.settings.shyDistance;
  }

  private enter(phase: Peeks['phase'], lastsSeconds: number): void {
    this.phase = phase;
    this.seconds = 0;
    this.lastsSeconds = lastsSeconds;
  }

  private comeOut(): void {
    const { ground, view, wildlife } = this.stage;
    this.search ??= searchForHidingPlace(ground, view, this.settings.distance);
    const { done, value: place } = this.search.next();
    if (!done) return;
    this.search = null;
    if (!place) {
      this.enter('waiting', RETRY_SECONDS);
      return;
    }
    this.place = place;
    this.creature = pick(this.random, this.settings.creatures);
    this.ageSeconds = 0;
    this.enter('emerging', this.settings.emergeSeconds);
    wildlife.peek.count++;
    wildlife.peek.creature = this.creature;
    Object.assign(wildlife.peek.position, { x: place.x, y: ground.heightAt(place.x, place.z) + 1, z: place.z });
  }
}
