import { quantity, type Settings, span } from '../../../core/attributes';
import { length2, lerp, smoothstep } from '../../../core/math/scalar';
import { type Point, point } from '../../../core/math/vector';
import type { Channel } from '../../../engine/audio/mixer';
import { Countdown, Scape, volume } from '../../sound';
import { lap } from './lap';
import { RiverScape } from './river-scape';
import { ShoreFinder } from './shore-finder';

export const WATER_SOUND_ATTRIBUTES = {
  volume: volume('lapping water, rivers and waterfalls'),
  reachMetres: quantity(36, [2, 100], 'm', 'How far from a shore its waves can be heard.'),
  arriveSeconds: span([0.2, 0.45], [0.05, 5], 's', 'How long a wave takes to arrive.'),
  standSeconds: span([0.1, 0.3], [0.01, 5], 's', 'How long a wave stands at its height.'),
  recedeSeconds: span([0.3, 0.8], [0.05, 5], 's', 'How long a wave takes to draw back.'),
  gapSeconds: span([0.4, 1.6], [0, 20], 's', 'The quiet between waves. Rough water keeps to the shorter gaps.'),
};

const WAVES: Channel = { bus: 'ambience', priority: 5, carry: 0.7 };
/** Further out than this, a swimmer hears the water round their own shoulders instead of the shore. */
const OPEN_WATER_METRES = 12;
/** Waves break here and there along the shore, within this share of its distance. */
const SPREAD = 0.25;
/** A sweep for the shore then takes a second or two, which is as often as a wave comes. */
const RAY_SECONDS = 0.04;
/** In metres a second. No waves lap where the water runs faster than this. */
const SLACK_SPEED = 0.15;

/** Waves on the nearest shore, one at a time, and the rivers. */
export class WaterScape extends Scape<Settings<typeof WATER_SOUND_ATTRIBUTES>> {
  private readonly finder = new ShoreFinder();
  private readonly rivers = new RiverScape(this.mixer, this.stage, this.settings);
  private readonly nextRay = new Countdown();
  private readonly nextWave = new Countdown();

  update(dt: number): void {
    const { ground, player, sound } = this.stage;
    const { finder, settings } = this;
    if (this.nextRay.every(RAY_SECONDS, dt)) finder.step(ground, player.position, settings.reachMetres);
    sound.waterNearness = finder.inWater ? 1 : 1 - smoothstep(0, settings.reachMetres, finder.metres);
    if (sound.waterNearness > 0 && this.nextWave.due(dt)) this.wave();
    this.rivers.update(dt);
  }

  override stop(): void {
    this.stage.sound.waterNearness = 0;
    this.rivers.stop();
  }

  private wave(): void {
    const { settings, stage } = this;
    const roughness = Math.max(0.1, stage.weather.waveFactor);
    const arrive = this.within(settings.arriveSeconds);
    const stand = this.within(settings.standSeconds);
    const recede = this.within(settings.recedeSeconds);
    const gap = lerp(settings.gapSeconds[0], settings.gapSeconds[1], this.random() ** (roughness * roughness));
    this.nextWave.seconds = arrive + stand + recede + gap;
    const { x, z } = this.finder.inWater ? stage.player.position : this.finder.shore;
    const flow = stage.ground.waterAt(x, z)?.flow;
    if (flow && length2(flow.x, flow.z) > SLACK_SPEED) return;
    const level =
      settings.volume * Math.sqrt(stage.sound.waterNearness) * Math.sqrt(roughness) * lerp(0.9, 1.4, this.random());
    this.mixer.play(WAVES, { volume: level, position: this.breakingPlace() }, lap, { arrive, stand, recede, gap });
  }

  private breakingPlace(): Point {
    const { shore, metres, inWater } = this.finder;
    if (inWater && metres > OPEN_WATER_METRES) return this.around([2, 4], [0, 0]);
    const spread = 1 + metres * SPREAD;
    return point(shore.x + this.within([-spread, spread]), shore.y, shore.z + this.within([-spread, spread]));
  }
}
