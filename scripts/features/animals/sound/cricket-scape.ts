import { quantity, type Settings, span, whole } from '../../../core/attributes';
import { isUnderWater } from '../../../core/ground';
import { approach, lerp, TAU } from '../../../core/math/scalar';
import { distanceBetween, type Point, point } from '../../../core/math/vector';
import { Bed } from '../../../engine/audio/bed';
import type { Channel } from '../../../engine/audio/mixer';
import { Countdown, Scape, STEER_SECONDS, volume } from '../../sound';
import { cricketsAwake, undisturbed } from '../../sound/sim';
import { cricketChirp, cricketChorus } from './cricket';

export const CRICKET_SOUND_ATTRIBUTES = {
  volume: volume('the crickets nearby'),
  chorusVolume: volume('the distant chorus'),
  voices: whole(4, [0, 12], 'How many crickets are near enough to be told apart.'),
  pitchHz: span([4200, 5400], [1000, 10000], 'Hz', 'The band that they share out between them.'),
  pulsesPerSecond: span([12, 20], [4, 60], '/s', 'How fast the wings stroke within a chirp.'),
  gapSeconds: span([0.3, 2], [0.05, 30], 's', "The rest between one cricket's chirps."),
  sunHeight: span([-0.05, 0.05], [-1, 1], '', 'Sines of its altitude: they start below one, and stop above the other.'),
  fadeSeconds: quantity(3, [0.1, 60], 's', 'How long they take to start and to stop.'),
};

const CHIRPS: Channel = { bus: 'ambience', priority: 1, carry: 0.6 };
const CHORUS: Channel = { bus: 'ambience', priority: 7 };
const HIDING_METRES = [5, 14] as const;
const LEFT_BEHIND_METRES = 20;
const PULSES = [2, 7] as const;

interface Cricket {
  position: Point;
  /** Where its own rate and length of chirp lie in their ranges. */
  readonly haste: number;
  readonly wordiness: number;
  readonly next: Countdown;
}

/** A few crickets that keep their places in the grass, each with its own pitch and habit, before a far chorus. */
export class CricketScape extends Scape<Settings<typeof CRICKET_SOUND_ATTRIBUTES>> {
  private readonly crickets: Cricket[] = [];
  private readonly chorus = new Bed(this.mixer, CHORUS, cricketChorus, 0.2);
  private readonly steering = new Countdown();
  private awake = false;
  private level = 0;

  update(dt: number): void {
    if (this.steering.every(STEER_SECONDS, dt)) this.steer();
    if (this.level === 0) return;
    for (let index = 0; index < this.settings.voices; index++) {
      this.crickets[index] ??= this.hatch();
      if (this.crickets[index].next.due(dt)) this.chirp(this.crickets[index], index);
    }
  }

  override stop(): void {
    this.chorus.stop();
  }

  private steer(): void {
    const { sunHeight, fadeSeconds, chorusVolume, pitchHz } = this.settings;
    this.awake = cricketsAwake(this.awake, this.stage.sky.sun.direction.y, sunHeight[0], sunHeight[1]);
    const wanted = this.awake ? undisturbed(this.stage) * this.stage.soundscape.crickets : 0;
    this.level = approach(this.level, wanted, STEER_SECONDS / fadeSeconds);
    this.chorus.set(chorusVolume * this.level, pitchHz);
  }

  private hatch(): Cricket {
    const next = new Countdown(this.random() * this.settings.gapSeconds[1]);
    return { position: point(Infinity), haste: this.random(), wordiness: this.random(), next };
  }

  private chirp(cricket: Cricket, index: number): void {
    const { settings, stage } = this;
    const rate = lerp(settings.pulsesPerSecond[0], settings.pulsesPerSecond[1], cricket.haste);
    const pulses = Math.round(lerp(PULSES[0], PULSES[1], 0.75 * cricket.wordiness + 0.25 * this.random()));
    cricket.next.seconds = pulses / rate + lerp(settings.gapSeconds[0], settings.gapSeconds[1], this.random() ** 2);
    if (distanceBetween(cricket.position, stage.player.position) > LEFT_BEHIND_METRES) {
      cricket.position = this.around(HIDING_METRES, [0, 0], ((index + this.random()) / settings.voices) * TAU);
    }
    const { position } = cricket;
    if (isUnderWater(stage.ground, position.x, position.z)) return;
    const hz = lerp(settings.pitchHz[0], settings.pitchHz[1], (index + 0.5) / settings.voices);
    this.mixer.play(CHIRPS, { volume: settings.volume * this.level, position }, cricketChirp, hz, pulses, rate);
  }
}
