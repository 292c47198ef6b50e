import { quantity, type Settings, span } from '../../../core/attributes';
import { lerp, ramp } from '../../../core/math/scalar';
import { Rise } from '../../../core/rise';
import type { Stage } from '../../../core/stage';
import { Bed } from '../../../engine/audio/bed';
import type { Channel, Mixer } from '../../../engine/audio/mixer';
import type { Patch } from '../../../engine/audio/patch';
import { Countdown, Scape, volume } from '../../sound';
import type { Surface } from '../sim/player-state';
import type { Footfall } from './footfall';
import { landing } from './landing';
import { skiSlide } from './ski-slide';
import { StepTakes } from './step-takes';
import { swimStroke } from './swim-stroke';

export const FOOTSTEP_ATTRIBUTES = {
  volume: volume('footsteps and landings'),
  grassPitch: quantity(1, [0.5, 2], '×', 'Raises or lowers every tone and filter of a step on grass.'),
  rockPitch: quantity(1, [0.5, 2], '×', 'The same on rock.'),
  pitchVariation: quantity(0.15, [0, 0.5], '', 'How far the pitch of a step may stray, either way.'),
  toeSeconds: span([0.055, 0.075], [0.01, 0.3], 's', 'From the heel to the toe. Rock keeps to the quickest quarter.'),
  sprintBoost: quantity(0.3, [0, 2], '', 'How much louder a step is at a full sprint.'),
  swimVolume: volume('swimming strokes'),
  skiVolume: volume('sliding on snow'),
  skiSpeeds: span([0.15, 10], [0, 50], 'm/s', 'The slide starts at the first speed, and is loudest at the second.'),
};

type FootstepSettings = Settings<typeof FOOTSTEP_ATTRIBUTES>;

const FEET: Channel = { bus: 'effects', priority: 8, wiringSeconds: 0.036 };
/** A step is one source, and is wired at once. */
const STRIDE: Channel = { ...FEET, wiringSeconds: 0 };
const SPRINT_SPEED = 7;
const HARD_LANDING_SPEED = 8;
const CRUNCHING_COVER = 0.4;
const FOOT_PAN = 0.12;
const ARM_PAN = 0.4;
const SKI_STEER_SECONDS = 0.1;

/** The player's own body. It follows the stride's counters, so it keeps time with or without a head bob. */
export class Footsteps extends Scape<FootstepSettings> {
  private readonly steps = new Rise(this.stage.player.steps);
  private readonly strokes = new Rise(this.stage.player.strokes);
  private readonly landings = new Rise(this.stage.player.landings);
  private readonly slide = new Bed(this.mixer, FEET, skiSlide, 0.08);
  private readonly steering = new Countdown();
  private readonly takes = new StepTakes(this.random, this.settings);

  constructor(mixer: Mixer, stage: Stage, settings: FootstepSettings) {
    super(mixer, stage, settings);
    stage.loading.doLast(() => void this.takes.record());
  }

  update(dt: number): void {
    const { player } = this.stage;
    const stepped = this.steps.seen(player.steps);
    if (this.landings.seen(player.landings)) this.land();
    else if (stepped) this.step();
    if (this.strokes.seen(player.strokes)) this.stroke();
    if (this.steering.every(SKI_STEER_SECONDS, dt)) {
      const { skiSpeeds, skiVolume } = this.settings;
      const sliding = player.gait === 'skiing' && player.speed > skiSpeeds[0];
      const speed = sliding ? ramp(skiSpeeds[0], skiSpeeds[1], player.speed) : 0;
      this.slide.set(skiVolume * Math.sqrt(speed), speed);
    }
  }

  override stop(): void {
    this.slide.stop();
  }

  /** Fresh snow crunches wherever it lies, though the player does not ski on it. */
  private get surface(): Surface {
    const { player, weather } = this.stage;
    return player.surface !== 'water' && weather.snowCover > CRUNCHING_COVER ? 'snow' : player.surface;
  }

  private step(): void {
    const { player, weather } = this.stage;
    const weight = (1 + this.settings.sprintBoost * ramp(0, SPRINT_SPEED, player.speed)) * lerp(0.8, 1, this.random());
    const patch = this.onSide(STRIDE, player.steps, FOOT_PAN, this.settings.volume * weight);
    if (patch) this.takes.play(patch, this.surface, weather.wetness);
  }

  private land(): void {
    const weight = lerp(0.6, 1.6, ramp(0, HARD_LANDING_SPEED, this.stage.player.landingSpeed));
    this.mixer.play(FEET, { volume: this.settings.volume * weight }, landing, this.surface, this.footfall());
  }

  private stroke(): void {
    const patch = this.onSide(FEET, this.stage.player.strokes, ARM_PAN, this.settings.swimVolume);
    if (patch) swimStroke(patch, this.footfall().pitch);
  }

  /** A patch that leans left or right, by turns. */
  private onSide(channel: Channel, count: number, pan: number, volume: number): Patch | undefined {
    const patch = this.mixer.open(channel, { volume })?.patch;
    if (patch) patch.through(this.mixer.context.createStereoPanner()).pan.value = count % 2 === 0 ? -pan : pan;
    return patch;
  }

  private footfall(): Footfall {
    return this.takes.footfall(this.surface, this.stage.weather.wetness);
  }
}
