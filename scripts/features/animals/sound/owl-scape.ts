import { quantity, type Settings, span } from '../../../core/attributes';
import { RADIANS_PER_DEGREE, TAU } from '../../../core/math/scalar';
import type { Point } from '../../../core/math/vector';
import type { Channel } from '../../../engine/audio/mixer';
import { Countdown, Scape, volume } from '../../sound';
import { moreporks } from '../../sound/sim';
import { morepork } from './morepork';

export const OWL_SOUND_ATTRIBUTES = {
  volume: volume('moreporks'),
  restSeconds: span([20, 60], [1, 3600], 's', 'The quiet between conversations.'),
  calls: span([2, 6], [1, 30], '', 'How many calls make a conversation.'),
  answerSeconds: span([1.5, 3.5], [0.7, 30], 's', 'The time from a call to its answer.'),
  metres: span([40, 100], [1, 500], 'm', 'How far away the owls sit.'),
  thirdOwlChance: quantity(0.2, [0, 1], '', 'How often a third owl joins in, after the first two have called.'),
};

const OWLS: Channel = { bus: 'ambience', priority: 4, space: 'woods' };
const PERCH_METRES = [8, 20] as const;
const APART = 60 * RADIANS_PER_DEGREE;
const PITCHES = [0.95, 1.05] as const;

interface Owl {
  readonly position: Point;
  readonly pitch: number;
}

/** Moreporks that call and answer across the night. */
export class OwlScape extends Scape<Settings<typeof OWL_SOUND_ATTRIBUTES>> {
  /** The first conversation comes early, so that a short visit hears one. */
  private readonly next = new Countdown(this.settings.restSeconds[0] / 2);
  private turns: Owl[] = [];

  update(dt: number): void {
    const level = moreporks(this.stage) * this.stage.soundscape.owls;
    if (level === 0) {
      if (this.turns.length > 0) this.turns = [];
      return;
    }
    if (!this.next.due(dt)) return;
    if (this.turns.length === 0) this.turns = this.planConversation();
    const { position, pitch } = this.turns.shift() as Owl;
    this.mixer.play(OWLS, { volume: this.settings.volume * level, position, echo: 0.3 }, morepork, pitch);
    this.next.seconds = this.within(this.turns.length > 0 ? this.settings.answerSeconds : this.settings.restSeconds);
  }

  private planConversation(): Owl[] {
    const { calls, metres, thirdOwlChance } = this.settings;
    const first = this.random() * TAU;
    const turn = this.within([APART, TAU - APART]);
    const bearings = [first, first + turn];
    // The third sits in the middle of the wider gap between the other two.
    if (this.random() < thirdOwlChance) bearings.push(first + turn / 2 + (turn < Math.PI ? Math.PI : 0));
    const owls = bearings.map((bearing) => ({
      position: this.around(metres, PERCH_METRES, bearing),
      pitch: this.within(PITCHES),
    }));
    const length = Math.floor(this.within([calls[0], calls[1] + 1]));
    return Array.from(
      { length: owls.length > 2 ? Math.max(3, length) : length },
      (_, call) => owls[call % owls.length],
    );
  }
}
