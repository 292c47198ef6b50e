import { lerp, ramp } from '../../math/scalar';
import { quantity, type Settings, span } from '../../scene/attributes';
import type { Surface } from '../../state/player-state';
import { Rise } from '../../state/rise';
import { Bed } from '../bed';
import type { Channel, Cue } from '../mixer';
import type { Footfall } from '../sounds/footfall';
import { landing, STEPS } from '../sounds/landing';
import { skiSlide } from '../sounds/ski-slide';
import { swimStroke } from '../sounds/swim-stroke';
import type { Voice } from '../voices';
import { Countdown, Scape, volume } from './scape';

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

const FEET: Channel = { bus: 'effects', priority: 8, wiringSeconds: 0.036 };
/** A step that is seen coming is wired over the frames before it falls, and so sounds on time. */
const FORESIGHT_SECONDS = 0.15;
const CALL_OFF_SECONDS = 0.02;
const SPRINT_SPEED = 7;
const HARD_LANDING_SPEED = 8;
const CRUNCHING_COVER = 0.4;
const FOOT_PAN = 0.12;
const ARM_PAN = 0.4;
const SKI_STEER_SECONDS = 0.1;

/** The player's own body. It follows the stride's counters, so it keeps time with or without a head bob. */
export class Footsteps extends Scape<Settings<typeof FOOTSTEP_ATTRIBUTES>> {
  private readonly steps = new Rise(this.stage.player.steps);
  private readonly strokes = new Rise(this.stage.player.strokes);
  private readonly landings = new Rise(this.stage.player.landings);
  private readonly slide = new Bed(this.mixer, FEET, skiSlide, 0.08);
  private readonly steering = new Countdown();
  private coming: Voice | null = null;

  update(dt: number): void {
    const { player } = this.stage;
    const stepped = this.steps.seen(player.steps);
    if (this.landings.seen(player.landings)) this.land();
    else if (stepped && !this.coming) this.step(player.steps, 0);
    if (stepped) this.coming = null;
    if (player.nextStepSeconds > 2 * FORESIGHT_SECONDS) this.callOffStep();
    else if (player.nextStepSeconds < FORESIGHT_SECONDS)
      this.coming ??= this.step(player.steps + 1, player.nextStepSeconds);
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
    this.callOffStep();
  }

  /** Fresh snow crunches wherever it lies, though the player does not ski on it. */
  private get surface(): Surface {
    const { player, weather } = this.stage;
    return player.surface !== 'water' && weather.snowCover > CRUNCHING_COVER ? 'snow' : player.surface;
  }

  private step(count: number, delaySeconds: number): Voice | null {
    const { speed } = this.stage.player;
    const weight = (1 + this.settings.sprintBoost * ramp(0, SPRINT_SPEED, speed)) * lerp(0.8, 1, this.random());
    const voice = this.onSide(count, FOOT_PAN, { volume: this.settings.volume * weight, delaySeconds });
    if (voice) STEPS[this.surface](voice.patch, this.footfall());
    return voice;
  }

  private callOffStep(): void {
    if (this.coming) this.mixer.fade(this.coming, CALL_OFF_SECONDS);
    this.coming = null;
  }

  private land(): void {
    const weight = lerp(0.6, 1.6, ramp(0, HARD_LANDING_SPEED, this.stage.player.landingSpeed));
    this.mixer.play(FEET, { volume: this.settings.volume * weight }, landing, this.surface, this.footfall());
  }

  private stroke(): void {
    const voice = this.onSide(this.stage.player.strokes, ARM_PAN, { volume: this.settings.swimVolume });
    if (voice) swimStroke(voice.patch, this.footfall().pitch);
  }

  /** A voice that leans left or right, by turns. */
  private onSide(count: number, pan: number, cue: Cue): Voice | null {
    const voice = this.mixer.open(FEET, cue);
    if (voice) voice.patch.through(this.mixer.context.createStereoPanner()).pan.value = count % 2 === 0 ? -pan : pan;
    return voice;
  }

  private footfall(): Footfall {
    const { grassPitch, rockPitch, pitchVariation, toeSeconds } = this.settings;
    const pitch = this.surface === 'grass' ? grassPitch : this.surface === 'rock' ? rockPitch : 1;
    const lateness = this.random() * (this.surface === 'rock' ? 0.25 : 1);
    return {
      pitch: pitch * (1 + pitchVariation * (this.random() * 2 - 1)),
      toeSeconds: lerp(toeSeconds[0], toeSeconds[1], lateness),
      wetness: this.stage.weather.wetness,
    };
  }
}
