import { Rise } from '../../../core/rise';
import type { Stage } from '../../../core/stage';
import type { MenuModel } from '../../menu/sim';
import type { InputDevice } from '../../player/sim';
import { controlsFor } from '../../player/sim';

export interface Hint {
  title: string;
  text: string;
}

const LESSONS = ['Move', 'Look', 'Turn', 'Teleport', 'Orbs', 'Sprint', 'Jump', 'Wrist', 'Menu'] as const;
type Lesson = (typeof LESSONS)[number];

const PAUSE_SECONDS = 1.5;
/** A hint that is followed at once still stays long enough to be read. */
const SHORTEST_SECONDS = 2;

/** Teaches one thing at a time. Each hint goes when it is followed or has had its time, and is not shown again. */
export class HintSequence {
  showing: Hint | null = null;
  private device: InputDevice | null = null;
  private waiting: { lesson: Lesson; name: string; hint: Hint }[] = [];
  private readonly done = new Set<Lesson>();
  private seconds = 0;
  private readonly placements = new Rise(0);

  constructor(
    private readonly stage: Stage,
    private readonly menu: MenuModel,
    private readonly settings: { readonly showSeconds: number },
  ) {}

  /** There is nothing more to teach about the device in use. */
  get finished(): boolean {
    return this.waiting.length === 0;
  }

  update(dt: number): void {
    const { device } = this.stage.intents;
    if (device !== this.device) this.plan(device);
    const next = this.waiting[0];
    this.showing = null;
    if (!next) return;
    this.watch();
    if (this.menu.open || this.stage.score.onTour) return;
    this.seconds += dt;
    const shownSeconds = this.seconds - PAUSE_SECONDS;
    const followed = this.done.has(next.lesson) && (shownSeconds <= dt || shownSeconds > SHORTEST_SECONDS);
    if (followed || shownSeconds > this.settings.showSeconds) {
      this.menu.remember(next.name, true);
      this.waiting.shift();
      this.seconds = 0;
    } else if (shownSeconds > 0) {
      this.showing = next.hint;
    }
  }

  private plan(device: InputDevice): void {
    const { preferences, score, player } = this.stage;
    const onWrist = device === 'controllers' || device === 'hands';
    const texts: Partial<Record<Lesson, string>> = {
      ...controlsFor(device, preferences),
      ...(device === 'keyboard' && { Turn: undefined }),
      ...(device === 'controllers' && preferences.movement === 'teleport' && { Sprint: undefined }),
      Orbs: score.nearby ? 'Walk into the lights to gather them. Sprinting spends them' : undefined,
      Wrist: onWrist ? `Look at your ${preferences.leftHanded ? 'right' : 'left'} wrist for the map` : undefined,
    };
    this.waiting = LESSONS.map((lesson) => ({
      lesson,
      name: `hint.${lesson === 'Orbs' ? '' : `${device}.`}${lesson.toLowerCase()}`,
      hint: { title: lesson, text: texts[lesson] ?? '' },
    })).filter(({ name, hint }) => hint.text && !this.menu.remembered.has(name));
    this.device = device;
    this.seconds = 0;
    this.placements.seen(player.placements);
    this.done.clear();
  }

  private watch(): void {
    const { intents, player, score } = this.stage;
    const teleported = this.placements.seen(player.placements);
    if (intents.forward !== 0 || intents.strafe !== 0 || teleported) this.done.add('Move');
    if (intents.pitchDegrees !== 0) this.done.add('Look');
    if (intents.turnDegrees !== 0) this.done.add('Turn');
    if (teleported) this.done.add('Teleport');
    if (score.collected > 0 && this.seconds > PAUSE_SECONDS + SHORTEST_SECONDS) this.done.add('Orbs');
    if (player.sprinting) this.done.add('Sprint');
    if (intents.jump && !this.menu.open) this.done.add('Jump');
    if (this.menu.open) this.done.add('Menu');
  }
}
