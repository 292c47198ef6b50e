import type { Settings } from '../../../core/attributes';
import { lerp, ramp } from '../../../core/math/scalar';
import { Bed } from '../../../engine/audio/bed';
import type { Channel } from '../../../engine/audio/mixer';
import { Countdown, Scape, STEER_SECONDS, volume } from '../../sound';
import { belowSnow, birdsong, undisturbed, windForce } from '../../sound/sim';
import { seasonOf } from '../../vegetation/sim';
import { bee, cicadas, croak, rustle, sough } from './country-life';

export const REGION_SOUND_ATTRIBUTES = {
  lifeVolume: volume('frogs, cicadas and bees'),
  treeVolume: volume('the wind in leaves and needles'),
};

const CALLS: Channel = { bus: 'ambience', priority: 1, carry: 0.8 };
const BED: Channel = { bus: 'ambience', priority: 6 };
/** The time from one to the next where there are most, and how far off and how high they are. */
const FROGS = { seconds: [0.15, 0.9], metres: [6, 28], height: [0, 0], pitch: [0.7, 1.35] } as const;
const BEES = { seconds: [2, 7], metres: [1.5, 4], height: [0.3, 1.2], hz: [150, 240] } as const;
/** Sines of the sun's altitude, between which cicadas warm up, and frogs quieten to this share. */
const [CICADA_SUN, FROG_SUN, FROGS_BY_DAY] = [[0.15, 0.5], [0, 0.25], 0.25] as const;

/** What only some regions have: frogs, cicadas, bees, and the wind in their own kind of tree. */
export class RegionScape extends Scape<Settings<typeof REGION_SOUND_ATTRIBUTES>> {
  private readonly cicadas = new Bed(this.mixer, BED, cicadas, 1);
  private readonly leaves = new Bed(this.mixer, BED, rustle, 0.4);
  private readonly needles = new Bed(this.mixer, BED, sough, 0.8);
  private readonly steering = new Countdown();
  private readonly nextFrog = new Countdown();
  private readonly nextBee = new Countdown();
  private winter = false;

  update(dt: number): void {
    if (this.steering.every(STEER_SECONDS, dt)) this.steer();
    if (this.winter) return;
    if (this.nextFrog.due(dt)) this.croak();
    if (this.nextBee.due(dt)) this.buzz();
  }

  override stop(): void {
    for (const bed of [this.cicadas, this.leaves, this.needles]) bed.stop();
  }

  private steer(): void {
    const { stage, settings } = this;
    const { soundscape } = stage;
    const force = windForce(stage.wind);
    const blown = settings.treeVolume * force ** 0.8 * belowSnow(stage);
    const warmth = ramp(CICADA_SUN[0], CICADA_SUN[1], stage.sky.sun.direction.y) * undisturbed(stage);
    this.winter = seasonOf(stage) === 'winter';
    this.cicadas.set(this.winter ? 0 : settings.lifeVolume * soundscape.cicadas * warmth, null);
    this.leaves.set(blown * soundscape.leaves * (this.winter ? 0.3 : 1), force);
    this.needles.set(blown * soundscape.needles, force);
  }

  /** Unlike the others, frogs like the rain. */
  private croak(): void {
    const { stage } = this;
    this.nextFrog.seconds = this.within(FROGS.seconds);
    const awake = lerp(
      1,
      FROGS_BY_DAY,
      ramp(FROG_SUN[0], FROG_SUN[1], stage.sky.sun.direction.y) * (1 - stage.weather.rain),
    );
    if (this.random() >= stage.soundscape.frogs * awake * belowSnow(stage) * (1 - stage.weather.snow)) return;
    const cue = { volume: this.settings.lifeVolume, position: this.around(FROGS.metres, FROGS.height) };
    this.mixer.play(CALLS, cue, croak, this.within(FROGS.pitch));
  }

  private buzz(): void {
    this.nextBee.seconds = this.within(BEES.seconds);
    if (this.random() >= this.stage.soundscape.bees * birdsong(this.stage)) return;
    const cue = { volume: this.settings.lifeVolume, position: this.around(BEES.metres, BEES.height) };
    this.mixer.play(CALLS, cue, bee, this.within(BEES.hz));
  }
}
